package dev.hookweave.internal.platform;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The few operations that the JDK keeps to itself. Only the agent provides them. Each is optional: on a JDK that lacks
 * what one needs, it warns once and gives the answer that its comment names.
 */
public abstract class Internals {
    /** Stands for an offset or an id that cannot be had. */
    public static final long NONE = -1;

    protected static final int FIRST_JDK_WITH_THREAD_ID = 19;

    protected static final String WITHOUT_HIDDEN_MEMBERS = "your own classes get no hidden members: their constructors"
            + " take only observers, and a callback that refers to its hooked object keeps it alive";

    private static volatile @Nullable Internals provided;

    /** Initialised on first use, after the agent has provided the instance, which is then a constant to the JIT. */
    private static final class Constant {
        static final Internals INSTANCE = Objects.requireNonNull(provided);
    }

    public static boolean isProvided() {
        return provided != null;
    }

    public static Internals get() {
        return Constant.INSTANCE;
    }

    /** Whether a class may be given members: reflection will not show them, and {@link #offsetOf} will find them. */
    public static boolean hidesMembers() {
        return ReflectionFilter.isInstalled();
    }

    /** Where the class's own instance field of this name lies, or {@link #NONE}. */
    public abstract long offsetOf(Class<?> type, String field);

    /** A volatile read, at an offset that {@link #offsetOf} gave. */
    public abstract @Nullable Object read(Object holder, long offset);

    /** A volatile write, at an offset that {@link #offsetOf} gave. */
    public abstract void write(Object holder, long offset, @Nullable Object value);

    /** How often the class or one of its superclasses has been redefined since the class was loaded, or else zero. */
    public abstract int redefinitions(Class<?> type);

    /** Whether the class's initialisation has ended well, or else false. This does not initialise it. */
    public abstract boolean isInitialised(Class<?> type);

    /** A thread's id, whatever its class makes of {@code getId()}, or else {@link #NONE} for every thread. */
    public abstract long idOf(Thread thread);

    /** The names, descriptors and other texts in the constant pool of a loaded class, or else null. */
    public abstract @Nullable List<String> utf8Constants(Class<?> type);

    /** The class, name and descriptor of each field and method that the pool of a loaded class refers to, or else null. */
    public abstract @Nullable List<String[]> memberReferences(Class<?> type);

    /** Whether {@link #offsetOf} finds the fields that there are. */
    protected abstract boolean findsFields();

    /** The JVM's own arguments, from the command line and the environment, or else none. */
    protected abstract String[] jvmArguments();

    /** Defines and initialises a hidden class in which the JVM heeds the JDK's hints to the JIT, or returns null. */
    protected abstract @Nullable Class<?> defineWithHints(Class<?> neighbour, byte[] bytes, Object classData);

    /** The JDK's own lookup, which has access to every member of every class, or else null. */
    protected abstract MethodHandles.@Nullable Lookup trustedLookup();

    /** The lookup of the module to which packages are opened. */
    protected abstract MethodHandles.Lookup ownLookup();

    /** Suppresses a member's access checks, in the name of that module. */
    protected abstract void setAccessible(AccessibleObject member);

    protected static void provide(Internals internals) {
        provided = internals;
    }

    /** The loss is a clause that can follow "so". */
    protected static void warnOfMissing(String internal, String loss) {
        Log.once("warning: this JDK lacks " + internal + " as Hookweave knows it, so " + loss
                + ". Look for a Hookweave that supports Java "
                + Runtime.version().feature() + ".");
    }
}
