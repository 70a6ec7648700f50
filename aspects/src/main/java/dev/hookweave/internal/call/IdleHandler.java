package dev.hookweave.internal.call;

import dev.hookweave.internal.spi.RelayBase;
import org.jspecify.annotations.Nullable;

/** The handler of every method that has no hooks. The JIT reduces a guard with this handler to nothing. */
final class IdleHandler extends RelayBase {
    /** Also what {@link Dispatch#enter} answers for a call that is wrapped. */
    static final IdleHandler INSTANCE = new IdleHandler();

    private IdleHandler() {}

    @Override
    public @Nullable Object hooks(@Nullable Object self) {
        return null;
    }

    @Override
    public boolean watchesEntry(@Nullable Object hooks) {
        return false;
    }

    @Override
    public boolean watchesFailure(@Nullable Object hooks) {
        return false;
    }

    @Override
    public boolean keepsArguments(@Nullable Object hooks) {
        return false;
    }

    @Override
    public Object call(Object hooks, @Nullable Object self) {
        throw noCalls();
    }

    @Override
    public Object enter() {
        throw noCalls();
    }

    @Override
    public Object around() {
        throw noCalls();
    }

    @Override
    public void returned(@Nullable Object reference, long bits) {
        throw noCalls();
    }

    @Override
    public void failed(Throwable failure) {
        throw noCalls();
    }

    private static AssertionError noCalls() {
        return new AssertionError("an idle method makes no calls");
    }
}
