package dev.hookweave.internal.request;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Adapters;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.hook.Origin;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.registry.objects.DetachedHook;
import dev.hookweave.internal.registry.sites.Guards;
import dev.hookweave.internal.registry.store.CompositeHook;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.select.Accessors;
import dev.hookweave.internal.select.Callers;
import dev.hookweave.internal.select.Initializers;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Resolution;
import dev.hookweave.internal.select.UseRefusals;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of a selection. It remembers what is slow to find out, so that a reused selection registers quickly. */
public final class Request {
    final Binder binder;

    private final Query query;
    private final Modifiers modifiers;

    /** The selection that was given to {@code calledFrom}. */
    final @Nullable Request caller;

    private volatile @Nullable MemberSet members;
    private Modifiers.@Nullable Outer outer;

    public Request(Binder binder, Query query, Modifiers modifiers) {
        this(binder, query, modifiers, null);
    }

    private Request(Binder binder, Query query, Modifiers modifiers, @Nullable Request caller) {
        this.caller = caller;
        this.binder = binder;
        this.query = query;
        this.modifiers = modifiers;
    }

    public Query query() {
        return query;
    }

    public Modifiers modifiers() {
        return modifiers;
    }

    public Request with(Query other) {
        return new Request(binder, other, modifiers, caller);
    }

    public Request with(Modifiers other) {
        Request request = new Request(binder, query, other, caller);
        request.members = members;
        return request;
    }

    /** What only a call of the caller can decide is left to a mark, as with {@code inside}. */
    public Request calledFrom(Request methods) {
        if (caller != null) {
            throw new HookException(UseRefusals.calledFromTwice());
        }
        boolean decidedByCall = methods.modifiers.haveConditions()
                || methods.query.mayDependOnTheCall()
                || Callers.maySuspend(methods.binder.subject(), methods.query)
                || Accessors.hideTheCaller(methods.binder.subject(), binder.subject().type);
        return new Request(binder, query, decidedByCall ? modifiers.withInside(methods.asOuter()) : modifiers, methods);
    }

    /** Whether its target or its caller is given by name, so that it has members only class by class. */
    boolean goesByName() {
        return binder.subject().name != null || (caller != null && caller.binder.subject().name != null);
    }

    /** The query, with the callers looked up. */
    Query resolvedQuery() {
        Backend.require(binder.subject().type);
        if (caller == null) {
            return query;
        }
        if (caller.goesByName()) {
            throw new HookException(UseRefusals.calledFromTwice());
        }
        MemberSet methods = caller.members(false);
        if (methods.callers() != null
                || (methods.hasUses()
                        && methods.used().size() == methods.listed().size())) {
            throw new HookException(UseRefusals.callersWithoutCode(methods));
        }
        return query.calledFrom(new Callers(caller.binder.subject(), methods));
    }

    /** This selection as the outer one of an {@code inside}. It is the same object each time, which tells duplicates. */
    public synchronized Modifiers.Outer asOuter() {
        outer = outer != null ? outer : new Modifiers.Outer(Marks.next(), query + " of " + binder.subject(), this);
        return outer;
    }

    public Hook register(Step step, Object[] actions) {
        Backend.require(binder.subject().type);
        try (OwnWork work = OwnWork.begin()) {
            Guards.hold();
            try {
                return goesByName() ? registerByName(step, actions) : binder.add(prepare(step, actions));
            } finally {
                Guards.release();
            }
        }
    }

    /**
     * Makes hooks for {@link Binder#add}, and weaves what they name. The caller has a {@linkplain Guards#hold hold}, and
     * closes the hooks if it does not add them.
     */
    private List<StandingHook> prepare(Step step, Object[] actions) {
        Initializers.requireNotBegun(members(false));
        requireCallbacks(step, actions);
        MemberSet selected = ready(step, actions);
        String origin = originOf(step, actions);
        weaveUses(selected, step, origin);
        Marking marking = Marking.of(this, step, origin);
        List<StandingHook> hooks = hooks(step, actions, selected, marking, origin);
        marking.bindTo(hooks);
        return hooks;
    }

    private Hook registerByName(Step step, Object[] actions) {
        NamedRequest named = new NamedRequest(this);
        requireCallbacks(step, actions);
        String origin = originOf(step, actions);
        Marking marking = Marking.of(this, step, origin);
        return CompositeHook.of(named.add(hooks(step, actions, MemberSet.none(), marking, origin), marking));
    }

    /** The members, with the guards in their own code. It throws if they do not take the step. */
    MemberSet ready(Step step, Object[] actions) {
        MemberSet selected = members(false);
        for (Object action : actions) {
            if (action instanceof Adapters.VoidBody) {
                checkVoid(selected);
            }
        }
        if (step != Step.SEAL) {
            Weaving.get().prepare(false);
            selected = woven(selected);
        }
        if (step.wraps() && !selected.isSweeping()) {
            checkWrappable(selected, step);
        }
        return selected;
    }

    private String originOf(Step step, Object[] actions) {
        return Origin.ofCaller(
                step,
                binder.subject().type,
                query,
                Adapters.callbackOf(actions[0]).getClass());
    }

    private List<StandingHook> hooks(Step step, Object[] actions, MemberSet selected, Marking marking, String origin) {
        List<StandingHook> hooks = new ArrayList<>(actions.length);
        Modifiers kept = modifiers.withoutOuterSelections();
        for (Object action : actions) {
            StandingHook hook = new StandingHook(
                    step, action, selected, kept, marking.marks(), binder.owner(), binder.keeper(), origin);
            hooks.add(DetachedHook.of(hook, binder.subject()));
        }
        return hooks;
    }

    private static void requireCallbacks(Step step, Object[] actions) {
        if (actions.length == 0) {
            throw new HookException(Refusals.noCallback(step.toString()));
        }
        for (Object action : actions) {
            Objects.requireNonNull(action, "a callback is null");
        }
    }

    public void remove(Object callback) {
        MemberSet selected;
        try {
            if (goesByName()) {
                new NamedRequest(this).remove(binder.owner(), callback);
                return;
            }
            selected = members(false);
        } catch (HookException nothingCanBeRegisteredHere) {
            return;
        }
        binder.remove(selected, callback);
    }

    /** Only weaving tells whether a method has room for a guard. One that has none is refused, or passed over. */
    MemberSet woven(MemberSet selected) {
        Initializers.requireNotRun(selected);
        List<Declared> failed = Guards.require(Guards.neededFor(selected, binder.subject().object));
        if (failed.isEmpty()) {
            return selected;
        }
        MemberSet left = members(true);
        Warnings.failedClasses(failed);
        return left;
    }

    void weaveUses(MemberSet selected, Step step, String origin) {
        if (selected.hasUses() && step != Step.SEAL) {
            UseRequest.weave(selected, selected.used(), binder.subject().object != null, step.wraps(), origin);
        }
    }

    MemberSet members(boolean afresh) {
        MemberSet known = afresh ? null : members;
        if (known == null) {
            members = null;
            known = Resolution.of(binder.subject(), resolvedQuery(), afresh);
            members = known;
        }
        return known;
    }

    private static void checkWrappable(MemberSet selected, Step step) {
        for (Declared member : selected.guardedOrUsed()) {
            if (!step.suits(member)) {
                throw new HookException(Refusals.onlyObservable(member, step.toString()));
            }
        }
    }

    private static void checkVoid(MemberSet selected) {
        for (Declared member : selected.listed()) {
            if (!member.descriptor.endsWith(")V")
                    && !(member.suspends() && member.suspendFunction().returnsUnit())) {
                throw new HookException(Refusals.notVoid(member));
            }
        }
    }
}
