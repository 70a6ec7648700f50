package dev.hookweave.internal.dispatch;

import dev.hookweave.internal.link.HookedCall;
import dev.hookweave.internal.link.Names;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A call's receiver and arguments, as {@link Names#ENTRY} lays them out; the closure's state holds those that are not
 * flat. Nothing changes them once a call has been made; they are not final only because that would put memory barriers
 * in the JIT's way.
 */
abstract class Arguments extends HookedCall {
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

    /** Gives a call that nobody has seen yet other arguments, whose types have been checked. */
    final void assign(Shape shape, @Nullable Object[] all) {
        reference0 = at(all, 0);
        reference1 = at(all, 1);
        reference2 = at(all, 2);
        reference3 = at(all, 3);
        bits0 = Primitives.bits(shape.sort(0), reference0);
        bits1 = Primitives.bits(shape.sort(1), reference1);
        bits2 = Primitives.bits(shape.sort(2), reference2);
        bits3 = Primitives.bits(shape.sort(3), reference3);
        state = all.length > Names.FLAT_ARGUMENTS
                ? Arrays.copyOfRange(all, Names.FLAT_ARGUMENTS, all.length, Object[].class)
                : null;
    }

    final @Nullable Object reference(int index) {
        return switch (index) {
            case 0 -> reference0;
            case 1 -> reference1;
            case 2 -> reference2;
            case 3 -> reference3;
            default -> state[index - Names.FLAT_ARGUMENTS];
        };
    }

    final long bits(int index) {
        return switch (index) {
            case 0 -> bits0;
            case 1 -> bits1;
            case 2 -> bits2;
            default -> bits3;
        };
    }

    /** The arguments, boxed, in a new array. */
    final @Nullable Object[] boxed(Shape shape) {
        @Nullable Object[] all = new Object[shape.arity()];
        for (int i = 0; i < all.length; i++) {
            all[i] = Primitives.box(shape.sort(i), reference(i), bits(i));
        }
        return all;
    }

    private static @Nullable Object at(@Nullable Object[] all, int index) {
        return index < all.length ? all[index] : null;
    }
}
