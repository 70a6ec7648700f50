package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Overriding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the chain for a call at one site. What depends on the receiver's class is settled once for each class. */
public final class ChainCache extends ClassValue<ChainCache.Route> {
    /** Held by the receiver's class, so a site keeps neither a subclass nor the hooks on it alive. */
    public static final class Route {
        private final Class<?> receiver;

        /** Null from a change until the next call. */
        private volatile @Nullable Chain chain;

        private Route(Class<?> receiver) {
            this.receiver = receiver;
        }
    }

    private final Site site;
    private volatile boolean hasClassHooks;
    private volatile boolean anyHookedObject;
    private volatile boolean merged;

    /** A short cut for the first class seen. It is set once, so that calls write nothing. */
    private @Nullable Class<?> firstReceiver;

    private volatile @Nullable Chain firstChain;

    // Guarded by the registry's lock.
    private final Set<Route> withChains = Collections.newSetFromMap(new WeakHashMap<>(2));
    private int resets;

    public ChainCache(Site site) {
        this.site = site;
    }

    /** Whether one class is sure to stay loaded as long as another. */
    public static boolean outlives(Class<?> type, Class<?> other) {
        ClassLoader loader = type.getClassLoader();
        return loader == other.getClassLoader() || loader == null || loader == ClassLoader.getSystemClassLoader();
    }

    /** The class-wide hooks among these that run when a call on an instance of {@code receiver} reaches the member. */
    public static Chain classWide(List<Registration> hooks, Declared member, Class<?> receiver) {
        List<Registration> covering = new ArrayList<>();
        if (Overriding.implementation(receiver, member) == member) {
            for (Registration hook : hooks) {
                if (hook.selector.covers(member, receiver) && !Seals.bars(hook, member, receiver)) {
                    covering.add(hook);
                }
            }
        }
        if (covering.size() == 1 && covering.get(0).step.suits(member)) {
            return covering.get(0).alone();
        }
        return covering.isEmpty() ? Chain.EMPTY : new Chain(member, covering, null, null);
    }

    /** The hooks that stand now, for a receiver (null if static) whose slot holds {@code slot}. */
    public Chain chain(@Nullable Object self, @Nullable Object slot) {
        Chain classWide = hasClassHooks ? classWide(self == null ? site.member.owner : self.getClass()) : Chain.EMPTY;
        if (self == null || !(slot instanceof ObjectHooks hooks)) {
            return classWide;
        }
        if (!hooks.home.refersTo(self)) {
            ObjectHooks.disown(self);
            return classWide;
        }
        return hooks.chain(site, classWide);
    }

    /** Whether this is the whole chain for the receiver, as far as a few loads can tell. */
    public boolean surelyRuns(Chain chain, @Nullable Object self) {
        return firstChain == chain && !anyHookedObject && (self == null || self.getClass() == firstReceiver);
    }

    /** Until an object has had a hook here, a call need not read its receiver's slot. */
    public boolean needsSlot() {
        return anyHookedObject;
    }

    public void noteHookedObject() {
        anyHookedObject = true;
    }

    public void noteMerged() {
        merged = true;
    }

    /** Drops the chains, and returns whether an object has merged one with its own. Needs the registry's lock. */
    public boolean reset(boolean classHooksRemain) {
        resets++;
        for (Route route : withChains) {
            route.chain = null;
        }
        withChains.clear();
        firstChain = null;
        hasClassHooks = classHooksRemain;
        return merged;
    }

    @Override
    protected Route computeValue(Class<?> receiver) {
        return new Route(receiver);
    }

    private Chain classWide(Class<?> receiver) {
        Chain chain = receiver == firstReceiver ? firstChain : null;
        if (chain != null) {
            return chain;
        }
        Route route = get(receiver);
        chain = route.chain;
        return chain != null ? chain : build(route);
    }

    /** Selectors may run user code, so the chain is built outside the lock and kept only if nothing changed meanwhile. */
    private Chain build(Route route) {
        List<Registration> hooks;
        int seen;
        synchronized (Registry.LOCK) {
            hooks = site.demand.classHooks();
            seen = resets;
        }
        Chain chain = classWide(hooks, site.member, route.receiver);
        synchronized (Registry.LOCK) {
            if (firstReceiver == null && outlives(route.receiver, site.member.owner)) {
                firstReceiver = route.receiver;
            }
            if (seen == resets) {
                withChains.add(route);
                route.chain = chain;
                if (route.receiver == firstReceiver) {
                    firstChain = chain;
                }
            }
        }
        return chain;
    }
}
