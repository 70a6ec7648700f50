package dev.hookweave.internal.registry.store;

import dev.hookweave.Hook;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.hook.PerMember;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.hook.Slot;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.select.MemberSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A registration as the registry keeps it. A million objects may have one each, so it has few fields. */
@SuppressWarnings("ReferenceEquality") // Callbacks are compared by identity.
public class StandingHook extends Registration implements HookSet {
    private final Ownership ownership;

    public volatile @Nullable HookStore store;
    public volatile boolean closed;

    /** The handle that it shares with the other callbacks of its registration. */
    public volatile @Nullable Hook handle;

    public StandingHook(
            Step step,
            Object action,
            MemberSet members,
            Modifiers modifiers,
            Marks marks,
            @Nullable Owner owner,
            @Nullable Owner keeper,
            String origin) {
        super(step, action, members, modifiers, marks, origin);
        this.ownership = Ownership.of(owner, keeper);
    }

    /** What a shared chain keeps in place of this hook, for the messages that name it. */
    public StandingHook standIn(Slot slot) {
        return new StandingHook(step, slot, members, Modifiers.NONE, Marks.NONE, owner(), null, origin);
    }

    @Override
    public @Nullable Owner owner() {
        return ownership.owner();
    }

    @Nullable
    public Owner keeper() {
        return ownership.keeper();
    }

    /** Whether this is the callback by which the user removes the hook. */
    public boolean hasCallback(Object callback) {
        return callback() == callback;
    }

    @Override
    public List<StandingHook> all() {
        return List.of(this);
    }

    @Override
    public boolean isOnObject() {
        HookStore in = store;
        return in != null && in.isOfAnObject();
    }

    @Override
    protected boolean standsBeside(Registration other) {
        return other instanceof StandingHook that
                && store == that.store
                && (this instanceof BoundHook) == (that instanceof BoundHook)
                && owner() == that.owner()
                && keeper() == that.keeper();
    }

    @Override
    public void close() {
        Removal.close(List.of(this));
    }

    @Override
    public boolean isActive() {
        HookStore in = store;
        return isOpen() && (in == null || in.isAlive());
    }

    public boolean isOpen() {
        return !closed && !isSpent();
    }

    public boolean isFromBehavior() {
        return owner() != keeper();
    }

    /** Whether it is one of Hookweave's own, which no list shows. */
    public boolean isInternal() {
        return step == Step.MARK || action instanceof Marks.Supporting;
    }

    /** Whether it can change what a member that it selects does. This may run a pointcut's matcher. */
    public boolean alters(Declared member) {
        return step.alters() && (!(action instanceof PerMember varying) || varying.alters(member));
    }

    /** Its subject, modifiers and owners. */
    public String particulars() {
        return "on " + (store == null ? "no target" : store) + ", " + modifiers
                + (owner() == null ? "" : ", " + owner())
                + (isFromBehavior() && keeper() != null ? ", " + keeper() : "");
    }

    @Override
    public String toString() {
        List<Declared> listed = members.listed();
        Object what = action instanceof PerMember
                ? action
                : step + " " + (!members.hasFilter() && listed.size() <= 3 ? listed : "many methods");
        return what + " " + particulars() + ", registered at " + origin;
    }
}
