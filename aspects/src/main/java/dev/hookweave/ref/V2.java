package dev.hookweave.ref;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A void method or a callback with two parameters, counting the receiver of an unbound reference. */
@FunctionalInterface
public interface V2<A extends @Nullable Object, B extends @Nullable Object> extends Serializable {
    /** Runs it. */
    void accept(A a, B b) throws Throwable;
}
