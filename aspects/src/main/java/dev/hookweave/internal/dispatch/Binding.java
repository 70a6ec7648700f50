package dev.hookweave.internal.dispatch;

import dev.hookweave.Callback;
import dev.hookweave.Hook;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One callback at one step of some members of one subject. For a single callback it is also the user's handle. */
final class Binding implements Hook {
    final Step step;

    /** A {@code Callback}, {@code Sink} or {@code Interceptor}, as the step demands. */
    final Object action;

    final Modifiers modifiers;
    final @Nullable Owner owner;
    final @Nullable Owner keeper;
    final String origin;

    // Derived from the above, to save the call path some loads.
    final boolean admitsEveryCall;
    final boolean logsFailures;
    final boolean takesValue;

    /** The action, if it is a callback that needs only to be called. */
    final @Nullable Callback<Object> plainCallback;

    // These change only under the registry's lock, before the change is published to the call path.
    volatile Selector selector;
    volatile @Nullable Home home;
    volatile long order;
    volatile boolean closed;

    /** The handle that it shares with the other callbacks of its registration. */
    volatile @Nullable Hook handle;

    /** Whether a call has used up a {@code once}. */
    volatile boolean spent;

    private @Nullable Chain alone;

    @SuppressWarnings("unchecked") // The selection's type parameter has checked the receiver.
    Binding(
            Step step,
            Object action,
            Selector selector,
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
    Chain alone() {
        Chain chain = alone;
        if (chain == null) {
            chain = new Chain(null, List.of(this), null, null);
            alone = chain;
        }
        return chain;
    }

    boolean runs(Object callback) {
        return Adapters.callbackOf(action) == callback;
    }

    /** Whether the two are one hook wherever their selectors overlap, given the same subject. */
    boolean duplicates(Binding other) {
        return step == other.step
                && Adapters.areSame(action, other.action)
                && owner == other.owner
                && keeper == other.keeper
                && modifiers.areSameAs(other.modifiers);
    }

    boolean isOnObject() {
        return home instanceof ObjectHome;
    }

    boolean isFromBehavior() {
        return owner != keeper;
    }

    /** Takes members away, and closes it when none is left. */
    void subtract(Selector removed) {
        Selector left = selector.minus(removed);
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
        Home in = home;
        return !closed && (in == null || in.isAlive());
    }

    /** Its subject, modifiers and owners. */
    String particulars() {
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
