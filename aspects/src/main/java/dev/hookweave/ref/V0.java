package dev.hookweave.ref;

import java.io.Serializable;

/** A void method or a callback with no parameters. */
@FunctionalInterface
public interface V0 extends Serializable {
    /** Runs it. */
    void accept() throws Throwable;
}
