package dev.hookweave.internal.registry.store;

import org.jspecify.annotations.Nullable;

/**
 * In whose name a hook stands. It is one object, which hooks share, so that each of them is smaller.
 *
 * @param owner the group, test or behavior whose hook it is, for telling duplicates and for {@code remove}
 * @param keeper the group or test that removes the hook when it closes
 */
record Ownership(@Nullable Owner owner, @Nullable Owner keeper) {
    private static final Ownership NONE = new Ownership(null, null);

    static Ownership of(@Nullable Owner owner, @Nullable Owner keeper) {
        return owner != keeper ? new Ownership(owner, keeper) : owner == null ? NONE : owner.alone;
    }
}
