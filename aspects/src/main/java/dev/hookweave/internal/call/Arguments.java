package dev.hookweave.internal.call;

import dev.hookweave.internal.link.HookedCall;
import dev.hookweave.internal.link.Names;
import dev.hookweave.internal.member.Primitives;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A call's receiver and arguments, as {@link Names#ENTRY} lays them out; the closure's state holds those that are not
 * flat. Nothing changes them once a call has been made; they are not final only because that would put memory barriers
 * in the JIT's way.
 */
public abstract class Arguments extends HookedCall {
    @Nullable
    public Object receiver;

    @Nullable
    public Object reference0;

    @Nullable
    public Object reference1;

    @Nullable
    public Object reference2;

    @Nullable
    public Object reference3;

    public long bits0;
    public long bits1;
    public long bits2;
    public long bits3;

    /** Gives a call that nobody has seen yet other arguments, whose types have been checked. */
    public final void assign(SiteConstants shape, @Nullable Object[] all) {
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

    public final @Nullable Object reference(int index) {
        return switch (index) {
            case 0 -> reference0;
            case 1 -> reference1;
            case 2 -> reference2;
            case 3 -> reference3;
            default -> state[index - Names.FLAT_ARGUMENTS];
        };
    }

    public final long bits(int index) {
        return switch (index) {
            case 0 -> bits0;
            case 1 -> bits1;
            case 2 -> bits2;
            default -> bits3;
        };
    }

    /** The arguments, boxed, in a new array. */
    public final @Nullable Object[] boxed(SiteConstants shape) {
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
