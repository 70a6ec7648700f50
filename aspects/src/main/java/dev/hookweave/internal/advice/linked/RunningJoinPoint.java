package dev.hookweave.internal.advice.linked;

import dev.hookweave.Call;
import dev.hookweave.internal.advice.BoundAdvice;
import dev.hookweave.internal.advice.Change;
import dev.hookweave.internal.hook.AspectCall;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.Signature;
import org.aspectj.lang.reflect.SourceLocation;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/** One call, as one advice sees it. As under the weaver, it shows the values with which the call reached the aspect. */
@SuppressWarnings("FieldCanBeFinal") // A final field would put a memory barrier in the JIT's way.
final class RunningJoinPoint implements ProceedingJoinPoint {
    private BoundAdvice step;
    private Call<?> call;
    private @Nullable Change change;

    RunningJoinPoint(BoundAdvice step, Call<?> call, @Nullable Change change) {
        this.step = step;
        this.call = call;
        this.change = change;
    }

    @Override
    public @Nullable Object proceed() throws Throwable {
        return step.proceed(call, change);
    }

    @Override
    public @Nullable Object proceed(@Nullable Object[] values) throws Throwable {
        return step.proceed(call, change, values);
    }

    @Override
    public @Nullable Object getThis() {
        return step.thisOf(call);
    }

    @Override
    public @Nullable Object getTarget() {
        return call.self();
    }

    @Override
    public @Nullable Object[] getArgs() {
        return ((AspectCall) call).boxedArguments();
    }

    @Override
    public JoinPoint.StaticPart getStaticPart() {
        return (JoinPoint.StaticPart) step.staticPart();
    }

    @Override
    public Signature getSignature() {
        return getStaticPart().getSignature();
    }

    @Override
    public SourceLocation getSourceLocation() {
        return getStaticPart().getSourceLocation();
    }

    @Override
    public String getKind() {
        return getStaticPart().getKind();
    }

    @Override
    public String toString() {
        return getStaticPart().toString();
    }

    @Override
    public String toShortString() {
        return getStaticPart().toShortString();
    }

    @Override
    public String toLongString() {
        return getStaticPart().toLongString();
    }

    @Override
    public void set$AroundClosure(AroundClosure closure) {
        throw new UnsupportedOperationException("only code that AspectJ has woven sets a closure");
    }
}
