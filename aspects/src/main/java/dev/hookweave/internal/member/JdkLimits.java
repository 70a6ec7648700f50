package dev.hookweave.internal.member;

import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The methods of the JDK in which a hook would not fire reliably, or would bring the JVM down. */
final class JdkLimits {
    /** A hooked call runs these before it can switch the hooks on JDK methods off. A name covers what begins with it. */
    private static final List<String> FOUNDATIONS = List.of(
            "java.lang.ThreadLocal",
            "java.lang.VirtualThread",
            "java.lang.ref.",
            "java.lang.invoke.",
            "jdk.internal.misc.",
            "jdk.internal.vm.",
            "sun.instrument.",
            "sun.invoke.");

    private static final Set<Class<?>> FOUNDATION_CLASSES = Set.of(
            Thread.class,
            Number.class,
            Boolean.class,
            Byte.class,
            Character.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class);

    private JdkLimits() {}

    static @Nullable String toHooking(Declared member) {
        if (isIntrinsic(member)) {
            return "it is an intrinsic, which compiled code replaces, so a hook would stop firing once it is hot";
        }
        if (member.owner == Object.class && member.name.equals("finalize")) {
            return "the JVM treats every object differently if this method is not empty";
        }
        return isFoundation(member.owner) ? "Hookweave itself stands on its class" : null;
    }

    static @Nullable String toWrapping(Declared member) {
        return isAnnotated(member, "CallerSensitive") && !member.isGuardedAtItsUses()
                ? "it looks at its caller, which proceed() would change"
                : null;
    }

    private static boolean isIntrinsic(Declared member) {
        return isAnnotated(member, "IntrinsicCandidate");
    }

    private static boolean isFoundation(Class<?> type) {
        for (String prefix : FOUNDATIONS) {
            if (type.getName().startsWith(prefix)) {
                return true;
            }
        }
        return FOUNDATION_CLASSES.contains(type);
    }

    private static boolean isAnnotated(Declared member, String simpleName) {
        if (member.reflected() instanceof Executable reflected) {
            for (Annotation annotation : reflected.getDeclaredAnnotations()) {
                if (annotation.annotationType().getSimpleName().equals(simpleName)) {
                    return true;
                }
            }
        }
        return false;
    }
}
