package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An interceptor that may only watch the call, as an aspect without around advice does. It keeps its place among the
 * interceptors while there are others. Alone with its like, it runs beside the observers, so the body stays in place.
 */
public interface Observing {
    /** Whether it, and all that it encloses, always proceeds once with the same values and keeps the result. */
    boolean onlyObserves();

    boolean seesEntry();

    boolean seesReturn();

    boolean seesFailure();

    /** The same, with the other inside it. */
    Observing around(Observing inner);

    void enter(Call<?> call) throws Throwable;

    void leave(Call<?> call, @Nullable Object result) throws Throwable;

    /** It throws only if the call is to fail otherwise. */
    void fail(Call<?> call, Throwable failure) throws Throwable;

    /** The interceptors among a chain's links as one, or null if they must wrap the body, or there are none. */
    @SuppressWarnings("ReferenceEquality") // Listeners are class loaders.
    static @Nullable Observing among(List<ChainLink> links) {
        Observing all = null;
        FailureListener listener = null;
        for (int i = links.size() - 1; i >= 0; i--) {
            ChainLink link = links.get(i);
            if (link.member().suspends() && !link.member().isOnlyObservable()) {
                return null; // Only a wrapper can hear of its later outcome.
            } else if (link.interceptor() instanceof Observing one && one.onlyObserves() && link.isUnmodified()) {
                if (all != null && link.listener() != listener && !link.member().isOnlyObservable()) {
                    return null; // As one, they could not tell whose advice has failed.
                }
                listener = link.listener();
                all = all == null ? one : one.around(all);
            } else if (link.hook().step.wraps() && !link.member().isOnlyObservable()) {
                return null;
            }
        }
        return all;
    }

    // These are records, so that the JIT takes the field of a constant one for a constant.

    record Entry(Observing all) implements Callback<Object> {
        @Override
        public void on(Call<Object> call) throws Throwable {
            all.enter(call);
        }
    }

    record Return(Observing all) implements Callback<Object> {
        @Override
        public void on(Call<Object> call) throws Throwable {
            all.leave(call, call.result());
        }
    }

    /** Stands in the place of the call's error hooks, and runs them for the failure that the advice leaves. */
    @SuppressWarnings("ArrayRecordComponent")
    record Failure(Observing all, ChainLink[] errors) implements Callback<Object> {
        @Override
        @SuppressWarnings("NullAway") // It runs only for a call that has failed.
        public void on(Call<Object> call) throws Throwable {
            try {
                all.fail(call, call.failure());
            } catch (Throwable replaced) {
                ((AspectCall) call).runErrorHooks(errors, replaced);
                throw replaced;
            }
            ((AspectCall) call).runErrorHooks(errors, call.failure());
        }
    }

    /** Error hooks are owed what an interceptor throws, also if it runs among the observers. */
    @SuppressWarnings("ArrayRecordComponent")
    record Reported(Callback<Object> advice, ChainLink[] errors) implements Callback<Object> {
        static Callback<Object> to(ChainLink[] errors, Callback<Object> advice) {
            return errors.length == 0 ? advice : new Reported(advice, errors);
        }

        @Override
        public void on(Call<Object> call) throws Throwable {
            try {
                advice.on(call);
            } catch (Throwable thrown) {
                ((AspectCall) call).runErrorHooks(errors, thrown);
                throw thrown;
            }
        }
    }
}
