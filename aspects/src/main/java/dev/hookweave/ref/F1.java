package dev.hookweave.ref;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A method or a replacement that returns a value and has one parameter, counting the receiver of an unbound reference. */
@FunctionalInterface
public interface F1<A extends @Nullable Object, R extends @Nullable Object> extends Serializable {
    /** Runs it. */
    R apply(A a) throws Throwable;
}
