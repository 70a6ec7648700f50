package dev.hookweave.internal.link;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that woven code calls. The agent defines this class again as {@link Names#RELAY}, which every class loader finds
 * and every module reads. So it names only JDK types, and has no lambdas or nested classes.
 */
@SuppressWarnings({"NullAway.Init", "unchecked"})
public final class Relay {
    private static volatile BiFunction<Class<?>, Integer, Object> sites;
    private static volatile Consumer<Object> copies;

    private Relay() {}

    /**
     * Called once, before any woven class is defined.
     *
     * @param siteOfMember finds the site of a class's n-th member: a {@code Function} from a {@code MethodType} to a
     *     {@code CallSite} or from a call's state to its result, and a {@code Predicate} that is its guard
     * @param onCopy is told of each result of {@code clone()}
     */
    public static synchronized void connect(
            BiFunction<Class<?>, Integer, Object> siteOfMember, Consumer<Object> onCopy) {
        if (sites == null) {
            copies = onCopy;
            sites = siteOfMember;
        }
    }

    /** Bootstraps a member's guard, {@code (Object)boolean}, or its entry to the advice, {@code (Object[])Object}. */
    public static CallSite link(Lookup caller, String index, MethodType type) {
        return (CallSite) ((Function<Object, Object>) site(caller, Integer.parseInt(index))).apply(type);
    }

    /** The guard, for class files too old for {@code invokedynamic}. */
    public static boolean armed(@Nullable Object self, Lookup caller, int index) {
        return ((Predicate<@Nullable Object>) site(caller, index)).test(self);
    }

    /** The entry to the advice, for class files too old for {@code invokedynamic}. */
    public static Object enter(Object[] state, Lookup caller, int index) {
        return ((Function<Object, Object>) site(caller, index)).apply(state);
    }

    /** Ends a constructor that cannot be wrapped, given what its entry returned, or null if it was idle. */
    public static void finish(@Nullable Object rest) {
        if (rest != null) {
            ((Runnable) rest).run();
        }
    }

    public static @Nullable Object copied(@Nullable Object copy) {
        if (copy != null) {
            copies.accept(copy);
        }
        return copy;
    }

    private static Object site(Lookup caller, int index) {
        return sites.apply(caller.lookupClass(), index);
    }

    // A primitive travels in a call's state as a long[1]. Unlike a box, that has no cache and no final field, either of
    // which would keep the JIT from removing it.

    public static Object carry(int value) {
        return new long[] {value};
    }

    public static Object carry(long value) {
        return new long[] {value};
    }

    public static Object carry(float value) {
        return new long[] {Float.floatToRawIntBits(value)};
    }

    public static Object carry(double value) {
        return new long[] {Double.doubleToRawLongBits(value)};
    }
}
