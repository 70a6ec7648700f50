package dev.hookweave.internal.registry.objects;

import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.select.MemberSet;

/** How many hooks stand on one set of members, among the instances of one class. Guarded by the registry's lock. */
public abstract class HookCount {
    /** Never too few. The hooks of collected objects count until their table counts afresh. */
    public int hooks;

    /** Makes the calls of these members look for the hooks of their receivers. */
    protected abstract void arm(Step step);

    /** The count for other members of the object's class. */
    protected abstract HookCount forOthers(MemberSet members, Object object);
}
