package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.hook.BoundChain;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.ChainLink;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.registry.objects.DetachedHook;
import dev.hookweave.internal.registry.objects.ObjectHooks;
import dev.hookweave.internal.registry.objects.ObjectTable;
import dev.hookweave.internal.registry.store.RegistryLock;
import dev.hookweave.internal.registry.store.StandingHook;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the chain for a call on an object whose own hooks, or whose class-wide ones, have changed. */
@SuppressWarnings("ReferenceEquality") // Caches and chains are compared by identity.
final class ObjectChains {
    private ObjectChains() {}

    /** Null if no hook runs. */
    static @Nullable BoundChain build(Site site, Object self) {
        try (OwnWork work = OwnWork.begin()) {
            ThreadState thread = ThreadState.current();
            boolean undecided = thread.undecided;
            thread.undecided = false;
            try {
                BoundChain bound = build(site, self, thread);
                return bound.chain == Chain.EMPTY ? null : bound;
            } finally {
                thread.undecided |= undecided;
            }
        }
    }

    /**
     * Both kinds of hook are listed in one step, so they have stood together, whatever changes later. Filters are user
     * code, so the chain is built outside the lock, and kept only if nothing has changed meanwhile.
     */
    private static BoundChain build(Site site, Object self, ThreadState thread) {
        ObjectTable table = ObjectTable.of(self.getClass());
        ChainCache cache;
        ObjectHooks own;
        List<StandingHook> hooks;
        synchronized (RegistryLock.LOCK) {
            cache = site.chains;
            own = table.hooksOf(self);
            hooks = site.attached.classHooks();
            if (own != null) {
                hooks.addAll(ChainCache.openAmong(own.hooks.all()));
            }
        }
        List<StandingHook> firing = ChainCache.firing(hooks, site.member, self.getClass());
        List<ChainLink> links = Chain.links(site.member, firing, self);
        BoundChain bound = links.isEmpty() ? new BoundChain(Chain.EMPTY, null) : bind(cache, links, self);
        boolean refersToSelf = false;
        for (StandingHook hook : firing) {
            refersToSelf |= hook instanceof DetachedHook;
        }
        synchronized (RegistryLock.LOCK) {
            if (own != null && table.hooksOf(self) == own && site.chains == cache && !thread.undecided) {
                cache.noteUseBy(table, self);
                table.write(self, refersToSelf ? own.withWeakChain(cache, bound) : own.withChain(cache, bound));
            }
        }
        return bound;
    }

    /** The site must not keep the hooks of a class that may be unloaded before it. */
    private static BoundChain bind(ChainCache cache, List<ChainLink> links, Object self) {
        Declared member = cache.site.member;
        return Declarations.outlives(self.getClass(), member.owner)
                ? cache.shared.bind(member, links)
                : new BoundChain(Chain.of(links, member.isInJdk()), null);
    }
}
