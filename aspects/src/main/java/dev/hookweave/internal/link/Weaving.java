package dev.hookweave.internal.link;

import java.lang.reflect.Executable;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What call time may ask of the running agent. */
public abstract class Weaving {
    private static volatile @Nullable Weaving installed;

    public static void install(Weaving weaving) {
        installed = weaving;
    }

    public static boolean isInstalled() {
        return installed != null;
    }

    public static Weaving get() {
        return Objects.requireNonNull(installed, "the agent is not running");
    }

    public abstract Outcome outcome(Class<?> type);

    /** The options that have matched no class so far, as they were given. */
    public abstract List<String> unmatchedOptions();

    public abstract Class<?>[] loadedClasses();

    /** Lets Hookweave reach the private members of a class in a named module. */
    public abstract void open(Class<?> type);

    /**
     * Parses an execution pointcut.
     *
     * @param confinedTo receives the classes, and the packages with a final dot, outside which nothing matches; or
     *     nothing, if the pointcut leaves that open
     * @throws IllegalArgumentException with the position of the fault
     */
    public abstract Predicate<Executable> pointcut(String expression, Collection<String> confinedTo);

    /** Replaces the expectations against which each class is checked as it loads. */
    public abstract void expect(List<Expectation> expectations);
}
