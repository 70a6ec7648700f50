package dev.hookweave.internal.aspect;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The state of one pointcut's {@code cflow} parts on the current thread. The test tells whether a flow is entered. */
public interface Flows extends IntPredicate {
    /** What the innermost entry of a flow has bound to a parameter of the advice. */
    @Nullable
    Object bound(int flow, int slot);
}
