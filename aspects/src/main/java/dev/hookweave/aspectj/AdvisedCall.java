package dev.hookweave.aspectj;

import dev.hookweave.internal.call.Body;
import dev.hookweave.internal.call.TunedCallSite;
import dev.hookweave.internal.platform.Unchecked;
import java.util.Arrays;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/**
 * One call of an armed method. AspectJ has moved the method's body into a closure, whose state holds the receiver if
 * there is one, then the arguments, and then a join point if another aspect needs one.
 */
@SuppressWarnings("NullAway.Init") // The fields are set before the call is dispatched.
abstract class AdvisedCall implements Body {
    private final AroundClosure closure;
    private AdvisedMember member;
    private @Nullable Object[] original;

    AdvisedCall(AroundClosure closure) {
        this.closure = closure;
    }

    abstract @Nullable Object proceedUnchanged();

    /** Throws whatever the body or a hook throws, which advice cannot declare. */
    final @Nullable Object dispatch(@Nullable StaticPart part) {
        member = AdvisedMember.of(part);
        TunedCallSite calls = member.calls;
        if (calls == null) {
            return proceedUnchanged();
        }
        Object[] state = closure.getState();
        int first = member.isStatic() ? 0 : 1;
        original = Arrays.copyOfRange(state, first, first + calls.arity());
        try {
            return calls.run(first == 0 ? null : state[0], original, this);
        } catch (Throwable thrown) {
            throw Unchecked.rethrow(thrown);
        }
    }

    /** The moved body takes no monitor itself, and an interceptor may proceed later or on another thread. */
    @Override
    public final @Nullable Object run(@Nullable Object self, @Nullable Object[] arguments) throws Throwable {
        Object monitor = member.monitorFor(self);
        if (monitor == null) {
            return proceed(self, arguments);
        }
        synchronized (monitor) {
            return proceed(self, arguments);
        }
    }

    private @Nullable Object proceed(@Nullable Object self, @Nullable Object[] arguments) throws Throwable {
        if (arguments == original || arguments.length == 0) {
            return proceedUnchanged();
        }
        @Nullable Object[] state = closure.getState().clone();
        System.arraycopy(arguments, 0, state, self == null ? 0 : 1, arguments.length);
        return member.copy(closure, state).run(state);
    }
}
