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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of how a call runs. An instance is the advice's closure, or the call as one hook sees it.
 *
 * <p>{@link Entrance} copies this class's bytes for each hot site. So it may have no lambda or nested class and no
 * signature that names it, and whatever calls a hook must be in here, to be inlined with the site's own
 * profile. A {@code try} stands only behind a test that is false for plain hooks, as its handler makes the call escape.
 */
@SuppressWarnings({"unchecked", "NullAway"}) // Each field is set in the role that reads it.
final class Dispatch extends Arguments implements Invocation<Object>, Runnable {
    /** In a copy, the shape of its site. */
    private static final @Nullable Shape TUNED = classData();

    // Not final, for the same reason as the arguments.
    private Shape shape;
    private Chain chain;
    private Binding hook;

    /** For an interceptor, the index of the next wrapper. */
    private int next;

    /** The result or the exception. */
    private @Nullable Object value;

    // The two factories set the fields, not a constructor: compiled on its own, that has a garbage collector's barrier
    // at each store, and is then too large to be inlined.

    /** The closure of a call with this state. A copy of this class needs no shape. */
    static HookedCall closure(@Nullable Shape given, Object[] state) {
        Shape shape = TUNED != null ? TUNED : given;
        Dispatch call = new Dispatch();
        call.shape = shape;
        call.state = shape.arity() > IN_FIELDS ? state : null;
        call.receiver = shape.firstArgument() == 0 ? null : state[0];
        call.reference0 = reference(shape, state, 0);
        call.reference1 = reference(shape, state, 1);
        call.reference2 = reference(shape, state, 2);
        call.reference3 = reference(shape, state, 3);
        call.bits0 = bits(shape, state, 0);
        call.bits1 = bits(shape, state, 1);
        call.bits2 = bits(shape, state, 2);
        call.bits3 = bits(shape, state, 3);
        return call;
    }

    /** This call as one hook sees it. */
    private Object viewFor(Binding viewer, Chain hooks, int following, @Nullable Object outcome) {
        Dispatch call = new Dispatch();
        call.shape = shape();
        call.state = state;
        call.receiver = receiver;
        call.reference0 = reference0;
        call.reference1 = reference1;
        call.reference2 = reference2;
        call.reference3 = reference3;
        call.bits0 = bits0;
        call.bits1 = bits1;
        call.bits2 = bits2;
        call.bits3 = bits3;
        call.hook = viewer;
        call.chain = hooks;
        call.next = following;
        call.value = outcome;
        return call;
    }

    @Override
    public @Nullable Object dispatch() throws Throwable {
        MethodHandle slot = shape().slot();
        Chain hooks = shape().routes().chain(receiver, slot == null ? null : (Object) slot.invokeExact(receiver));
        if (hooks.before.length > 0) {
            observe(hooks.before, 0, null);
        }
        if (shape().body() == null) {
            return viewFor(null, hooks, 0, null);
        }
        Object result = hooks.errors.length == 0 ? enter(hooks) : enterReportingErrors(hooks);
        if (hooks.after.length > 0) {
            observe(hooks.after, hooks.before.length, result);
        }
        return result;
    }

    /** Ends a constructor that can only be observed, and whose body has run in place. */
    @Override
    public void run() {
        try {
            observe(chain.after, chain.before.length, null);
        } catch (Throwable e) {
            throw rethrow(e);
        }
    }

    /** Runs the original body. AspectJ passes the arguments that an advice has bound, and this one binds none. */
    @Override
    public @Nullable Object run(Object[] unused) throws Throwable {
        Shape site = shape();
        if (site.flatBody() != null) {
            return (Object) site.flatBody()
                    .invokeExact(receiver, argument(site, 0), argument(site, 1), argument(site, 2), argument(site, 3));
        }
        Object[] all = boxed(site, site.firstArgument());
        if (site.firstArgument() > 0) {
            all[0] = receiver;
        }
        return (Object) site.body().invokeExact(all);
    }

    private @Nullable Object enter(Chain hooks) throws Throwable {
        return hooks.wrappers.length == 0 ? run(null) : wrap(hooks, 0);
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
    private @Nullable Object wrap(Chain hooks, int from) throws Throwable {
        Binding[] wrappers = hooks.wrappers;
        for (int i = from; i < wrappers.length; i++) {
            Binding wrapper = wrappers[i];
            int following = wrapper.step == Step.REPLACE ? wrappers.length : i + 1;
            Dispatch call = (Dispatch) viewFor(wrapper, hooks, following, null);
            if (wrapper.admitsEveryCall || call.isAdmitted()) {
                return checked(wrapper, ((Interceptor<Object>) wrapper.action).intercept(call));
            }
        }
        return run(null);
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
            Dispatch call = (Dispatch) viewFor(observer, null, 0, outcome);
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
        Predicate<Object> holds = Adapters.conditionOf(hook.action);
        return (holds == null || holds.test(receiver)) && (!modifiers.once() || Registry.claim(hook));
    }

    @Override
    public @Nullable Object proceed() throws Throwable {
        if (next == 0) {
            throw Faults.cannotProceed(shape().member(), hook);
        }
        return next == chain.wrappers.length ? run(null) : wrap(chain, next);
    }

    @Override
    public @Nullable Object proceedWith(@Nullable Object... args) throws Throwable {
        // A lone null reaches a varargs method as no array at all.
        Object[] given = args == null ? new Object[] {null} : args;
        Faults.checkArguments(shape().member(), hook, given);
        Dispatch other = (Dispatch) closure(shape(), stateWith(shape(), given));
        return ((Dispatch) other.viewFor(hook, chain, next, null)).proceed();
    }

    @Override
    public Object self() {
        return receiver;
    }

    @Override
    public Member member() {
        return Faults.reflected(shape().member());
    }

    @Override
    public List<@Nullable Object> args() {
        return Collections.unmodifiableList(Arrays.asList(boxed(shape(), 0)));
    }

    @Override
    public @Nullable Object arg(int index) {
        if (index < 0 || index >= shape().arity()) {
            throw Faults.noSuchArgument(shape().member(), hook, index);
        }
        return argument(shape(), index);
    }

    @Override
    public <A> A arg(int index, Class<A> type) {
        Object argument = arg(index);
        if (argument == null ? type.isPrimitive() : !Primitives.boxed(type).isInstance(argument)) {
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
