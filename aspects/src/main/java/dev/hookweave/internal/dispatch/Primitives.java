package dev.hookweave.internal.dispatch;

import dev.hookweave.internal.link.Relay;
import java.lang.invoke.MethodType;

/**
 * Converts between a primitive's bits and its box. The boxes are new, not from {@code valueOf}: the JIT removes an
 * allocation that does not escape, but not one that hides behind a cache.
 */
@SuppressWarnings({"removal", "deprecation", "BoxedPrimitiveConstructor"})
final class Primitives {
    private Primitives() {}

    /** The sort is the primitive's descriptor. */
    static Object box(char sort, long bits) {
        return switch (sort) {
            case 'Z' -> box(bits != 0);
            case 'B' -> box((byte) bits);
            case 'C' -> box((char) bits);
            case 'S' -> box((short) bits);
            case 'I' -> box((int) bits);
            case 'F' -> box(Float.intBitsToFloat((int) bits));
            case 'D' -> box(Double.longBitsToDouble(bits));
            default -> box(bits);
        };
    }

    /** A boxed primitive as a call's state holds it. */
    static Object carry(char sort, Object box) {
        return switch (sort) {
            case 'Z' -> Relay.carry((Boolean) box ? 1 : 0);
            case 'C' -> Relay.carry((char) (Character) box);
            case 'F' -> Relay.carry((float) (Float) box);
            case 'D' -> Relay.carry((double) (Double) box);
            default -> Relay.carry(((Number) box).longValue());
        };
    }

    /** The class of a type's values as objects. */
    static Class<?> boxed(Class<?> type) {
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

    static Object box(boolean value) {
        return value;
    }

    static Object box(byte value) {
        return value;
    }

    static Object box(char value) {
        return new Character(value);
    }

    static Object box(short value) {
        return new Short(value);
    }

    static Object box(int value) {
        return new Integer(value);
    }

    static Object box(long value) {
        return new Long(value);
    }

    static Object box(float value) {
        return new Float(value);
    }

    static Object box(double value) {
        return new Double(value);
    }
}
