package dev.hookweave.internal.spi;

import dev.hookweave.internal.pointcut.TypeOutline;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What standing hooks need of the classes that are yet to be loaded. Weaving asks it while a class loads. */
public interface Interest {
    /** The binary name of the hooked type, or null for a pointcut. */
    @Nullable
    String typeName();

    /**
     * A test on the names of the methods that need a guard, or null if none does. It runs no user code and loads no
     * class. If there is a hooked type, the class is a subtype of it, as far as anyone can tell.
     */
    @Nullable
    Predicate<String> methodsIn(TypeOutline type, Outcome outcome);

    /** Whether a subtype needs a method of this {@link Descriptors#nameAndArity}, be it declared or inherited. */
    boolean isImplementedBy(String nameAndArity);

    /** Says that a hook passes over an implementation. */
    void missed(String className, String method, String why);

    /** Brings all standing hooks to a loaded class. */
    void reach(Class<?> loaded);

    /** Whether it must be {@linkplain #reach brought} to the class once that is defined, whatever guards the class got. */
    default boolean awaits(TypeOutline type) {
        return false;
    }

    /** Whether a pointcut may match the lambda body or static initialiser of this name, in a class with such methods. */
    default boolean mayMatchGenerated(TypeOutline type, String method) {
        return false;
    }

    /** Whether it is about uses, which any class may hold. Such an interest has no hooked type. */
    default boolean concernsUses() {
        return false;
    }

    /** The keys of the {@link UsePattern}s that the class needs. It runs no user code and loads no class. */
    default Set<String> usesIn(Caller type, Outcome outcome) {
        return Set.of();
    }
}
