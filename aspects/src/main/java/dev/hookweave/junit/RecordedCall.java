package dev.hookweave.junit;

import dev.hookweave.Call;
import dev.hookweave.HookException;
import java.lang.reflect.Member;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call that a {@link Recorder} has seen begin. It gains its outcome when it ends. */
final class RecordedCall<T> implements Call<T> {
    private final Call<T> begun;
    private volatile @Nullable Call<?> ended;

    RecordedCall(Call<T> begun) {
        this.begun = begun;
    }

    void end(Call<?> outcome) {
        ended = outcome;
    }

    boolean hasEnded() {
        return ended != null;
    }

    @Override
    public T self() {
        return begun.self();
    }

    @Override
    public Member member() {
        return begun.member();
    }

    @Override
    public List<@Nullable Object> args() {
        return begun.args();
    }

    @Override
    public @Nullable Object arg(int index) {
        return begun.arg(index);
    }

    @Override
    public <A> A arg(int index, Class<A> type) {
        return begun.arg(index, type);
    }

    @Override
    public @Nullable Object result() {
        return outcome().result();
    }

    @Override
    public @Nullable Throwable failure() {
        Call<?> outcome = ended;
        return outcome == null ? null : outcome.failure();
    }

    @Override
    public Duration elapsed() {
        return outcome().elapsed();
    }

    @Override
    public String toString() {
        Call<?> outcome = ended;
        if (outcome == null) {
            return begun + ", still running";
        }
        return begun + (outcome.failure() == null ? ", returned" : ", threw " + outcome.failure());
    }

    private Call<?> outcome() {
        Call<?> outcome = ended;
        if (outcome == null) {
            throw new HookException("The " + begun + " has not ended. Wait for it with the recorder's await(...).");
        }
        return outcome;
    }
}
