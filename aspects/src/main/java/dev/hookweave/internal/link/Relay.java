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
     *     {@code CallSite}, and a {@code Predicate} that is its guard
     * @param onCopy is told of each result of {@code clone()}
     * @return what the advice answers to have the woven code run the body itself
     */
    public static synchronized Object connect(
            BiFunction<Class<?>, Integer, Object> siteOfMember, Consumer<Object> onCopy) {
        if (sites == null) {
            copies = onCopy;
            sites = siteOfMember;
        }
        return new Relay();
    }

    /** Bootstraps a member's guard, {@code (Object)boolean}, or its {@link Names#ENTRY} to the advice. */
    public static CallSite link(Lookup caller, String index, MethodType type) {
        return ((Function<MethodType, CallSite>) site(caller, Integer.parseInt(index))).apply(type);
    }

    /** The guard, for class files too old for {@code invokedynamic}. */
    public static boolean armed(@Nullable Object self, Lookup caller, int index) {
        return ((Predicate<@Nullable Object>) site(caller, index)).test(self);
    }

    /** The entry to the advice, for class files too old for {@code invokedynamic}. */
    public static Object enter(
            Object self,
            Object r0,
            Object r1,
            Object r2,
            Object r3,
            long b0,
            long b1,
            long b2,
            long b3,
            Object[] more,
            Lookup caller,
            int index)
            throws Throwable {
        CallSite entry = ((Function<MethodType, CallSite>) site(caller, index)).apply(MethodType.genericMethodType(0));
        return (Object) entry.getTarget().invokeExact(self, r0, r1, r2, r3, b0, b1, b2, b3, more);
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
}
