package dev.hookweave.internal.platform;

import java.lang.invoke.MethodHandles;
import java.security.ProtectionDomain;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The few operations that the JDK keeps to itself and the agent needs. Only the agent provides them. */
public abstract class Internals {
    private static volatile @Nullable Internals provided;

    /** Initialised on first use, after the agent has provided the instance, which is then a constant to the JIT. */
    private static final class Constant {
        static final Internals INSTANCE = Objects.requireNonNull(provided);
    }

    public static void provide(Internals internals) {
        provided = internals;
    }

    public static boolean isProvided() {
        return provided != null;
    }

    public static Internals get() {
        return Constant.INSTANCE;
    }

    /** Where the class's own field of this name lies, or -1 if the loaded class has none. */
    public abstract long offsetOf(Class<?> type, String field);

    /** A volatile read. For a static field the holder is the class. */
    public abstract @Nullable Object read(Object holder, long offset);

    /** A volatile write, also to a final field. */
    public abstract void write(Object holder, long offset, @Nullable Object value);

    /** Defines a class in a loader, or in the JDK's if that is null. */
    public abstract Class<?> define(@Nullable ClassLoader loader, @Nullable ProtectionDomain domain, byte[] bytes);

    /** The JVM's own arguments, from the command line and the environment. */
    public abstract String[] jvmArguments();

    /** How often the class or one of its superclasses has been redefined since the class was loaded. */
    public abstract int redefinitions(Class<?> type);

    /** Defines and initialises a hidden class beside another, in which the JVM heeds the JDK's hints to the JIT. */
    public abstract Class<?> defineWithHints(Class<?> neighbour, byte[] bytes, Object classData);

    /** A thread's id, whatever its class makes of {@code getId()}. */
    public abstract long idOf(Thread thread);

    /** Access to every member of every class. */
    public abstract MethodHandles.Lookup trustedLookup();
}
