package dev.hookweave.internal.registry.store;

import dev.hookweave.internal.select.MemberSet;

/**
 * Where the hooks of one subject stand. A change holds for the calls that begin once the registry's lock is released.
 * All but the two tests need that lock.
 */
public interface HookStore {
    HookSet hooks();

    boolean isOfAnObject();

    boolean isAlive();

    void add(StandingHook hook);

    /** Gives a hook other members, or the same ones after its order has changed. */
    void update(StandingHook hook, MemberSet members);

    /** It may be called twice, and for a hook whose adding a full stack has cut short. */
    void remove(StandingHook hook);
}
