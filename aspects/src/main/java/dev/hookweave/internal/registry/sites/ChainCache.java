package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.registry.objects.ChainVersion;
import dev.hookweave.internal.registry.objects.HookedObject;
import dev.hookweave.internal.registry.objects.ObjectTable;
import dev.hookweave.internal.registry.store.RegistryLock;
import dev.hookweave.internal.registry.store.StandingHook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The class-wide chains of one site, until its class-wide hooks change. What depends on the receiver's class is settled
 * once for each class.
 */
@SuppressWarnings("ReferenceEquality") // Chains are compared by identity.
public final class ChainCache extends ChainVersion {
    private static final int MOST_NEAR = 8;

    /** The chain for a class that stays loaded as long as the site does. */
    private record Near(Class<?> receiver, Chain chain) {}

    /** The chain for any other class. That class holds it, so a site keeps neither it nor the hooks on it alive. */
    private static final class Far {
        volatile @Nullable Chain chain;
    }

    final Site site;
    final boolean hasHooks;
    final SharedChains shared = new SharedChains();

    private volatile Near[] near = {};
    private volatile @Nullable ClassValue<Far> far;

    /** Guarded by the registry's lock. */
    private @Nullable Set<Far> filled;

    /** The objects whose own chains hold these hooks. Guarded by the registry's lock. */
    private @Nullable Set<HookedObject> users;

    ChainCache(Site site, boolean hasHooks) {
        super(site.member);
        this.site = site;
        this.hasHooks = hasHooks;
    }

    /** The hooks among these that run when a call on an instance of {@code receiver} reaches the member. */
    public static List<StandingHook> firing(List<StandingHook> hooks, Declared member, Class<?> receiver) {
        List<StandingHook> firing = new ArrayList<>();
        for (StandingHook hook : hooks) {
            if (hook.step != Step.SEAL && hook.members.fires(member, receiver) && !Seals.bars(hook, member, receiver)) {
                firing.add(hook);
            }
        }
        return firing;
    }

    /** A new list, without those whose closing was cut short before they were taken out. */
    static List<StandingHook> openAmong(Collection<StandingHook> hooks) {
        List<StandingHook> open = new ArrayList<>();
        for (StandingHook hook : hooks) {
            if (!hook.closed) {
                open.add(hook);
            }
        }
        return open;
    }

    Chain chain(Class<?> receiver) {
        if (!hasHooks) {
            return Chain.EMPTY;
        }
        Near[] known = near;
        return known.length > 0 && known[0].receiver == receiver ? known[0].chain : lookUp(receiver);
    }

    /** Notes that an object keeps a chain that was made for this cache. Needs the registry's lock, as does the next. */
    void noteUseBy(ObjectTable table, Object object) {
        if (hasHooks) {
            users = users != null ? users : Collections.newSetFromMap(new WeakHashMap<>());
            users.add(table.entryOf(object));
        }
    }

    /** Makes classes and objects let go of the callbacks, which they would otherwise keep until their next call. */
    void clear() {
        if (filled != null) {
            for (Far known : filled) {
                known.chain = null;
            }
        }
        if (users != null) {
            for (HookedObject user : users) {
                user.forgetChains();
            }
        }
    }

    private Chain lookUp(Class<?> receiver) {
        for (Near known : near) {
            if (known.receiver == receiver) {
                return known.chain;
            }
        }
        ClassValue<Far> others = far;
        Chain chain = others == null ? null : others.get(receiver).chain;
        if (chain != null) {
            return chain;
        }
        try (OwnWork work = OwnWork.begin()) {
            ThreadState thread = ThreadState.current();
            boolean undecided = thread.undecided;
            thread.undecided = false;
            try {
                return build(receiver, thread);
            } finally {
                thread.undecided |= undecided;
            }
        }
    }

    /** Filters are user code, so the chain is built outside the lock, and kept only if nothing has changed meanwhile. */
    private Chain build(Class<?> receiver, ThreadState thread) {
        List<StandingHook> hooks;
        synchronized (RegistryLock.LOCK) {
            hooks = site.attached.classHooks();
        }
        List<StandingHook> firing = firing(hooks, site.member, receiver);
        Chain chain = Chain.of(site.member, firing);
        List<StandingHook> mistaken = new ArrayList<>();
        for (StandingHook hook : hooks) {
            if (firing.size() < hooks.size() && hook.members.rulesOut(site.member)) {
                mistaken.add(hook);
            }
        }
        synchronized (RegistryLock.LOCK) {
            if (site.chains == this && !thread.undecided) {
                keep(receiver, chain);
                for (StandingHook hook : mistaken) {
                    site.attached.removeClassHook(hook);
                }
            }
        }
        return chain;
    }

    private void keep(Class<?> receiver, Chain chain) {
        if (near.length < MOST_NEAR && Declarations.outlives(receiver, site.member.owner)) {
            Near[] more = Arrays.copyOf(near, near.length + 1);
            more[near.length] = new Near(receiver, chain);
            near = more;
            return;
        }
        ClassValue<Far> others = far;
        if (others == null || filled == null) {
            filled = Collections.newSetFromMap(new WeakHashMap<>(2));
            others = new FarChains();
            far = others;
        }
        Far entry = others.get(receiver);
        filled.add(entry);
        entry.chain = chain;
    }

    private static final class FarChains extends ClassValue<Far> {
        @Override
        protected Far computeValue(Class<?> receiver) {
            return new Far();
        }
    }
}
