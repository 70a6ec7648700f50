package dev.hookweave.internal.hook;

import dev.hookweave.Interceptor;
import dev.hookweave.Invocation;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.SuspendFunction;
import org.jspecify.annotations.Nullable;

/**
 * A wrapper of a {@code suspend} function. Once {@code proceed} has come back with the function suspended, that will
 * resume its caller. An interceptor that then answered too would make the caller run twice, and this prevents that.
 *
 * @param index its place among the wrappers, from the outside in
 * @param interceptor null in the innermost, which runs the body
 */
record SuspendingWrapper(
        Declared member,
        Registration hook,
        int index,
        @Nullable Interceptor<Object> interceptor) implements Interceptor<Object> {

    /** The wrappers of a chain, and after them one for the body. The link is any of the chain's. */
    static ChainLink[] around(ChainLink[] wrappers, ChainLink link) {
        ChainLink[] all = new ChainLink[wrappers.length + 1];
        for (int i = 0; i < wrappers.length; i++) {
            ChainLink own = wrappers[i];
            all[i] = own.wrappingWith(new SuspendingWrapper(own.member(), own.hook(), i, own.interceptor()), 0);
        }
        ChainLink blamed = wrappers.length > 0 ? wrappers[0] : link;
        all[wrappers.length] =
                blamed.plainWrapper(new SuspendingWrapper(link.member(), blamed.hook(), wrappers.length, null));
        return all;
    }

    @Override
    public @Nullable Object intercept(Invocation<Object> call) throws Throwable {
        SuspendFunction function = member.suspendFunction();
        Suspension suspension = Suspension.of(call);
        Object[] arguments = ((AspectCall) call).boxedArguments();
        if (suspension == null || arguments[arguments.length - 1] != suspension.frame) {
            return run(call, function); // Whoever has passed this continuation gets the outcome.
        } else if (suspension.isSuspendedFrom(index)) {
            throw Faults.proceededWhileSuspended(member, hook);
        } else if (interceptor != null) {
            suspension.noteInterceptor();
        }
        Object suspended = function.coroutines.suspended;
        try {
            Object value = run(call, function);
            if (value != suspended && suspension.isSuspendedFrom(index + 1)) {
                throw Faults.answeredWhileSuspended(member, hook, null);
            } else if (interceptor != null && function.needsResumption(value)) {
                suspension.apply(value);
            } else if (value != suspended) {
                return value;
            }
        } catch (Throwable thrown) {
            if (!suspension.isSuspendedFrom(index + 1)) {
                throw thrown;
            }
            suspension.failLater(
                    thrown instanceof ClassCastException
                            ? Faults.answeredWhileSuspended(member, hook, thrown)
                            : thrown);
        }
        suspension.noteSuspensionAt(index);
        return suspended;
    }

    private @Nullable Object run(Invocation<Object> call, SuspendFunction function) throws Throwable {
        if (interceptor == null) {
            return call.proceed();
        }
        Object value = interceptor.intercept(call);
        if (value == Adapters.NOTHING && function.returnsUnit()) {
            return function.asWritten(null);
        } else if (value != function.coroutines.suspended && !function.canReturn(value)) {
            throw Faults.wrongResult(member, hook, function.resultType, value);
        }
        return value;
    }
}
