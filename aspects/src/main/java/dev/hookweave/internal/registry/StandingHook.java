package dev.hookweave.internal.registry;

import dev.hookweave.Hook;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.hook.PerMember;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.select.MemberSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A registration as the registry keeps it. Its fields are guarded by the registry's lock, but for the volatile ones. */
public final class StandingHook extends Registration {
    /** Whose hook it is, for telling duplicates and for {@code remove}. */
    final @Nullable Owner owner;

    /** The group or test that removes it when it closes. */
    final @Nullable Owner keeper;

    volatile @Nullable HookStore store;
    volatile boolean closed;

    /** The handle that it shares with the other callbacks of its registration. */
    volatile @Nullable Hook handle;

    /** Its neighbours in the store. */
    @Nullable
    StandingHook older;

    @Nullable
    StandingHook newer;

    // Its place in the store's index.
    @Nullable
    StandingHook previousInBucket;

    @Nullable
    StandingHook nextInBucket;

    int bucket;
    boolean grouped;

    /** Spares most closes a look at the callback and at other hooks, which are rarely in the processor's cache. */
    boolean mayHaveDuplicates;

    /** What its store has done for it and must undo. */
    @Nullable
    Object claim;

    @Nullable
    SupportingMarks support;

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
        this.owner = owner;
        this.keeper = keeper;
    }

    @Override
    public @Nullable Owner owner() {
        return owner;
    }

    @Override
    public boolean isOnObject() {
        return store instanceof ObjectHooks;
    }

    @Override
    protected boolean standsBeside(Registration other) {
        return other instanceof StandingHook that
                && store == that.store
                && owner == that.owner
                && keeper == that.keeper;
    }

    @Override
    public void close() {
        Registry.close(List.of(this));
    }

    @Override
    public boolean isActive() {
        HookStore in = store;
        return isOpen() && (in == null || in.isAlive());
    }

    boolean isOpen() {
        return !closed && !isSpent();
    }

    boolean isFromBehavior() {
        return owner != keeper;
    }

    /** Whether it is one of Hookweave's own, which no list shows. */
    public boolean isInternal() {
        return step == Step.MARK || action instanceof Marks.Supporting;
    }

    /** Whether it can change what a member that it selects does. This may run a pointcut's matcher. */
    boolean alters(Declared member) {
        return step.alters() && (!(action instanceof PerMember varying) || varying.alters(member));
    }

    /** Its subject, modifiers and owners. */
    public String particulars() {
        return "on " + (store == null ? "no target" : store) + ", " + modifiers
                + (owner == null ? "" : ", " + owner)
                + (isFromBehavior() && keeper != null ? ", " + keeper : "");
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
