package dev.hookweave.internal.spi;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How methods are made hookable. This is all that the registry and the call path know of the agent, or of
 * AspectJ's weaver in its place.
 *
 * <p>The methods with a body describe a weaver that has done all its work before any hook is made.
 */
public abstract class Weaving {
    private static volatile @Nullable Weaving installed;

    /** The first stays, since all that is known of the classes so far has come from it. */
    public static synchronized void install(Weaving weaving) {
        installed = installed != null ? installed : weaving;
    }

    public static boolean isInstalled() {
        return installed != null;
    }

    public static Weaving get() {
        return Objects.requireNonNull(installed, "the agent is not running");
    }

    /** Whether this is Hookweave's own agent, which takes options and can weave the JDK. */
    public abstract boolean isAgent();

    public abstract Outcome outcome(Class<?> type);

    /** The same object each time, which later weaving adds to. */
    public abstract WeaveInfo weaveInfo(Class<?> type);

    public abstract Class<?>[] loadedClasses();

    /**
     * For a weaver that does not reach every class: the class of this name or, if the name ends in a dot, a class of that
     * package, a woven one if there is any. It may have to be loaded.
     */
    public @Nullable Class<?> sample(String name) {
        return null;
    }

    /**
     * Gives members guards, or notes in their class's {@link WeaveInfo} why that cannot be done. The caller holds no lock, as
     * this can load classes. If it throws, guards that the classes had before may be gone.
     */
    public void guard(Map<Class<?>, Set<String>> keys) {}

    /** Comes before a hook can fire. With {@code inJdk}, it is one that can reach a class of the JDK. */
    public void prepare(boolean inJdk) {}

    /** Follows an attach by the program itself. Weaves the uses that its loaded classes would have got as they loaded. */
    public void weaveEarlyUses() {}

    /** Completes a class's {@link WeaveInfo} without changing the class. */
    public void inspect(Class<?> type) {}

    /**
     * Notes that a class needs its guards no longer, and returns whether to {@link #restore} it. This takes no lock
     * that is held for long, so it can be one step with the caller's decision.
     */
    public boolean forget(Class<?> type) {
        return false;
    }

    /** Takes the guards that nothing has asked for since {@link #forget} out of these classes. */
    public void restore(List<Class<?>> types) {}

    /**
     * Runs a registration's search of the {@link #loadedClasses}, after its {@link Interest} has been added. A class that
     * the search cannot see yet gets the hooks by that interest.
     */
    public void reachLoaded(Runnable search) {
        search.run();
    }

    /** Comes before a constructor first runs. Waits for the guards of the methods that its class inherits. */
    public void awaitInherited() {}

    /** The fields and methods that the code of a loaded class can use. This loads no class. */
    public List<MemberReference> references(Class<?> type) {
        return List.of();
    }

    /** The binary names of a class and all its supertypes, or null if some are unknown. It loads none of the program's. */
    public @Nullable Set<String> lineage(@Nullable ClassLoader loader, String name) {
        return null;
    }

    /** The uses in a loaded class that the {@link UsePattern}s with these keys match. This reads its class file. */
    public List<Use> uses(Class<?> type, Set<String> patterns) {
        return List.of();
    }

    /** The bytes of a loaded class as the JVM has them, if they can be had. */
    public byte @Nullable [] classFile(Class<?> type) {
        return null;
    }

    /** The options that have matched no class so far, as they were given. */
    public List<String> unmatchedOptions() {
        return List.of();
    }
}
