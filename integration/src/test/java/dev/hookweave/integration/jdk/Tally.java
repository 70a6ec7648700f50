package dev.hookweave.integration.jdk;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The census's hooks on one method. They run on every thread, and count on one. */
final class Tally {
    /** Ends a call before its body. */
    @SuppressWarnings("StaticAssignmentOfThrowable") // Making one in a hook would call the hooked JDK.
    static final Error TRIPPED = new Error("tripped");

    static Thread counted;

    /** Whether to leave out the calls that an intrinsic's body makes, which compiled code does not make. */
    static boolean outsideIntrinsics;

    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    private static final IdentityHashMap<Class<?>, Set<String>> INTRINSICS = new IdentityHashMap<>();

    final Method method;
    long calls;
    boolean observed;

    /** The thread whose next call is ended. */
    Thread trips;

    Tally(Method method) {
        this.method = method;
    }

    Hook before() {
        Hook hook = selection().before(call -> count());
        observed = true;
        return hook;
    }

    Hook around() {
        return selection().around(call -> {
            count();
            return call.proceed();
        });
    }

    private Selection<?> selection() {
        return Hooks.onAll(method.getDeclaringClass())
                .method(method.getName())
                .withParameters(method.getParameterTypes())
                .withoutOverrides();
    }

    private void count() {
        Thread thread = Thread.currentThread();
        if (thread == counted) {
            calls += outsideIntrinsics && isInsideAnIntrinsic() ? 0 : 1;
        } else if (thread == trips) {
            trips = null;
            throw TRIPPED;
        }
    }

    private static boolean isInsideAnIntrinsic() {
        return STACK.walk(frames -> frames.filter(
                        frame -> frame.getDeclaringClass().getClassLoader() == null)
                .skip(1)
                .anyMatch(frame -> {
                    Set<String> names = INTRINSICS.computeIfAbsent(frame.getDeclaringClass(), Tally::intrinsicsOf);
                    return !names.isEmpty() && names.contains(frame.getMethodName());
                }));
    }

    private static Set<String> intrinsicsOf(Class<?> type) {
        return Stream.<Executable>concat(
                        Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                .filter(member ->
                        Arrays.toString(member.getDeclaredAnnotations()).contains("IntrinsicCandidate"))
                .map(member -> member instanceof Method ? member.getName() : "<init>")
                .collect(Collectors.toSet());
    }
}
