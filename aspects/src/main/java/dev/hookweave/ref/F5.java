package dev.hookweave.ref;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A method or a replacement that returns a value and has five parameters, counting the receiver of an unbound reference. */
@FunctionalInterface
public interface F5<
                A extends @Nullable Object,
                B extends @Nullable Object,
                C extends @Nullable Object,
                D extends @Nullable Object,
                E extends @Nullable Object,
                R extends @Nullable Object>
        extends Serializable {
    /** Runs it. */
    R apply(A a, B b, C c, D d, E e) throws Throwable;
}
