package dev.hookweave.internal.request;

import dev.hookweave.Hook;
import dev.hookweave.internal.aspect.AspectAction;
import dev.hookweave.internal.aspect.AspectClass;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.hook.Origin;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.link.ThreadState;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.registry.Guards;
import dev.hookweave.internal.registry.Owner;
import dev.hookweave.internal.registry.StandingHook;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Attaches an aspect to a subject, as one hook on everything that any of its pointcuts matches. */
public final class AspectRequest {
    private final Binder binder;
    private final Object aspect;
    private final AspectClass type;

    private AspectRequest(Binder binder, Object aspect) {
        this.binder = binder;
        this.aspect = aspect;
        this.type = AspectClass.of(aspect);
    }

    /** Attaches it wherever its pointcuts reach. */
    public static Hook everywhere(Object aspect, @Nullable Owner group) {
        String name = Objects.requireNonNull(aspect, "aspect").getClass().getName();
        return attach(new Binder(Subject.pointcut("the aspect " + name), group), aspect);
    }

    public static Hook attach(Binder binder, Object aspect) {
        Objects.requireNonNull(aspect, "aspect");
        Refusals.requireAgent();
        ThreadState thread = ThreadState.current();
        boolean busy = thread.busy;
        thread.busy = true;
        Guards.hold();
        try {
            return binder.add(new AspectRequest(binder, aspect).prepare());
        } finally {
            thread.busy = busy;
            Guards.release();
        }
    }

    private List<StandingHook> prepare() {
        Query query = Query.pointcut(type.label, type.pointcut).inEveryBody();
        Request request = new Request(binder, query, Modifiers.NONE);
        MemberSet members = request.woven(request.members(false));
        if (!members.hasFilter() && !runsInAny(members.concrete())) {
            throw type.matchesNothingIn(binder.subject().type, binder.subject().object != null);
        }
        String origin = Origin.ofCaller(Step.AROUND, aspect.getClass()).place();
        Marking marking = Marking.of(request, Step.AROUND, origin);
        List<StandingHook> hooks = new ArrayList<>(2);
        hooks.add(hook(Step.AROUND, members, marking.marks(), origin));
        boolean mayOnlyObserve = members.hasFilter();
        for (Declared member : members.concrete()) {
            mayOnlyObserve |= member.isOnlyObservable();
        }
        if (mayOnlyObserve) {
            hooks.add(hook(Step.ALWAYS, members, marking.marks(), origin));
        }
        marking.bindTo(hooks);
        return hooks;
    }

    private boolean runsInAny(List<Declared> members) {
        for (Declared member : members) {
            if (!type.at(member).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private StandingHook hook(Step step, MemberSet members, Marks marks, String origin) {
        AspectAction action = new AspectAction(aspect, type, marks.flows(), step.wraps());
        return new StandingHook(step, action, members, Modifiers.NONE, marks, binder.owner(), binder.keeper(), origin);
    }
}
