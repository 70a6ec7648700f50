package dev.hookweave.internal.hook;

import dev.hookweave.Hook;
import dev.hookweave.internal.select.MemberSet;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One callback at one step of some members of one subject. For a single callback it is also the user's handle. */
public abstract class Registration implements Hook {
    public final Step step;

    /** A {@code Callback}, {@code Sink} or {@code Interceptor}, as the step demands, or a {@link PerMember}. */
    public final Object action;

    public final Modifiers modifiers;
    public final String origin;
    public final Marks marks;

    // These change only under the registry's lock, before the change is published to the call path.
    public volatile MemberSet members;
    public volatile long order;

    /** How many calls its conditions have admitted, if it has {@code times} or {@code skip}. */
    private final @Nullable AtomicLong admitted;

    protected Registration(
            Step step, Object action, MemberSet members, Modifiers modifiers, Marks marks, String origin) {
        this.step = step;
        this.action = action;
        this.members = members;
        this.modifiers = modifiers;
        this.marks = marks;
        this.origin = origin;
        this.admitted = modifiers.count() ? new AtomicLong() : null;
    }

    /** The group, test or behavior whose hook it is. */
    public abstract @Nullable Object owner();

    public abstract boolean isOnObject();

    /** Whether the two have the same subject, and were made in the same name. */
    protected abstract boolean standsBeside(Registration other);

    /** The action for calls on a receiver, which may have to be put back into its lambdas. */
    public Object actionOn(@Nullable Object self) {
        return action;
    }

    /** The same for the conditions. */
    public Modifiers modifiersOn(@Nullable Object self) {
        return modifiers;
    }

    /** The user's object, by which the hook is removed. */
    public Object callback() {
        return Adapters.callbackOf(action);
    }

    /** The loader of the callback's class, if it wants to hear of failures. */
    @Nullable
    FailureListener listener() {
        return callback().getClass().getClassLoader() instanceof FailureListener listener ? listener : null;
    }

    /** Whether the two are one hook wherever their members overlap. */
    public boolean duplicates(Registration other) {
        return step == other.step
                && Adapters.areSame(action, other.action)
                && standsBeside(other)
                && modifiers.areSameAs(other.modifiers);
    }

    /** A hash that never changes, and is the same for {@linkplain #duplicates duplicates} that can still fire. */
    public int likeness() {
        return (System.identityHashCode(callback()) * 31 + System.identityHashCode(owner())) * 31
                + modifiers.likeness();
    }

    /** Whether the calls that it sees are timed. */
    public boolean isTimed() {
        return step == Step.ALWAYS || modifiers.onCompletion;
    }

    /** Whether it has fired as often as {@code times} allows. */
    public boolean isSpent() {
        return admitted != null && modifiers.times > 0 && admitted.get() >= (long) modifiers.skip + modifiers.times;
    }

    /** Whether {@code times} and {@code skip} let it fire for the next call. */
    public boolean firesNextTime() {
        return admitted == null || (admitted.get() >= modifiers.skip && !isSpent());
    }

    /** Counts an admitted call, and returns whether the hook fires for it. The last such call removes the hook. */
    public boolean count() {
        if (admitted == null || (modifiers.times == 0 && admitted.get() >= modifiers.skip)) {
            return true;
        }
        long fired = admitted.incrementAndGet() - modifiers.skip;
        if (fired == modifiers.times && fired > 0) {
            close();
        }
        return fired > 0 && (modifiers.times == 0 || fired <= modifiers.times);
    }
}
