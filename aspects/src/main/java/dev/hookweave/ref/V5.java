package dev.hookweave.ref;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A void method or a callback with five parameters, counting the receiver of an unbound reference. */
@FunctionalInterface
public interface V5<
                A extends @Nullable Object,
                B extends @Nullable Object,
                C extends @Nullable Object,
                D extends @Nullable Object,
                E extends @Nullable Object>
        extends Serializable {
    /** Runs it. */
    void accept(A a, B b, C c, D d, E e) throws Throwable;
}
