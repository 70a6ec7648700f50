package dev.hookweave.internal.request;

import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.registry.sites.Guards;
import dev.hookweave.internal.registry.sites.Seals;
import dev.hookweave.internal.registry.store.BoundHook;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.registry.store.WaitingHook;
import dev.hookweave.internal.select.ClassName;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Subject;
import dev.hookweave.internal.select.UseRefusals;
import dev.hookweave.internal.spi.MemberReference;
import dev.hookweave.internal.spi.Weaving;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A selection that gives its target, or the caller of its {@code calledFrom}, by name. For each class of that name it
 * makes the selection that the class itself would have given. It refers to none of those classes.
 *
 * @param name the caller's if there is a {@code callerQuery}, and else the target's
 * @param query with its callers looked up, unless those are given by name
 */
record NamedPlan(
        ClassName name,
        Subject target,
        Query query,
        @Nullable Query callerQuery) implements WaitingHook.Plan {
    /** The request must {@linkplain Request#goesByName go by name}. */
    static NamedPlan of(Request request) {
        Subject target = request.binder.subject();
        Request caller = request.caller;
        ClassName callerName = caller == null ? null : caller.binder.subject().name;
        if (!Weaving.get().isAgent()) {
            throw new HookException(Refusals.needsTheAgent("Hooks.onAll(String), which must see every class load,"));
        } else if (caller == null || callerName == null) {
            return new NamedPlan(Objects.requireNonNull(target.name), target, request.resolvedQuery(), null);
        } else if (caller.caller != null) {
            throw new HookException(UseRefusals.calledFromTwice());
        } else if (target.object != null) {
            throw new HookException("A hook on one object takes no caller that is given by name, because the object"
                    + " would keep that caller's class loader alive. Give calledFrom the caller's Class, or hook the"
                    + " object's class and test call.self() in when(...).");
        }
        return new NamedPlan(callerName, target, request.query(), caller.query());
    }

    /** If both are given by name, the target is the class that the caller's loader has. */
    Request on(Class<?> type) {
        if (callerQuery == null) {
            return request(Subject.type(type), query);
        }
        Subject callee = target;
        if (target.name != null) {
            Class<?> found = target.name.in(type.getClassLoader());
            if (found == null) {
                throw new HookException("The loader of " + type.getName() + " has no class named " + target.name
                        + ", so its code cannot use one. Check the name.");
            }
            callee = Subject.type(found);
        }
        return request(callee, query).calledFrom(request(Subject.type(type), callerQuery));
    }

    /** The members in a class, or null if it would refuse a hook on them. */
    @Nullable
    MemberSet membersIn(Class<?> type) {
        try {
            return on(type).members(false);
        } catch (HookException refusal) {
            return null;
        }
    }

    @Override
    public void bind(WaitingHook hook, Class<?> type) {
        Guards.hold();
        try (OwnWork work = OwnWork.begin()) {
            Request request = on(type);
            MemberSet members = request.ready(hook.step, new Object[] {hook.action});
            for (WaitingHook.Plan exception : hook.exceptions) {
                MemberSet removed = ((NamedPlan) exception).membersIn(type);
                members = removed == null ? members : members.minus(removed);
                if (members == null) {
                    return;
                }
            }
            request.weaveUses(members, hook.step, hook.origin);
            StandingHook bound = new BoundHook(hook, members);
            Seals.check(request.binder.subject(), bound, false);
            Publication.add(Subject.type(type), List.of(bound));
        } finally {
            Guards.release();
        }
    }

    @Override
    public boolean maySelectCodeOf(String method) {
        return callerQuery == null && query.maySelectCodeOf(method);
    }

    @Override
    public boolean maySelectUses() {
        return callerQuery == null && query.maySelectUses();
    }

    @Override
    public boolean maySelect(MemberReference use) {
        return query.maySelect(use, name);
    }

    @Override
    public boolean isSameAs(WaitingHook.Plan other) {
        return other instanceof NamedPlan that && hasSameClassesAs(that) && query.isSameAs(that.query);
    }

    boolean covers(NamedPlan other) {
        return hasSameClassesAs(other) && query.covers(other.query);
    }

    private boolean hasSameClassesAs(NamedPlan other) {
        if (callerQuery == null || other.callerQuery == null) {
            return callerQuery == null && other.callerQuery == null && name.isSameAs(other.name);
        }
        return name.isSameAs(other.name)
                && callerQuery.isSameAs(other.callerQuery)
                && target.type == other.target.type
                && target.toString().equals(other.target.toString());
    }

    private static Request request(Subject subject, Query query) {
        return new Request(new Binder(subject, null), query, Modifiers.NONE);
    }

    @Override
    public String toString() {
        return query + " of " + target + (callerQuery == null ? "" : " called from " + callerQuery + " of " + name);
    }
}
