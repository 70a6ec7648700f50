package dev.hookweave.integration.jdk;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MutableCallSite;
import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Shows that a hook fires also in the methods that no workload reaches: it ends a call with zeros and nulls. */
final class BlankCalls {
    /** Hookweave stands on some of their methods, and so hooks those at their calls. */
    private static final List<Class<?>> FOUNDATIONS =
            List.of(Thread.class, ThreadLocal.class, Reference.class, MethodHandle.class, MutableCallSite.class);

    private BlankCalls() {}

    /** Calls each hooked method of a public class that has a receiver among these classes, and returns how many. */
    static int trip(List<Tally> tallies, List<Class<?>> classes) throws ReflectiveOperationException {
        int tripped = 0;
        for (Tally tally : tallies) {
            Method method = tally.method;
            Class<?> owner = method.getDeclaringClass();
            boolean isStatic = Modifier.isStatic(method.getModifiers());
            // If its hook were silent, such a method might ask a name server.
            boolean looksUpHosts = isStatic && owner.getPackageName().equals("java.net");
            if (!tally.observed
                    || !Modifier.isPublic(owner.getModifiers())
                    || looksUpHosts
                    || hasTwinForReflection(method)) {
                continue;
            }
            // An initialiser that called the method would be ended in its place, and break its class for good.
            Class.forName(owner.getName(), true, null);
            Object receiver = isStatic ? null : receiverFor(method, classes);
            if (isStatic || receiver != null) {
                tripped += trips(tally, receiver) ? 1 : 0;
            }
        }
        return tripped;
    }

    /** From JDK 18 on, reflection calls a private twin of such a method, and hands it the caller. */
    private static boolean hasTwinForReflection(Method method) {
        return Stream.of(method.getDeclaredAnnotations())
                .anyMatch(mark -> mark.toString().contains("CallerSensitive"));
    }

    private static boolean mayBeHookedAtItsCalls(Method method) {
        return Modifier.isNative(method.getModifiers())
                || FOUNDATIONS.contains(method.getDeclaringClass())
                || Stream.of(method.getDeclaredAnnotations())
                        .anyMatch(mark -> mark.toString().contains("IntrinsicCandidate"));
    }

    private static boolean trips(Tally tally, Object receiver) throws ReflectiveOperationException {
        Consumer<Object> direct = mayBeHookedAtItsCalls(tally.method) ? DirectCalls.of(tally.method) : null;
        Object[] zeros = Stream.of(tally.method.getParameterTypes())
                .map(type -> Array.get(Array.newInstance(type, 1), 0))
                .toArray();
        Throwable thrown = null;
        try {
            tally.trips = Thread.currentThread();
            if (direct != null) {
                direct.accept(receiver);
            } else {
                tally.method.invoke(receiver, zeros);
            }
        } catch (InvocationTargetException e) {
            thrown = e.getCause();
        } catch (Error | RuntimeException unwrapped) {
            thrown = unwrapped;
        } finally {
            tally.trips = null;
        }
        if (thrown != Tally.TRIPPED) {
            Census.fault("no hook fired in " + tally.method + ": " + thrown);
        }
        return thrown == Tally.TRIPPED;
    }

    private static Object receiverFor(Method method, List<Class<?>> classes) throws ReflectiveOperationException {
        Class<?> owner = method.getDeclaringClass();
        for (Class<?> type : Stream.concat(Stream.of(owner), classes.stream())
                .filter(owner::isAssignableFrom)
                .toList()) {
            if (!Modifier.isAbstract(type.getModifiers())
                    && type.getMethod(method.getName(), method.getParameterTypes())
                            .equals(method)) {
                return type == Class.class ? Census.class : allocate(type);
            }
        }
        return null;
    }

    private static Object allocate(Class<?> type) throws ReflectiveOperationException {
        Field unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
        unsafe.setAccessible(true);
        return unsafe.getType().getMethod("allocateInstance", Class.class).invoke(unsafe.get(null), type);
    }
}
