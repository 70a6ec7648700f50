package dev.hookweave.internal.hook;

import org.jspecify.annotations.Nullable;

/**
 * The verifier takes any array of objects for an array of an interface (JVMS 4.10.1.2), and javac relies on that: for
 * {@code <F extends Flag> count(F...)} and two enums it passes an {@code Enum[]}. A cast would reject such an array.
 */
final class LooseArrays {
    private LooseArrays() {}

    /** Whether a value is an array of that kind for the type, and each of its elements fits. */
    static boolean fits(Class<?> type, @Nullable Object value) {
        if (loosened(type) == type || !loosened(type).isInstance(value) || !(value instanceof Object[] elements)) {
            return false;
        }
        Class<?> component = type.getComponentType();
        for (Object element : elements) {
            if (element != null && !component.isInstance(element) && !fits(component, element)) {
                return false;
            }
        }
        return true;
    }

    private static Class<?> loosened(Class<?> type) {
        if (!type.isArray()) {
            return type;
        }
        Class<?> component = type.getComponentType();
        return (component.isInterface() ? Object.class : loosened(component)).arrayType();
    }
}
