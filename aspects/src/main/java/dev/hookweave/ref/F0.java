package dev.hookweave.ref;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A method or a replacement that returns a value and has no parameters. */
@FunctionalInterface
public interface F0<R extends @Nullable Object> extends Serializable {
    /** Runs it. */
    R apply() throws Throwable;
}
