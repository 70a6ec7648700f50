package dev.hookweave.internal.call;

import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.registry.objects.HookedReceivers;
import dev.hookweave.internal.registry.sites.FixedChain;
import dev.hookweave.internal.registry.sites.Site;
import org.jspecify.annotations.Nullable;

/**
 * A site as its current handler sees it. Whenever one of these must change, the site gets a new handler.
 *
 * @param token the {@link Token} of the calls that begin under this handler
 * @param onlyHooked for a method of the JDK with no class-wide hook, the objects that have hooks there
 * @param fixed set in a tuned handler whose site has one chain for all its calls
 * @param usual in another tuned handler, the chain that most hooked objects are likely to share
 * @param body in a tuned handler whose hooks can proceed, {@link BodyHandle#get} as a constant
 */
record SiteConstants(
        TunedCallSite callSite,
        Site site,
        Signature signature,
        long field,
        boolean hasClassHooks,
        boolean hasObjectHooks,
        boolean reenters,
        long token,
        @Nullable HookedReceivers onlyHooked,
        @Nullable FixedChain fixed,
        @Nullable Chain usual,
        @Nullable BodyCall body) {
    static SiteConstants of(TunedCallSite callSite) {
        Site site = callSite.site;
        boolean reenters = (site.reenters || callSite.signature.suspends()) && callSite.signature.reentered();
        boolean hasClassHooks = site.hasClassHooks;
        return new SiteConstants(
                callSite,
                site,
                callSite.signature,
                site.field,
                hasClassHooks,
                site.hasObjectHooks,
                reenters,
                callSite.token,
                callSite.signature.inJdk() && !hasClassHooks ? site.receivers : null,
                null,
                null,
                null);
    }

    SiteConstants tuned(@Nullable FixedChain chain, @Nullable Chain shared, @Nullable BodyCall handle) {
        return new SiteConstants(
                callSite,
                site,
                signature,
                field,
                hasClassHooks,
                hasObjectHooks,
                reenters,
                token,
                onlyHooked,
                chain,
                shared,
                handle);
    }

    boolean hasSameFlagsAs(SiteConstants other) {
        return hasClassHooks == other.hasClassHooks
                && hasObjectHooks == other.hasObjectHooks
                && reenters == other.reenters;
    }

    /** The hooks that stand now for a receiver, which is null for a static member; null if there are none. */
    @Nullable
    Object chain(@Nullable Object self) {
        return hasObjectHooks && self != null ? site.hooks(self, field) : site.classHooks(self);
    }

    /** Whether this is a method of the JDK, and a few loads tell that the receiver has no hooks. */
    boolean isBystanderInJdk(@Nullable Object self) {
        return onlyHooked != null && (self == null || onlyHooked.plainlyLacks(self));
    }

    /** As {@link #chain}, for a method of the JDK, which the look-up itself may call. */
    @Nullable
    Object chainInJdk(@Nullable Object self) {
        ThreadState thread = ThreadState.current();
        if (thread.busy) {
            return site.firesInCallbacks && !thread.ownWork ? chainInCallback(self) : null;
        }
        thread.busy = true;
        try {
            return chain(self);
        } finally {
            thread.busy = false;
        }
    }

    private @Nullable Object chainInCallback(@Nullable Object self) {
        try (OwnWork work = OwnWork.begin()) {
            return site.hooksInCallbacks(self);
        }
    }
}
