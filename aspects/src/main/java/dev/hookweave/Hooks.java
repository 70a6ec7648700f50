package dev.hookweave;

import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.registry.Registry;
import dev.hookweave.internal.request.AspectRequest;
import dev.hookweave.internal.request.Binder;
import dev.hookweave.internal.request.Explanation;
import dev.hookweave.internal.select.ClassName;
import dev.hookweave.internal.select.Subject;
import dev.hookweave.internal.tools.attach.SelfAttach;
import dev.hookweave.ref.F0;
import dev.hookweave.ref.F1;
import dev.hookweave.ref.F2;
import dev.hookweave.ref.F3;
import dev.hookweave.ref.F4;
import dev.hookweave.ref.F5;
import dev.hookweave.ref.V0;
import dev.hookweave.ref.V1;
import dev.hookweave.ref.V2;
import dev.hookweave.ref.V3;
import dev.hookweave.ref.V4;
import dev.hookweave.ref.V5;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where hooks begin: choose a target, select its methods, and register callbacks.
 *
 * <pre>{@code
 * try (Hook log = Hooks.on(cart).method("add").before(call -> System.out.println(call.args()))) {
 *     cart.add("tea", 2);
 * }
 * }</pre>
 *
 * <p>Any thread may add and remove hooks at any time, also from inside a callback. A call runs the hooks that stood
 * when it began. Callbacks run on the thread that makes the call, and a hooked method that a callback calls fires
 * again. Inside a callback of a JDK method, though, no hook on a JDK method fires. An exception from a method or a
 * callback reaches the caller unwrapped. A hook that could never fire is refused with a {@link HookException}.
 */
@SuppressWarnings("FunctionalInterfaceClash") // The compiler tells the overloads of "of" apart for a method reference.
public final class Hooks {
    private Hooks() {}

    /**
     * Targets this object alone, by identity. Its hooks die with it. An object of your own code or of {@code include=}
     * holds its hooks itself, so a callback may refer to it. Any other object that a callback refers to, except as a value that a lambda has captured, stays alive
     * until that hook is closed.
     *
     * @throws HookException if the object is a {@code Class}; use {@link #onAll(Class)} for that
     */
    public static <T> Target<T> on(T object) {
        return new Target<>(new Binder(Subject.object(object), null));
    }

    /**
     * Targets a type's static methods, and all instances of the type and of its subtypes, present and future. Proxies
     * are passed over, unless the type is a proxy's own class. For subtypes in the JDK, see {@link
     * Selection#includingJdk}.
     */
    public static <T> Target<T> onAll(Class<T> type) {
        return new Target<>(new Binder(Subject.type(type), null));
    }

    /**
     * Targets every class of this name as {@link #onAll(Class)} would, in any class loader, now or later. Both {@code
     * Outer.Inner} and {@code Outer$Inner} name a nested class. No class is initialised, and no loader is kept alive.
     *
     * <p>A hook is refused if a class that is loaded, or that this thread's loader or the system's can find, would refuse
     * it. A later class that would refuse it logs one warning. One {@link Hook} stands for all the classes, and they share
     * its {@link Selection#times} and {@link Selection#skip}. {@link Target#aspect} and {@link Target#available} are refused.
     *
     * @throws HookException if the text cannot be the name of a class
     */
    public static Target<Object> onAll(String className) {
        return new Target<>(new Binder(Subject.named(new ClassName(className)), null));
    }

    /**
     * Selects the executions, uses and initialisations that an AspectJ pointcut matches, in present and future classes:
     * those of your own code and of {@code include=}, and those that the pointcut names. It has at most 4,000 characters
     * and 32 levels of nesting.
     *
     * @throws HookException with the position of the fault, if the pointcut is malformed
     */
    public static Selection<Object> matching(String pointcut) {
        return Selection.matching(pointcut, null);
    }

    /**
     * Runs the advice of an aspect wherever its pointcuts match. They reach the same classes as those of
     * {@link #matching}.
     *
     * @throws HookException as {@link Target#aspect} does
     */
    public static Hook aspect(Object aspect) {
        return AspectRequest.everywhere(aspect, null);
    }

    /**
     * Loads the agent into this JVM, so that a test can run with no flag. It does nothing if the agent runs already.
     * Any thread may call it, and it returns once hooks can be registered.
     *
     * <p>It needs a full JDK, as it starts a second JVM for a moment. From JDK 21 on, the JVM prints a warning unless it
     * was started with {@code -XX:+EnableDynamicAgentLoading}.
     *
     * <p>The agent gets no options. A class that was loaded before this call can be hooked as a library's can: its
     * constructors take no {@code around}, and its objects do not {@linkplain #on hold their hooks}.
     *
     * @throws HookException if the JVM forbids it, with the flag that allows it
     */
    public static void attach() {
        SelfAttach.ensureAgent();
    }

    /** The hooks that stand now, oldest first. The list is a snapshot. */
    public static List<Hook> active() {
        try (OwnWork work = OwnWork.begin()) {
            return Registry.active();
        }
    }

    /**
     * Says whether a class can be woven and whether it is your own code, and lists each method that cannot be hooked
     * with the reason.
     */
    public static String explain(Class<?> type) {
        try (OwnWork work = OwnWork.begin()) {
            return Explanation.of(type);
        }
    }

    /**
     * Selects the method that a method reference names, with callbacks that the compiler checks.
     *
     * <p>{@code of(cart::add)} targets that object, and callbacks get the arguments. {@code of(Cart::add)} targets every
     * {@code Cart}, and callbacks get the receiver and then the arguments. For a method that is overloaded, generic or
     * varargs, cast the reference, as in {@code of((F1<String, Boolean>) statement::execute)}.
     *
     * @throws HookException if the argument is a lambda, or a reference that the compiler has turned into one
     */
    public static TypedSelection<V0, V0, Object> of(V0 method) {
        return new TypedSelection<>(method, false, null);
    }

    /** As {@link #of(V0)}. */
    public static <R extends @Nullable Object> TypedSelection<V0, F0<R>, R> of(F0<R> method) {
        return new TypedSelection<>(method, true, null);
    }

    /** As {@link #of(V0)}. */
    public static <A extends @Nullable Object> TypedSelection<V1<A>, V1<A>, Object> of(V1<A> method) {
        return new TypedSelection<>(method, false, null);
    }

    /** As {@link #of(V0)}. */
    public static <A extends @Nullable Object, R extends @Nullable Object> TypedSelection<V1<A>, F1<A, R>, R> of(
            F1<A, R> method) {
        return new TypedSelection<>(method, true, null);
    }

    /** As {@link #of(V0)}. */
    public static <A extends @Nullable Object, B extends @Nullable Object>
            TypedSelection<V2<A, B>, V2<A, B>, Object> of(V2<A, B> method) {
        return new TypedSelection<>(method, false, null);
    }

    /** As {@link #of(V0)}. */
    public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
            TypedSelection<V2<A, B>, F2<A, B, R>, R> of(F2<A, B, R> method) {
        return new TypedSelection<>(method, true, null);
    }

    /** As {@link #of(V0)}. */
    public static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
            TypedSelection<V3<A, B, C>, V3<A, B, C>, Object> of(V3<A, B, C> method) {
        return new TypedSelection<>(method, false, null);
    }

    /** As {@link #of(V0)}. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    R extends @Nullable Object>
            TypedSelection<V3<A, B, C>, F3<A, B, C, R>, R> of(F3<A, B, C, R> method) {
        return new TypedSelection<>(method, true, null);
    }

    /** As {@link #of(V0)}. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object>
            TypedSelection<V4<A, B, C, D>, V4<A, B, C, D>, Object> of(V4<A, B, C, D> method) {
        return new TypedSelection<>(method, false, null);
    }

    /** As {@link #of(V0)}. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    R extends @Nullable Object>
            TypedSelection<V4<A, B, C, D>, F4<A, B, C, D, R>, R> of(F4<A, B, C, D, R> method) {
        return new TypedSelection<>(method, true, null);
    }

    /** As {@link #of(V0)}. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object>
            TypedSelection<V5<A, B, C, D, E>, V5<A, B, C, D, E>, Object> of(V5<A, B, C, D, E> method) {
        return new TypedSelection<>(method, false, null);
    }

    /** As {@link #of(V0)}. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R extends @Nullable Object>
            TypedSelection<V5<A, B, C, D, E>, F5<A, B, C, D, E, R>, R> of(F5<A, B, C, D, E, R> method) {
        return new TypedSelection<>(method, true, null);
    }
}
