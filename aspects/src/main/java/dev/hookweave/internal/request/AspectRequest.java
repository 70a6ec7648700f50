package dev.hookweave.internal.request;

import dev.hookweave.Hook;
import dev.hookweave.internal.advice.AspectAction;
import dev.hookweave.internal.advice.AspectClass;
import dev.hookweave.internal.advice.LazyAspect;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.hook.Origin;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.pointcut.Territory;
import dev.hookweave.internal.registry.sites.Guards;
import dev.hookweave.internal.registry.store.Owner;
import dev.hookweave.internal.registry.store.Removal;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.registry.store.SupportingMarks;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Subject;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Attaches an aspect to a subject, as one hook on everything that any of its pointcuts matches. */
public final class AspectRequest {
    /** The marks of an aspect's flows. They serve all its targets, so that a flow's entry sets one and not one each. */
    private record Shared(Marks marks, WeakReference<SupportingMarks> support) {}

    private static final Map<AspectClass, Shared> SHARED = Collections.synchronizedMap(new WeakHashMap<>());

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

    /** Attaches an aspect that a configuration lists. It may match nothing, and it dies with its class. */
    public static Hook listed(LazyAspect aspect, Territory territory, String origin) {
        Binder binder = new Binder(Subject.pointcut("the listed aspect " + aspect.type.getName(), aspect.type), null);
        Owner ambient = Owner.swapAmbient(null); // A test that happens to load a class does not own the aspect.
        try (OwnWork work = OwnWork.begin()) {
            Guards.hold();
            try {
                return binder.add(new AspectRequest(binder, aspect).prepare(territory, origin));
            } finally {
                Guards.release();
            }
        } finally {
            Owner.swapAmbient(ambient);
        }
    }

    public static Hook attach(Binder binder, Object aspect) {
        Objects.requireNonNull(aspect, "aspect");
        Backend.require(binder.subject().type);
        try (OwnWork work = OwnWork.begin()) {
            Guards.hold();
            try {
                return binder.add(new AspectRequest(binder, aspect).prepare());
            } finally {
                Guards.release();
            }
        }
    }

    private List<StandingHook> prepare(Territory territory, String origin) {
        if (type.advice.isEmpty()) {
            return idle(origin);
        }
        Query query = Query.pointcut(type.label, type.pointcut.in(territory)).inEveryBody();
        Request request = new Request(binder, query, Modifiers.NONE);
        MemberSet members = request.woven(request.members(false));
        request.weaveUses(members, type.wrapsUses() ? Step.AROUND : Step.ALWAYS, origin);
        Marking marking = Marking.of(request, Step.AROUND, origin);
        List<StandingHook> hooks = hooks(members, marking.marks(), origin);
        marking.bindTo(hooks);
        return hooks;
    }

    private List<StandingHook> prepare() {
        Query query = Query.pointcut(type.label, type.pointcut).inEveryBody();
        type.refuseMistakes();
        if (type.missing != null) {
            Log.once("warning: " + type.label + " is off, as its class loader lacks " + type.missing
                    + ", which its @RequiredTypes names.");
        }
        String origin = Origin.ofCaller(Step.AROUND, binder.subject().type, query, aspect.getClass());
        if (type.advice.isEmpty()) {
            return idle(origin);
        }
        Request request = new Request(binder, query, Modifiers.NONE);
        if (binder.subject().pointcut != null) {
            AspectReach.checkEverywhere(type, binder.subject());
        }
        MemberSet members = request.woven(request.members(false));
        if (binder.subject().pointcut == null) {
            AspectReach.checkTarget(type, binder.subject(), members);
        }
        request.weaveUses(members, type.wrapsUses() ? Step.AROUND : Step.ALWAYS, origin);
        Shared shared = SHARED.get(type);
        SupportingMarks support = shared == null ? null : shared.support.get();
        if (shared != null && support != null) {
            List<StandingHook> hooks = hooks(members, shared.marks, origin);
            if (support.share(hooks)) {
                return hooks;
            }
        }
        Marking marking = Marking.of(request, Step.AROUND, origin);
        List<StandingHook> hooks = hooks(members, marking.marks(), origin);
        support = marking.bindTo(hooks);
        if (support != null) {
            SHARED.put(type, new Shared(marking.marks(), new WeakReference<>(support)));
        }
        return hooks;
    }

    private List<StandingHook> hooks(MemberSet members, Marks marks, String origin) {
        AspectAction action = new AspectAction(aspect, type, marks.flows());
        return List.of(new StandingHook(
                Step.AROUND, action, members, Modifiers.NONE, marks, binder.owner(), binder.keeper(), origin));
    }

    /** The hook of an aspect that has no advice to run. It stands for its declarations, or is closed if the aspect is off. */
    private List<StandingHook> idle(String origin) {
        List<StandingHook> hooks = hooks(MemberSet.none(), Marks.NONE, origin);
        if (type.missing != null) {
            Removal.withdraw(hooks);
        }
        return hooks;
    }
}
