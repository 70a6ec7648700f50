package dev.hookweave.internal.registry.store;

import dev.hookweave.internal.select.MemberSet;

/** What a {@link WaitingHook} is on one class. It shares that hook's count, order and marks, and closes with it. */
public final class BoundHook extends StandingHook {
    public final WaitingHook parent;

    public BoundHook(WaitingHook parent, MemberSet members) {
        super(
                parent.step,
                parent.action,
                members,
                parent.modifiers,
                parent.marks,
                parent.owner(),
                parent.keeper(),
                parent.origin);
        this.parent = parent;
    }

    /** Takes its place beside the parent, and returns false if that has been closed. Needs the registry's lock. */
    public boolean join() {
        order = parent.order;
        closed = parent.closed;
        return !closed && parent.bound.add(this);
    }

    @Override
    public boolean isSpent() {
        return parent.isSpent();
    }

    @Override
    public boolean firesNextTime() {
        return parent.firesNextTime();
    }

    @Override
    public boolean count() {
        return parent.count();
    }

    @Override
    public String particulars() {
        return parent.particulars();
    }
}
