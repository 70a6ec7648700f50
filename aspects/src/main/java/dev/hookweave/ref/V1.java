package dev.hookweave.ref;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A void method or a callback with one parameter, counting the receiver of an unbound reference. */
@FunctionalInterface
public interface V1<A extends @Nullable Object> extends Serializable {
    /** Runs it. */
    void accept(A a) throws Throwable;
}
