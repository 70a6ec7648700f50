package dev.hookweave.internal.hook;

import dev.hookweave.internal.member.Declared;
import org.jspecify.annotations.Nullable;

/** What an aspect or a trace needs of a call beyond {@link Invocation}. Every call that a hook is given has it. */
public interface AspectCall {
    /** The method, or the use, whose guard has made the call. */
    Declared declared();

    /** As {@code elapsed()}, without its object. */
    long elapsedNanos();

    /** In a new array. */
    @Nullable
    Object[] boxedArguments();

    /** As {@link Invocation#proceedWith}, on a receiver that the caller has checked. */
    @Nullable
    Object proceedOn(@Nullable Object self, @Nullable Object[] arguments) throws Throwable;

    /** Shows the failure to these hooks. It throws only what one of them does. */
    void runErrorHooks(ChainLink[] errors, Throwable failure) throws Throwable;

    /** For a use, the object whose method holds it. Null in static code, and for a method's own guard. */
    @Nullable
    Object caller();
}
