package dev.hookweave.internal.member;

import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Converts between a primitive's bits and its box. The boxes are new, not from {@code valueOf}: the JIT removes an
 * allocation that does not escape, but not one that hides behind a cache.
 */
@SuppressWarnings({"removal", "deprecation", "BoxedPrimitiveConstructor"})
public final class Primitives {
    private Primitives() {}

    /** The sort is the primitive's descriptor, or zero to take the reference. */
    public static @Nullable Object box(int sort, @Nullable Object reference, long bits) {
        if (sort == 0) {
            return reference;
        }
        return switch (sort) {
            case 'Z' -> Boolean.valueOf(bits != 0);
            case 'B' -> Byte.valueOf((byte) bits);
            case 'C' -> new Character((char) bits);
            case 'S' -> new Short((short) bits);
            case 'I' -> new Integer((int) bits);
            case 'F' -> new Float(Float.intBitsToFloat((int) bits));
            case 'D' -> new Double(Double.longBitsToDouble(bits));
            default -> new Long(bits);
        };
    }

    /** Zero for a reference, whose sort is zero. */
    public static long bits(int sort, @Nullable Object box) {
        if (sort == 0 || box == null) {
            return 0;
        }
        return switch (sort) {
            case 'Z' -> (Boolean) box ? 1 : 0;
            case 'C' -> (Character) box;
            case 'F' -> Float.floatToRawIntBits((Float) box);
            case 'D' -> Double.doubleToRawLongBits((Double) box);
            default -> ((Number) box).longValue();
        };
    }

    /** The class of a type's values as objects. */
    public static Class<?> boxed(Class<?> type) {
        if (!type.isPrimitive()) {
            return type;
        }
        // Plain comparisons, which the JIT folds when a callback names the type as a literal.
        if (type == int.class) {
            return Integer.class;
        }
        if (type == long.class) {
            return Long.class;
        }
        if (type == double.class) {
            return Double.class;
        }
        return type == boolean.class
                ? Boolean.class
                : MethodType.methodType(type).wrap().returnType();
    }
}
