package dev.hookweave.internal.platform;

import java.lang.invoke.MethodHandles;
import java.util.List;

/**
 * Turns {@link ForceInline}, {@link DontInline} and {@link Stable} into the JDK's annotations of the same names. The JVM
 * heeds those only in the JDK's own classes and in the hidden classes that {@link #define} makes, and it ignores an
 * annotation that it does not know.
 */
public final class Hints {
    private static final String OWN = "Ldev/hookweave/internal/platform/";
    private static final String JDK = "Ljdk/internal/vm/annotation/";

    private Hints() {}

    /**
     * Defines and initialises a hidden class beside the lookup's class. Without the agent it is an ordinary one.
     *
     * @param lookup what {@link MethodHandles#lookup} gave the caller
     */
    public static Class<?> define(MethodHandles.Lookup lookup, byte[] bytes, Object classData) {
        Class<?> hinted = Internals.isProvided()
                ? Internals.get().defineWithHints(lookup.lookupClass(), translate(bytes), classData)
                : null;
        try {
            return hinted != null
                    ? hinted
                    : lookup.defineHiddenClassWithClassData(bytes, classData, true)
                            .lookupClass();
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** The class file with the JDK's annotations. */
    public static byte[] translate(byte[] bytes) {
        byte[] result = bytes;
        for (String hint : List.of("ForceInline;", "DontInline;", "Stable;")) {
            result = AgentJar.withConstant(result, OWN + hint, JDK + hint);
        }
        return result;
    }
}
