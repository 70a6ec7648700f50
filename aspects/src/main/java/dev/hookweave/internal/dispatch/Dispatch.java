package dev.hookweave.internal.dispatch;

import dev.hookweave.Callback;
import dev.hookweave.Condition;
import dev.hookweave.Interceptor;
import dev.hookweave.Invocation;
import dev.hookweave.Sink;
import dev.hookweave.internal.link.HookedCall;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Member;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of how a call runs. An instance is the advice's closure, or the call as one hook sees it.
 *
 * <p>{@link Entrance} copies this class's bytes for each hot site. So it may have no lambda or nested class and no
 * signature that names it, and whatever receives a call or its state must be in here, to be inlined with the site's own
 * profile. A {@code try} stands only behind a test that is false for plain hooks, as its handler makes the call escape.
 */
@SuppressWarnings({"unchecked", "NullAway"}) // Each field is set in the role that reads it.
final class Dispatch extends HookedCall implements Invocation<Object>, Runnable {
    /** In a copy, the shape of its site. */
    private static final @Nullable Shape TUNED = classData();

    // Not final, which would put memory barriers in the way of the JIT. Nothing changes them after construction.
    private Shape shape;
    private Chain chain;
    private Binding hook;

    /** For an interceptor, the index of the next wrapper. */
    private int next;

    /** The result or the exception. */
    private @Nullable Object value;

    Dispatch(Shape shape, Object[] state) {
        super(state);
        this.shape = shape;
    }

    private Dispatch(Shape shape, Object[] state, Chain chain, Binding hook, int next, @Nullable Object value) {
        this(shape, state);
        this.chain = chain;
        this.hook = hook;
        this.next = next;
        this.value = value;
    }

    @SuppressWarnings("unused") // Called through a method handle.
    private static HookedCall tunedClosure(Object[] state) {
        return new Dispatch(TUNED, state);
    }

    @Override
    public @Nullable Object dispatch() {
        try {
            MethodHandle slot = shape().slot();
            Object self = self();
            Chain hooks = shape().routes().chain(self, slot == null ? null : (Object) slot.invokeExact(self));
            observe(hooks.before, 0, null);
            if (shape().body() == null) {
                return new Dispatch(shape(), state, hooks, null, 0, null);
            }
            Object result = hooks.errors.length == 0 ? enter(hooks) : enterReportingErrors(hooks);
            observe(hooks.after, hooks.before.length, result);
            return result;
        } catch (Throwable e) {
            throw Handles.rethrow(e);
        }
    }

    /** Ends a constructor that can only be observed, and whose body has run in place. */
    @Override
    public void run() {
        try {
            observe(chain.after, chain.before.length, null);
        } catch (Throwable e) {
            throw Handles.rethrow(e);
        }
    }

    /** Runs the original body. */
    @Override
    public @Nullable Object run(Object[] bodyState) throws Throwable {
        return (Object) shape().body().invokeExact(bodyState);
    }

    private @Nullable Object enter(Chain hooks) throws Throwable {
        return hooks.wrappers.length == 0 ? run(state) : wrap(hooks, 0, state);
    }

    private @Nullable Object enterReportingErrors(Chain hooks) throws Throwable {
        try {
            return enter(hooks);
        } catch (Throwable failure) {
            try {
                observe(hooks.errors, hooks.before.length + hooks.after.length, failure);
            } catch (Throwable second) {
                throw Faults.suppressing(second, failure);
            }
            throw failure;
        }
    }

    /** Runs the first wrapper from here on that admits the call. What a replacement proceeds to is the body. */
    private @Nullable Object wrap(Chain hooks, int from, Object[] with) throws Throwable {
        Binding[] wrappers = hooks.wrappers;
        for (int i = from; i < wrappers.length; i++) {
            Binding wrapper = wrappers[i];
            int following = wrapper.step == Step.REPLACE ? wrappers.length : i + 1;
            Dispatch call = new Dispatch(shape(), with, hooks, wrapper, following, null);
            if (wrapper.admitsEveryCall || call.isAdmitted()) {
                return checked(wrapper, ((Interceptor<Object>) wrapper.action).intercept(call));
            }
        }
        return run(with);
    }

    private @Nullable Object checked(Binding wrapper, @Nullable Object result) {
        Class<?> type = shape().resultType();
        if (type == Void.class && shape().returnsPrimitive()) {
            return null;
        }
        if (result == null ? shape().returnsPrimitive() : result == Adapters.NOTHING || !type.isInstance(result)) {
            throw Faults.wrongResult(shape().member(), wrapper, result);
        }
        return result;
    }

    private void observe(Binding[] observers, int firstPlace, @Nullable Object outcome) throws Throwable {
        for (int i = 0; i < observers.length; i++) {
            Binding observer = observers[i];
            Dispatch call = new Dispatch(shape(), state, null, observer, 0, outcome);
            if (observer.logsFailures) {
                call.fireLoggingFailure(firstPlace + i);
            } else {
                call.fire(firstPlace + i);
            }
        }
    }

    private void fireLoggingFailure(int place) {
        try {
            fire(place);
        } catch (Throwable failure) {
            Faults.log(shape().member(), hook, failure);
        }
    }

    /** The JIT profiles each line below apart, and so can inline that many different callbacks in place of two. */
    @SuppressWarnings("DuplicateBranches")
    private void fire(int place) throws Throwable {
        Binding observer = hook;
        if (!observer.admitsEveryCall && !isAdmitted()) {
            return;
        }
        Object action = observer.action;
        switch (observer.takesValue ? -1 : place) {
            case -1 -> ((Sink<Object>) action).accept(value);
            case 0 -> ((Callback<Object>) action).on(this);
            case 1 -> ((Callback<Object>) action).on(this);
            case 2 -> ((Callback<Object>) action).on(this);
            case 3 -> ((Callback<Object>) action).on(this);
            case 4 -> ((Callback<Object>) action).on(this);
            case 5 -> ((Callback<Object>) action).on(this);
            case 6 -> ((Callback<Object>) action).on(this);
            case 7 -> ((Callback<Object>) action).on(this);
            case 8 -> ((Callback<Object>) action).on(this);
            default -> ((Callback<Object>) action).on(this);
        }
    }

    private boolean isAdmitted() throws Throwable {
        Modifiers modifiers = hook.modifiers;
        if (!modifiers.admitThisThread() || hook.spent) {
            return false;
        }
        List<Condition<Object>> conditions = modifiers.conditions();
        for (int i = 0; i < conditions.size(); i++) {
            if (!conditions.get(i).test(this)) {
                return false;
            }
        }
        return !modifiers.once() || Registry.claim(hook);
    }

    @Override
    public @Nullable Object proceed() throws Throwable {
        return proceed(state);
    }

    @Override
    public @Nullable Object proceedWith(@Nullable Object... args) throws Throwable {
        Object[] other = state.clone();
        // A lone null reaches a varargs method as no array at all.
        Object[] given = args == null ? new Object[] {null} : args;
        Faults.checkArguments(shape().member(), hook, given);
        System.arraycopy(given, 0, other, shape().firstArgument(), given.length);
        return proceed(other);
    }

    private @Nullable Object proceed(Object[] with) throws Throwable {
        if (next == 0) {
            throw Faults.cannotProceed(shape().member(), hook);
        }
        return next == chain.wrappers.length ? run(with) : wrap(chain, next, with);
    }

    @Override
    public Object self() {
        return shape().firstArgument() == 0 ? null : state[0];
    }

    @Override
    public Member member() {
        return Faults.reflected(shape().member());
    }

    @Override
    public List<@Nullable Object> args() {
        return Collections.unmodifiableList(
                Arrays.asList(Arrays.copyOfRange(state, shape().firstArgument(), state.length)));
    }

    @Override
    public @Nullable Object arg(int index) {
        if (index < 0 || index >= state.length - shape().firstArgument()) {
            throw Faults.noSuchArgument(shape().member(), hook, index);
        }
        return state[index + shape().firstArgument()];
    }

    @Override
    public <A> A arg(int index, Class<A> type) {
        Object argument = arg(index);
        if (argument == null ? type.isPrimitive() : !Shape.boxed(type).isInstance(argument)) {
            throw Faults.wrongArgumentType(shape().member(), hook, index, type, argument);
        }
        return (A) argument;
    }

    @Override
    public @Nullable Object result() {
        if (hook.step != Step.AFTER && hook.step != Step.RESULT) {
            throw Faults.noResult(shape().member(), hook);
        }
        return value;
    }

    @Override
    public String toString() {
        return "call of " + shape().member();
    }

    private Shape shape() {
        return TUNED != null ? TUNED : shape;
    }

    private static @Nullable Shape classData() {
        try {
            return MethodHandles.classData(MethodHandles.lookup(), "_", Shape.class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("no access to the class's own data", e);
        }
    }
}
