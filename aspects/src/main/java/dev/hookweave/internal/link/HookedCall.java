package dev.hookweave.internal.link;

import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/** The closure that the advice receives. Its state is the receiver, if there is one, and then the boxed arguments. */
public abstract class HookedCall extends AroundClosure {
    protected HookedCall(@Nullable Object[] state) {
        super(state);
    }

    /** Runs the call's hooks and its body. Checked exceptions pass through undeclared. */
    public abstract @Nullable Object dispatch();
}
