package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.hook.BoundChain;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.ChainLink;
import dev.hookweave.internal.hook.InAnyCallback;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.HooksField;
import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.registry.objects.HookedReceivers;
import dev.hookweave.internal.registry.objects.ObjectHooks;
import dev.hookweave.internal.registry.store.RegistryLock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One method, constructor or use that a hook has reached, or whose woven code has run. */
@SuppressWarnings("ReferenceEquality") // Chains are compared by identity.
public final class Site {
    /** The call path's end of a site. Its methods are called under the registry's lock. */
    public interface Code {
        /** The site's flags have changed, or, if so said, its class-wide hooks. */
        void update(boolean classHooksChanged);
    }

    /** Whether an {@link InAnyCallback} hook has ever been registered. */
    public static volatile boolean anyFiresInCallbacks;

    /** Whether the JDK's code has ever had a site. Until then no hook can see the calls that Hookweave makes there. */
    public static volatile boolean anyInJdk;

    public final Declared member;

    /** Where every receiver keeps its hooks, or {@link HooksField#NONE} if that depends on its class. */
    public final long field;

    final Sites sites;
    final AttachedHooks attached;

    /** It stays empty if the site has a {@link #field}. */
    public final HookedReceivers receivers = new HookedReceivers();

    // What a call must look for. Each stays set for a moment after it is needed, as a change discards compiled code.
    public volatile boolean hasClassHooks;
    public volatile boolean hasObjectHooks;

    /** Whether a hook has ever wrapped the method, so that a call may be a {@code proceed}. */
    public volatile boolean reenters;

    /** Whether an {@link InAnyCallback} hook has ever stood here. */
    public volatile boolean firesInCallbacks;

    /** Whether the method is known to have its guard. */
    volatile boolean guarded;

    /** Replaced at each change of the class-wide hooks, so its identity tells a call whether they have changed. */
    volatile ChainCache chains;

    private volatile @Nullable Code code;

    Site(Sites sites, Declared member, long field) {
        this.sites = sites;
        this.member = member;
        this.field = field;
        this.chains = new ChainCache(this, false);
        this.attached = new AttachedHooks(this);
        noteIfInJdk(member);
    }

    private static void noteIfInJdk(Declared member) {
        if (member.place == null ? member.isInJdk() : member.place.isInJdk()) {
            anyInJdk = true;
        }
    }

    public @Nullable Code code() {
        return code;
    }

    /** Returns the code that stands afterwards, which is up to date. */
    public Code connect(Code fresh) {
        synchronized (RegistryLock.LOCK) {
            Code known = code;
            if (known == null) {
                fresh.update(false);
                code = fresh;
            }
            return known != null ? known : fresh;
        }
    }

    /** As {@link #hooks}, for a static member, whose receiver is null, or a site that had no hooks on objects. */
    public @Nullable Object classHooks(@Nullable Object self) {
        Chain chain = chains.chain(self == null ? member.owner : self.getClass());
        return self != null && hasObjectHooks ? hooks(self, field) : chain == Chain.EMPTY ? null : chain;
    }

    /** Those of the class-wide hooks that fire inside the callbacks of JDK methods, or null if there are none. */
    public @Nullable Chain hooksInCallbacks(@Nullable Object self) {
        Chain chain = chains.chain(self == null ? member.owner : self.getClass());
        List<ChainLink> links = new ArrayList<>();
        for (ChainLink link : chain.all()) {
            if (link.hook().action instanceof InAnyCallback) {
                links.add(link);
            }
        }
        return links.isEmpty() ? null : links.size() == chain.all().size() ? chain : Chain.of(links, true);
    }

    /**
     * The hooks that a call on this receiver runs, as a {@link Chain} or a {@link BoundChain}, or null if there are none.
     * The field is this site's, passed as a constant.
     *
     * <p>The class-wide hooks and the object's own are read one after the other. They have stood together if the
     * object's chain was made for the class-wide ones that were read, or if those are still the same afterwards.
     */
    public @Nullable Object hooks(Object self, long knownField) {
        ChainCache cache = chains;
        ObjectHooks own = knownField != HooksField.NONE ? inField(self, knownField) : receivers.hooksOf(self);
        if (own == null) {
            return withoutOwnHooks(self, cache);
        }
        return own.madeFor == cache && own.chain != Chain.EMPTY ? own : withOwnHooks(self, own, cache);
    }

    /**
     * The chain that this receiver shares with others, or null if it shares none. It holds no callback of any object,
     * and no class-wide hook, so the call path may make it a constant.
     */
    public @Nullable Chain sharedChain(Object self) {
        ChainCache cache = chains;
        return !cache.hasHooks && hooks(self, field) instanceof BoundChain bound && cache.shared.contains(bound.chain)
                ? bound.chain
                : null;
    }

    private @Nullable Object withoutOwnHooks(Object self, ChainCache cache) {
        Chain chain = cache.chain(self.getClass());
        return cache != chains ? ObjectChains.build(this, self) : chain == Chain.EMPTY ? null : chain;
    }

    private @Nullable Object withOwnHooks(Object self, ObjectHooks own, ChainCache cache) {
        BoundChain known = own.chainFor(cache);
        return known == null ? ObjectChains.build(this, self) : known.chain == Chain.EMPTY ? null : known;
    }

    private static @Nullable ObjectHooks inField(Object self, long field) {
        if (Internals.get().read(self, field) instanceof ObjectHooks hooks) {
            if (hooks.belongsTo(self)) {
                return hooks;
            }
            ObjectHooks.disown(self);
        }
        return null;
    }
}
