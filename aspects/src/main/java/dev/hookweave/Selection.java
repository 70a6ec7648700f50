package dev.hookweave;

import dev.hookweave.internal.hook.Adapters;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.registry.store.Owner;
import dev.hookweave.internal.request.Backend;
import dev.hookweave.internal.request.Binder;
import dev.hookweave.internal.request.Explanation;
import dev.hookweave.internal.request.Request;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Subject;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Some members of a target, on which hooks can be registered.
 *
 * <p>A call of a disabled method throws at once. Any other call runs the {@code before} callbacks, the {@code around}
 * interceptors, and then the chosen {@code replace} or else the body. If that returns, {@code after} and {@code result}
 * follow; if it throws, {@code error} does. {@code always} runs last. Within a step higher priority comes first, then
 * an object's hooks before class-wide ones, then the order of registration.
 *
 * <p>A call of a Kotlin {@code suspend} function lasts until it has its outcome. If it suspends, {@code proceed} gives
 * {@code COROUTINE_SUSPENDED}, which an interceptor must return, and the later steps run where the coroutine resumes.
 *
 * <p>A selection is immutable: each modifier returns a new one. Any thread may use it, also from inside a callback; a
 * change holds for every call that begins after it. A hook that could never fire is refused with a {@link
 * HookException}, and nothing is registered.
 *
 * <p>A callback registered twice in the same way runs once. Each evaluation of {@code obj::m} makes a new object, so to
 * remove a callback later keep it in a variable, or keep the {@link Hook}.
 *
 * @param <T> the type of the receivers
 */
@SuppressWarnings("varargs")
public final class Selection<T> {
    private final Request request;

    Selection(Binder binder, Query query) {
        this(new Request(binder, query, Modifiers.NONE));
    }

    private Selection(Request request) {
        this.request = request;
    }

    static Selection<Object> matching(String pointcut, @Nullable Owner group) {
        Objects.requireNonNull(pointcut, "pointcut");
        return new Selection<>(new Binder(Subject.pointcut(pointcut), group), Backend.pointcut(pointcut));
    }

    /** Keeps only the members with exactly these parameter types. */
    public Selection<T> withParameters(Class<?>... types) {
        return new Selection<>(request.with(request.query().withParameters(List.of(types))));
    }

    /** Runs hooks only for calls that pass the condition. Several conditions must all pass. */
    public Selection<T> when(Condition<? super T> condition) {
        return with(request.modifiers().when(Objects.requireNonNull(condition, "condition")));
    }

    /** Makes each callback fire exactly once, also under races and re-entry. Other calls skip it and do not wait. */
    public Selection<T> once() {
        return times(1);
    }

    /**
     * Makes each callback fire for this many calls and then remove itself. The count is exact under races and re-entry,
     * and includes only the calls that the other modifiers admit.
     *
     * @throws HookException if the count is less than one
     */
    public Selection<T> times(int count) {
        if (count < 1) {
            throw new HookException(Refusals.badCount("times", count, 1));
        }
        return with(request.modifiers().withTimes(count));
    }

    /**
     * Makes each callback skip this many of the calls that the other modifiers admit, before {@link #times} counts any.
     *
     * @throws HookException if the count is negative
     */
    public Selection<T> skip(int count) {
        if (count < 0) {
            throw new HookException(Refusals.badCount("skip", count, 0));
        }
        return with(request.modifiers().withSkip(count));
    }

    /**
     * Runs hooks only while a call of another selection is running further up this thread's stack. That selection's
     * target and conditions count. A call that began before the hook was registered does not.
     */
    public Selection<T> inside(Selection<?> outer) {
        return with(request.modifiers()
                .withInside(Objects.requireNonNull(outer, "outer").request.asOuter()));
    }

    /**
     * Selects only the calls, creations or field accesses that are written directly in the methods of another selection.
     * That selection's target and conditions count. The hook fires in the caller, so the callee may be the JDK's, or a
     * lambda.
     */
    public Selection<T> calledFrom(Selection<?> caller) {
        return new Selection<>(request.calledFrom(Objects.requireNonNull(caller, "caller").request));
    }

    /**
     * Skips the hook while another call of this selection is running on this thread. Overloads that call each other,
     * and recursive calls, then fire once.
     */
    public Selection<T> outermost() {
        return with(request.modifiers().withOutermost());
    }

    /**
     * Skips the hook for the calls that its own callbacks and conditions make on this thread, however indirectly. Calls
     * that the method's body makes still fire.
     */
    public Selection<T> nonReentrant() {
        return with(request.modifiers().withNonReentrant());
    }

    /**
     * Makes {@code after}, {@code result}, {@code error} and {@code always} wait for the {@link
     * java.util.concurrent.CompletionStage} that a method returns, and see its value or its unwrapped failure. They then
     * run on the thread that completes it, and what they throw is logged. The caller gets the same stage.
     */
    public Selection<T> onCompletion() {
        return with(request.modifiers().withOnCompletion());
    }

    /**
     * Lets the hook fire in JDK code that is otherwise left alone. That is the JDK's implementations of an abstract or
     * interface method, the JDK's methods under a pointcut, and those that {@link Target#methods} or {@link
     * Target#allMethods} find for an interface or for a class outside the JDK.
     */
    public Selection<T> includingJdk() {
        return new Selection<>(request.with(request.query().includingJdk()));
    }

    /**
     * Selects only the bodies that the target type declares or inherits, and not their overrides. A hook then fires
     * also when an override calls {@code super}. A hook on an abstract method is refused.
     */
    public Selection<T> withoutOverrides() {
        return new Selection<>(request.with(request.query().withoutOverrides()));
    }

    /** Sets the priority, which is 0 by default. Higher runs earlier and further out. */
    public Selection<T> priority(int priority) {
        return with(request.modifiers().withPriority(priority));
    }

    /** Runs hooks only for calls made by the thread that calls this method. */
    public Selection<T> onThisThread() {
        return with(request.modifiers().onThread(Thread.currentThread()));
    }

    /**
     * Logs what a {@code before}, {@code after}, {@code result}, {@code error} or {@code always} callback throws, to
     * the {@link System.Logger} {@code dev.hookweave}. The call then goes on. Other hooks' exceptions still reach the
     * caller.
     */
    public Selection<T> logFailures() {
        return with(request.modifiers().loggingFailures());
    }

    /** Runs callbacks before the method. One that throws stops the call. */
    @SafeVarargs
    public final Hook before(Callback<? super T>... callbacks) {
        return register(Step.BEFORE, callbacks);
    }

    /** As {@link #before(Callback[])}, for one callback, which Kotlin can give as a trailing lambda. */
    public Hook before(Callback<? super T> callback) {
        return registerOne(Step.BEFORE, callback);
    }

    /** Runs callbacks when the method has returned. They see the arguments and {@link Call#result}. */
    @SafeVarargs
    public final Hook after(Callback<? super T>... callbacks) {
        return register(Step.AFTER, callbacks);
    }

    /** As {@link #after(Callback[])}, for one callback, which Kotlin can give as a trailing lambda. */
    public Hook after(Callback<? super T> callback) {
        return registerOne(Step.AFTER, callback);
    }

    /** Hands callbacks what the method returned, which is null if it is void. */
    @SafeVarargs
    public final Hook result(Sink<@Nullable Object>... callbacks) {
        return register(Step.RESULT, callbacks);
    }

    /** As {@link #result(Sink[])}, for one callback, which Kotlin can give as a trailing lambda. */
    public Hook result(Sink<@Nullable Object> callback) {
        return registerOne(Step.RESULT, callback);
    }

    /**
     * Hands callbacks what an interceptor or the body threw, which still propagates. If a callback throws, the caller
     * gets that exception, with the first as suppressed.
     */
    @SafeVarargs
    public final Hook error(Sink<Throwable>... callbacks) {
        return register(Step.ERROR, callbacks);
    }

    /** As {@link #error(Sink[])}, for one callback, which Kotlin can give as a trailing lambda. */
    public Hook error(Sink<Throwable> callback) {
        return registerOne(Step.ERROR, callback);
    }

    /**
     * Runs callbacks last, however the call ended, also when a {@code before} threw, but not for a disabled method. They
     * see the arguments, {@link Call#result}, {@link Call#failure} and {@link Call#elapsed}. If one throws, the others
     * still run, and the caller gets that exception, with an earlier one as suppressed.
     */
    @SafeVarargs
    public final Hook always(Callback<? super T>... callbacks) {
        return register(Step.ALWAYS, callbacks);
    }

    /** As {@link #always(Callback[])}, for one callback, which Kotlin can give as a trailing lambda. */
    public Hook always(Callback<? super T> callback) {
        return registerOne(Step.ALWAYS, callback);
    }

    /** Wraps the method. The first interceptor is the outermost. */
    public Hook around(Interceptor<? super T> interceptor) {
        return registerOne(Step.AROUND, interceptor);
    }

    /**
     * Runs a body instead of the method's. Of several, the one chosen has the highest priority, then is the object's
     * own, then is the newest. Closing it uncovers the one before.
     */
    public Hook replace(Interceptor<? super T> body) {
        return registerOne(Step.REPLACE, body);
    }

    /** As {@link #replace}, for void methods only. */
    public Hook replaceVoid(Callback<? super T> body) {
        return registerOne(Step.REPLACE, Adapters.voidBody(body));
    }

    /** Makes calls throw a {@link MethodDisabledException} that gives the reason. */
    public Hook disable(String reason) {
        return registerOne(Step.DISABLE, Adapters.disabling(reason));
    }

    /** Makes calls throw what the supplier returns, before any callback runs. */
    public Hook disable(Supplier<? extends Throwable> failure) {
        return registerOne(Step.DISABLE, Adapters.disabling(null, failure));
    }

    /** Makes calls throw what the supplier returns whenever the condition holds for the receiver. */
    public Hook disableWhile(Predicate<? super T> condition, Supplier<? extends Throwable> failure) {
        return registerOne(Step.DISABLE, Adapters.disabling(Objects.requireNonNull(condition, "condition"), failure));
    }

    /**
     * Refuses any later {@code around}, {@code replace} or {@code disable} that would reach these methods, until the
     * seal is closed. Observers are still allowed. A seal prevents accidents; it is no security boundary.
     */
    public Hook seal() {
        return registerOne(Step.SEAL, Step.SEAL);
    }

    /** Takes a callback from every step of these members, whatever its modifiers. Nothing happens if it is absent. */
    public void remove(Object callback) {
        Objects.requireNonNull(callback, "callback");
        try (OwnWork work = OwnWork.begin()) {
            request.remove(callback);
        }
    }

    /** Lists the members selected, each with its hooks in running order, and those passed over with the reason. */
    public String explain() {
        try (OwnWork work = OwnWork.begin()) {
            return Explanation.of(request);
        }
    }

    Hook register(Step step, Object[] callbacks) {
        return request.register(step, callbacks);
    }

    private Hook registerOne(Step step, Object callback) {
        return register(step, new Object[] {callback});
    }

    private Selection<T> with(Modifiers modifiers) {
        return new Selection<>(request.with(modifiers));
    }
}
