package dev.hookweave.internal.dispatch;

import dev.hookweave.internal.link.HookedCall;
import org.jspecify.annotations.Nullable;

/**
 * A call's receiver and arguments. The first few are taken out of the state array into fields, primitives unboxed,
 * because JDK 17's escape analysis gives up on an object that is reached through another. Nothing changes them once
 * a call has been made; they are not final only because that would put memory barriers in the JIT's way.
 */
abstract class Arguments extends HookedCall {
    /** A call with more arguments keeps its state. */
    static final int IN_FIELDS = 4;

    @Nullable
    Object receiver;

    @Nullable
    Object reference0;

    @Nullable
    Object reference1;

    @Nullable
    Object reference2;

    @Nullable
    Object reference3;

    long bits0;
    long bits1;
    long bits2;
    long bits3;

    /** The state of a call on the same receiver with other arguments, whose types have been checked. */
    final @Nullable Object[] stateWith(Shape shape, @Nullable Object[] arguments) {
        @Nullable Object[] other = new Object[shape.firstArgument() + arguments.length];
        if (shape.firstArgument() > 0) {
            other[0] = receiver;
        }
        for (int i = 0; i < arguments.length; i++) {
            Object argument = arguments[i];
            other[shape.firstArgument() + i] =
                    argument == null || shape.sort(i) == 'L' ? argument : Primitives.carry(shape.sort(i), argument);
        }
        return other;
    }

    /** One argument, boxed; null beyond the last. */
    final @Nullable Object argument(Shape shape, int index) {
        char sort = shape.sort(index);
        if (sort == 'L') {
            return switch (index) {
                case 0 -> reference0;
                case 1 -> reference1;
                case 2 -> reference2;
                case 3 -> reference3;
                default -> reference(shape, state, index);
            };
        }
        long bits = switch (index) {
            case 0 -> bits0;
            case 1 -> bits1;
            case 2 -> bits2;
            case 3 -> bits3;
            default -> bits(shape, state, index);
        };
        return Primitives.box(sort, bits);
    }

    /** The arguments, boxed, in a new array that has room for {@code offset} entries before them. */
    final @Nullable Object[] boxed(Shape shape, int offset) {
        @Nullable Object[] all = new Object[offset + shape.arity()];
        for (int i = 0; i < shape.arity(); i++) {
            all[offset + i] = argument(shape, i);
        }
        return all;
    }

    static @Nullable Object reference(Shape shape, @Nullable Object[] state, int index) {
        return index < shape.arity() && shape.sort(index) == 'L' ? state[shape.firstArgument() + index] : null;
    }

    static long bits(Shape shape, @Nullable Object[] state, int index) {
        return shape.sort(index) != 'L' && state[shape.firstArgument() + index] instanceof long[] carried
                ? carried[0]
                : 0;
    }
}
