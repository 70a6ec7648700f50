package dev.hookweave.ref;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A method or a replacement that returns a value and has three parameters, counting the receiver of an unbound reference. */
@FunctionalInterface
public interface F3<
                A extends @Nullable Object,
                B extends @Nullable Object,
                C extends @Nullable Object,
                R extends @Nullable Object>
        extends Serializable {
    /** Runs it. */
    R apply(A a, B b, C c) throws Throwable;
}
