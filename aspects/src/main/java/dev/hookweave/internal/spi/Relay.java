package dev.hookweave.internal.spi;

import dev.hookweave.internal.platform.ForceInline;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that woven code names. The agent defines this class again as {@link Names#RELAY}, which every class loader finds
 * and every module reads. So it names only JDK types, and has no lambdas or nested classes.
 *
 * <p>An instance is either the handler of one method, or one call that the handler has made. Woven code writes a call's
 * first arguments into the fields one by one, because the JIT of JDK 17 does not reliably remove an array of boxes.
 * Nothing changes the fields afterwards; they are not final only because that would put barriers in the JIT's way.
 */
@SuppressWarnings({"NullAway.Init", "unchecked"})
public abstract class Relay {
    private static volatile BiFunction<Class<?>, String, CallSite> callSites;
    private static volatile IntFunction<Object> handlers;
    private static volatile Consumer<Object> copies;
    private static volatile Supplier<Function<Object[], CallSite>> references;

    /** The current handlers of the JDK's methods, by their numbers, as far as they are known. */
    private static volatile @Nullable Object[] ofTheJdk = new Object[16];

    /** Gets the calls that the agent adds to {@code ClassLoader}. It is set before they are added. */
    public static volatile Object definitions;

    public @Nullable Object reference0;
    public @Nullable Object reference1;
    public @Nullable Object reference2;
    public @Nullable Object reference3;
    public long bits0;
    public long bits1;
    public long bits2;
    public long bits3;

    /** The arguments that have no field of their own, boxed. */
    public @Nullable Object @Nullable [] more;

    /** For a use, the object whose method holds it, if there is one. */
    public @Nullable Object caller;

    /** Of a use's handler. On null no hook fires, and the instruction fails as it would have. */
    @ForceInline
    public final @Nullable Object hooksOfUse(@Nullable Object self) {
        return self == null ? null : hooks(self);
    }

    /** Of the handler of a use that has no receiver. */
    @ForceInline
    public final @Nullable Object hooksOfUse() {
        return hooks(null);
    }

    /** Of a handler: the hooks that a call on this receiver runs, or null if the body runs alone. */
    public abstract @Nullable Object hooks(@Nullable Object self);

    /** Of a handler: whether to {@link #enter} a call with these hooks, which may be null. */
    public abstract boolean watchesEntry(@Nullable Object hooks);

    /** Of a handler: whether to report that the body has {@link #failed}, for what the hooks are by then. */
    public abstract boolean watchesFailure(@Nullable Object hooks);

    /**
     * Of a handler: whether a hook can read the receiver or the arguments when the body has ended, for what the hooks
     * are by then. If not, the call for {@link #returned} or {@link #failed} may get null for each reference.
     */
    public abstract boolean keepsArguments(@Nullable Object hooks);

    /** Of a handler: a call without its arguments, for what {@link #hooks} or {@link #enter} has returned. */
    public abstract Object call(Object hooks, @Nullable Object self);

    /**
     * Runs the hooks that come before the body.
     *
     * @return a relay if the woven code is to return {@link #around} instead of running the body, null if the body's
     *     end concerns no hook, and otherwise what to make the call for {@link #returned} or {@link #failed} from
     */
    public abstract @Nullable Object enter() throws Throwable;

    /** Runs the interceptors and all that follows them, and returns the result, boxed. */
    public abstract @Nullable Object around() throws Throwable;

    /** Runs the hooks for a body that has returned a reference, or a primitive with these bits. */
    public abstract void returned(@Nullable Object reference, long bits) throws Throwable;

    /** Runs the hooks for a body that has thrown. If this returns, the woven code throws the failure again. */
    public abstract void failed(Throwable failure) throws Throwable;

    /** Called once, before any class is woven. The linker serves the static methods below. */
    public static synchronized void connect(Object linker) {
        if (callSites == null) {
            copies = (Consumer<Object>) linker;
            references = (Supplier<Function<Object[], CallSite>>) linker;
            handlers = (IntFunction<Object>) linker;
            callSites = (BiFunction<Class<?>, String, CallSite>) linker;
        }
    }

    /** Bootstraps the {@code invokedynamic} that gives a method its current handler. */
    public static CallSite link(MethodHandles.Lookup caller, String name, MethodType type) {
        return callSites.apply(caller.lookupClass(), name);
    }

    /** Bootstraps a method reference that is a use. The constants are its key, its own bootstrap method, and that one's. */
    public static CallSite linkReference(
            MethodHandles.Lookup caller, String name, MethodType type, Object... constants) {
        return references.get().apply(new Object[] {caller, name, type, constants});
    }

    /** Follows an {@code invokedynamic} that names no member. At first that gives no handler, but a way to find it. */
    @ForceInline
    public static Object identify(Object given, int digest) {
        return given instanceof Relay ? given : ((IntFunction<Object>) given).apply(digest);
    }

    /** The current handler of a method that cannot use {@code invokedynamic}. */
    public static Object handler(int number) {
        @Nullable Object[] known = ofTheJdk;
        Object handler = number < known.length ? known[number] : null;
        return handler != null ? handler : handlers.apply(number);
    }

    /** Spares {@link #handler} the linker. Only for a class that is never unloaded, as this keeps the handler. */
    public static synchronized void publish(int number, Object handler) {
        @Nullable Object[] known = ofTheJdk;
        if (number >= known.length) {
            known = new Object[number * 2];
            System.arraycopy(ofTheJdk, 0, known, 0, ofTheJdk.length);
        }
        known[number] = handler;
        ofTheJdk = known;
    }

    /** {@code ClassLoader} is about to define a class. Returns the class to answer with instead, if there is one. */
    public static @Nullable Class<?> defining(ClassLoader loader, @Nullable String name) {
        return ((BiFunction<ClassLoader, @Nullable String, @Nullable Class<?>>) definitions).apply(loader, name);
    }

    /** The JVM is about to list a class. */
    public static void listing(Class<?> type) {
        ((Consumer<Class<?>>) definitions).accept(type);
    }

    /** {@code ClassLoader} is about to return a class that it has defined. */
    public static void defined(ClassLoader loader, Class<?> type) {
        ((BiConsumer<ClassLoader, Class<?>>) definitions).accept(loader, type);
    }

    /** Told of each result of {@code clone()} in the class of a hooked object. */
    public static @Nullable Object copied(@Nullable Object copy) {
        if (copy != null) {
            copies.accept(copy);
        }
        return copy;
    }
}
