package dev.hookweave.internal.call;

import dev.hookweave.Callback;
import dev.hookweave.Condition;
import dev.hookweave.Interceptor;
import dev.hookweave.Invocation;
import dev.hookweave.Sink;
import dev.hookweave.internal.hook.Adapters;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.Faults;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.link.HookedCall;
import dev.hookweave.internal.link.WovenMember.Kind;
import dev.hookweave.internal.member.Primitives;
import dev.hookweave.internal.registry.Registry;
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
 * <p>{@link TunedCallSite} copies this class's bytes for each hot site. So it may have no lambda or nested class and no
 * signature that names it, and whatever calls a hook must be in here, to be inlined with the site's own
 * profile. A {@code try} stands only behind a test that is false for plain hooks, as its handler makes the call escape.
 * Calls are kept shallow: the JIT inlines fifteen levels, and a box whose constructor lies deeper is allocated.
 */
@SuppressWarnings({"unchecked", "NullAway"}) // Each field is set in the role that reads it.
public class Dispatch extends Arguments implements Invocation<Object>, Runnable {
    /** In a copy, the shape of its site. */
    private static final @Nullable SiteConstants TUNED = classData();

    /** Has the woven code run the body itself, by a plain call. */
    public static final Object BODY_IS_LEFT = Linker.relay();

    // Not final, for the same reason as the arguments.
    public SiteConstants shape;
    public Registration hook;
    private Chain chain;

    /** For an interceptor, the index of the next wrapper. */
    private int next;

    /** The result or the exception. */
    private @Nullable Object value;

    // The two factories set the fields, not a constructor: compiled on its own, that has a garbage collector's barrier
    // at each store, and is then too large to be inlined.

    /** The closure of a call. A copy of this class needs no shape. */
    public static HookedCall closure(
            @Nullable SiteConstants given,
            Object self,
            Object r0,
            Object r1,
            Object r2,
            Object r3,
            long b0,
            long b1,
            long b2,
            long b3,
            Object[] more) {
        Dispatch call = new Dispatch();
        call.shape = given;
        call.state = more;
        call.receiver = self;
        call.reference0 = r0;
        call.reference1 = r1;
        call.reference2 = r2;
        call.reference3 = r3;
        call.bits0 = b0;
        call.bits1 = b1;
        call.bits2 = b2;
        call.bits3 = b3;
        return call;
    }

    /** This call as one hook sees it. */
    private Object viewFor(Registration viewer, Chain hooks, int following, @Nullable Object outcome) {
        Dispatch call = new Dispatch();
        call.shape = shape;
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
        SiteConstants site = shape();
        Chain hooks = site.routes().chain(receiver, site.routes().needsSlot() ? slot() : null);
        Registration only = hooks.onlyBefore;
        if (only != null) {
            only.plainCallback.on((Dispatch) viewFor(only, null, 0, null));
        } else if (hooks.before.length > 0) {
            observe(hooks.before, 0, null);
        }
        if (site.kind() == Kind.OBSERVED) {
            return viewFor(null, hooks, 0, null);
        }
        if (hooks.endsBeforeBody && site.kind() != Kind.FIELD) {
            return BODY_IS_LEFT;
        }
        Object result = hooks.errors.length == 0 ? wrap(hooks, 0) : wrapReportingErrors(hooks);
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
        SiteConstants site = shape();
        MethodHandle body = TUNED != null ? TUNED.body() : site.access().body();
        return (Object) body.invokeExact(
                receiver,
                Primitives.box(site.sort(0), reference0, bits0),
                Primitives.box(site.sort(1), reference1, bits1),
                Primitives.box(site.sort(2), reference2, bits2),
                Primitives.box(site.sort(3), reference3, bits3),
                state);
    }

    private @Nullable Object slot() throws Throwable {
        return (Object) (TUNED != null ? TUNED.slot() : shape.access().slot()).invokeExact(receiver);
    }

    private @Nullable Object wrapReportingErrors(Chain hooks) throws Throwable {
        try {
            return wrap(hooks, 0);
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
        Registration[] wrappers = hooks.wrappers;
        for (int i = from; i < wrappers.length; i++) {
            Registration wrapper = wrappers[i];
            int following = wrapper.step == Step.REPLACE ? wrappers.length : i + 1;
            Dispatch call = (Dispatch) viewFor(wrapper, hooks, following, null);
            if (wrapper.admitsEveryCall || call.isAdmitted()) {
                return checked(wrapper, ((Interceptor<Object>) wrapper.action).intercept(call));
            }
        }
        return run(null);
    }

    private @Nullable Object checked(Registration wrapper, @Nullable Object result) {
        Class<?> type = shape().resultType();
        if (type == Void.class && shape().returnsPrimitive()) {
            return null;
        }
        if (result == null ? shape().returnsPrimitive() : result == Adapters.NOTHING || !type.isInstance(result)) {
            throw Faults.wrongResult(shape().member(), wrapper, result);
        }
        return result;
    }

    /** The JIT profiles each case apart, and so can inline sixteen different callbacks in place of two. */
    @SuppressWarnings("DuplicateBranches")
    private void observe(Registration[] observers, int firstPlace, @Nullable Object outcome) throws Throwable {
        for (int i = 0; i < observers.length; i++) {
            Registration observer = observers[i];
            Dispatch call = (Dispatch) viewFor(observer, null, 0, outcome);
            Callback<Object> plain = observer.plainCallback;
            if (plain == null) {
                call.fireWithModifiers();
                continue;
            }
            switch ((firstPlace + i) & 7) {
                case 0 -> plain.on(call);
                case 1 -> plain.on(call);
                case 2 -> plain.on(call);
                case 3 -> plain.on(call);
                case 4 -> plain.on(call);
                case 5 -> plain.on(call);
                case 6 -> plain.on(call);
                default -> plain.on(call);
            }
        }
    }

    private void fireWithModifiers() throws Throwable {
        if (!hook.logsFailures) {
            fire();
            return;
        }
        try {
            fire();
        } catch (Throwable failure) {
            Faults.log(shape().member(), hook, failure);
        }
    }

    private void fire() throws Throwable {
        if (!hook.admitsEveryCall && !isAdmitted()) {
            return;
        }
        if (hook.takesValue) {
            if (hook.action instanceof Adapters.NarrowSink sink && sink.rejects(value)) {
                throw Faults.wrongResultType(shape().member(), hook, sink.type(), value);
            }
            ((Sink<Object>) hook.action).accept(value);
        } else {
            ((Callback<Object>) hook.action).on(this);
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
        Dispatch other = (Dispatch) viewFor(hook, chain, next, null);
        other.assign(shape(), given);
        return other.proceed();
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
        return Collections.unmodifiableList(Arrays.asList(boxed(shape())));
    }

    @Override
    public @Nullable Object arg(int index) {
        return Primitives.box(sortAt(index), reference(index), bits(index));
    }

    @Override
    public <A> A arg(int index, Class<A> type) {
        Object argument = Primitives.box(sortAt(index), reference(index), bits(index));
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

    private int sortAt(int index) {
        if (index < 0 || index >= shape().arity()) {
            throw Faults.noSuchArgument(shape().member(), hook, index);
        }
        return shape().sort(index);
    }

    private SiteConstants shape() {
        return TUNED != null ? TUNED : shape;
    }

    private static @Nullable SiteConstants classData() {
        try {
            return MethodHandles.classData(MethodHandles.lookup(), "_", SiteConstants.class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("no access to the class's own data", e);
        }
    }
}
