package dev.hookweave.internal.request;

import dev.hookweave.HookException;
import dev.hookweave.internal.backend.ajc.AspectjWeaving;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Refusals;

/** Makes sure that something weaves: the agent, or AspectJ's weaver in its place. */
public final class Backend {
    private Backend() {}

    /** Throws {@link HookException} if nothing does. The type that is to be hooked may be the only sign of AspectJ's weaver. */
    static void require(Class<?> hooked) {
        if (!AspectjWeaving.startIfNeeded(hooked)) {
            throw new HookException(Refusals.noAgent());
        }
    }

    /** Reading a pointcut looks at the loaded classes, which only a backend can list. */
    public static Query pointcut(String expression) {
        require(Object.class);
        return Query.pointcut(expression);
    }
}
