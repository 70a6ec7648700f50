package dev.hookweave.internal.call;

/**
 * New boxes for a body's result, which the JIT can remove, unlike those from {@code valueOf}. A handle on a box's
 * constructor would allocate through a native call until the optimising compiler has come to it.
 */
@SuppressWarnings({"removal", "deprecation", "BoxedPrimitiveConstructor"})
final class Boxes {
    private Boxes() {}

    static Object of(char value) {
        return new Character(value);
    }

    static Object of(short value) {
        return new Short(value);
    }

    static Object of(int value) {
        return new Integer(value);
    }

    static Object of(long value) {
        return new Long(value);
    }

    static Object of(float value) {
        return new Float(value);
    }

    static Object of(double value) {
        return new Double(value);
    }
}
