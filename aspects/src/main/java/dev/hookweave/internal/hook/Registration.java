package dev.hookweave.internal.hook;

import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.registry.HookedObject;
import dev.hookweave.internal.registry.Registry;
import dev.hookweave.internal.select.MemberSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One callback at one step of some members of one subject. For a single callback it is also the user's handle. */
public final class Registration implements Hook {
    public final Step step;

    /** A {@code Callback}, {@code Sink} or {@code Interceptor}, as the step demands. */
    public final Object action;

    public final Modifiers modifiers;
    public final @Nullable Owner owner;
    public final @Nullable Owner keeper;
    public final String origin;

    // Derived from the above, to save the call path some loads.
    public final boolean admitsEveryCall;
    public final boolean logsFailures;
    public final boolean takesValue;

    /** The action, if it is a callback that needs only to be called. */
    public final @Nullable Callback<Object> plainCallback;

    // These change only under the registry's lock, before the change is published to the call path.
    public volatile MemberSet selector;
    public volatile @Nullable HookStore home;
    public volatile long order;
    public volatile boolean closed;

    /** The handle that it shares with the other callbacks of its registration. */
    public volatile @Nullable Hook handle;

    /** Whether a call has used up a {@code once}. */
    public volatile boolean spent;

    private @Nullable Chain alone;

    @SuppressWarnings("unchecked") // The selection's type parameter has checked the receiver.
    public Registration(
            Step step,
            Object action,
            MemberSet selector,
            Modifiers modifiers,
            @Nullable Owner owner,
            @Nullable Owner keeper,
            String origin) {
        this.step = step;
        this.action = action;
        this.selector = selector;
        this.modifiers = modifiers;
        this.owner = owner;
        this.keeper = keeper;
        this.origin = origin;
        this.admitsEveryCall = modifiers.admitEveryCall() && Adapters.conditionOf(action) == null;
        this.logsFailures = modifiers.logFailures() && !step.alters();
        this.takesValue = step == Step.RESULT || step == Step.ERROR;
        this.plainCallback = admitsEveryCall && !logsFailures && !takesValue && action instanceof Callback<?>
                ? (Callback<Object>) action
                : null;
    }

    /** The chain of this hook alone. All its sites share it, which keeps it in the processor's cache. */
    public Chain alone() {
        Chain chain = alone;
        if (chain == null) {
            chain = new Chain(null, List.of(this), null, null);
            alone = chain;
        }
        return chain;
    }

    public boolean runs(Object callback) {
        return Adapters.callbackOf(action) == callback;
    }

    /** Whether the two are one hook wherever their selectors overlap, given the same subject. */
    public boolean duplicates(Registration other) {
        return step == other.step
                && Adapters.areSame(action, other.action)
                && owner == other.owner
                && keeper == other.keeper
                && modifiers.areSameAs(other.modifiers);
    }

    public boolean isOnObject() {
        return home instanceof HookedObject;
    }

    public boolean isFromBehavior() {
        return owner != keeper;
    }

    /** Takes members away, and closes it when none is left. */
    public void subtract(MemberSet removed) {
        MemberSet left = selector.minus(removed);
        if (left == null) {
            closed = true;
        } else {
            selector = left;
        }
    }

    @Override
    public void close() {
        Registry.close(List.of(this));
    }

    @Override
    public boolean isActive() {
        HookStore in = home;
        return !closed && (in == null || in.isAlive());
    }

    /** Its subject, modifiers and owners. */
    public String particulars() {
        return "on " + (home == null ? "no target" : home) + ", " + modifiers
                + (owner == null ? "" : ", " + owner)
                + (isFromBehavior() && keeper != null ? ", " + keeper : "");
    }

    @Override
    public String toString() {
        List<Declared> members = selector.members;
        return step + " " + (selector.filter == null && members.size() <= 3 ? members : "many methods") + " "
                + particulars() + ", registered at " + origin;
    }
}
