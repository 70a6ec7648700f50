package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.HooksField;
import dev.hookweave.internal.platform.Internals;
import org.jspecify.annotations.Nullable;

/** One method, constructor or field that a hook has reached, or whose woven code has run. */
@SuppressWarnings("ReferenceEquality") // Chains are compared by identity.
public final class Site {
    /** Tokens run from one to this power of two. */
    public static final int TOKENS = 1 << 30;

    /** The call path's end of a site. Its methods are called under the registry's lock. */
    public interface Code {
        /** The site's flags have changed, or, if so said, its class-wide hooks. */
        void update(boolean classHooksChanged);
    }

    public final Declared member;

    /** Where every receiver keeps its hooks, or {@link HooksField#NONE} if that depends on its class. */
    public final long field;

    final int number;
    final Sites sites;
    final Arming arming;

    /** It stays empty if the site has a {@link #field}. */
    public final HookedReceivers receivers = new HookedReceivers();

    // What a call must look for. Each stays set for a moment after it is needed, as a change discards compiled code.
    public volatile boolean hasClassHooks;
    public volatile boolean hasObjectHooks;

    /** Whether a hook has ever wrapped the method, so that a call may be a {@code proceed}. */
    public volatile boolean reenters;

    /**
     * What a {@code proceed} leaves for the guard. It is renewed each time that the site is armed, as the token of a
     * late {@code proceed} into an idle method is not used up, and must not be mistaken later.
     */
    public int token = -1;

    /** Whether the method is known to have its guard. */
    volatile boolean guarded;

    volatile @Nullable ChainCache chains;

    /** Counts the writes of {@link #chains}, and follows each under the registry's lock. */
    volatile int classChanges;

    private volatile @Nullable Code code;

    Site(Sites sites, Declared member, int number) {
        this.sites = sites;
        this.member = member;
        this.number = number;
        // A guard at a virtual call also sees receivers of unrelated classes.
        this.field = member.isVirtual() && member.isGuardedAtItsUses() ? HooksField.NONE : sites.field;
        this.arming = new Arming(this);
    }

    public @Nullable Code code() {
        return code;
    }

    /** Returns the code that stands afterwards, which is up to date. */
    public Code connect(Code fresh) {
        synchronized (Registry.LOCK) {
            Code known = code;
            if (known == null) {
                fresh.update(false);
                code = fresh;
            }
            return known != null ? known : fresh;
        }
    }

    /** The class-wide hooks for a receiver, which is null for a static member. */
    public Chain classWide(@Nullable Object self) {
        Class<?> receiver = self == null ? member.owner : self.getClass();
        ChainCache cache = chains;
        return cache == null ? Chain.EMPTY : cache.chain(receiver);
    }

    /**
     * As {@link #withOwnHooks}, for a site with both kinds of hook. They are read one after the other, so it looks again
     * if the class-wide ones have changed meanwhile: the two may never have stood together.
     */
    public @Nullable Chain bothKinds(Object self, long knownField) {
        while (true) {
            int changes = classChanges;
            Chain chain = withOwnHooks(self, classWide(self), knownField);
            if (changes == classChanges) {
                return chain;
            }
        }
    }

    /** All the hooks for a receiver, or null if there are none. The field is this site's, passed as a constant. */
    public @Nullable Chain withOwnHooks(Object self, Chain classWide, long knownField) {
        ObjectHooks hooks = knownField != HooksField.NONE ? inField(self, knownField) : receivers.hooksOf(self);
        return hooks != null ? hooks.chain(this, classWide, self) : classWide == Chain.EMPTY ? null : classWide;
    }

    private static @Nullable ObjectHooks inField(Object self, long field) {
        if (Internals.get().read(self, field) instanceof ObjectHooks hooks) {
            if (hooks.link.refersTo(self)) {
                return hooks;
            }
            ObjectHooks.disown(self);
        }
        return null;
    }
}
