package dev.hookweave.internal.request;

import dev.hookweave.internal.advice.FlowValues;
import dev.hookweave.internal.advice.IfTests;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.registry.objects.DetachedHook;
import dev.hookweave.internal.registry.store.Removal;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.registry.store.SupportingMarks;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sets up the marks that one registration looks for. For {@code inside}, {@code outermost} and {@code cflow}, an
 * internal hook on the outer calls leaves a mark on the thread's stack while each of them runs.
 */
final class Marking {
    static final Marking NONE = new Marking();

    private final List<StandingHook> setters = new ArrayList<>();
    private Marks marks = Marks.NONE;
    private boolean followsCoroutines;

    private Marking() {}

    static Marking of(Request request, Step step, String origin) {
        Modifiers modifiers = request.modifiers();
        Pointcut pointcut = request.query().pointcut();
        boolean needed = !modifiers.inside().isEmpty()
                || modifiers.outermost()
                || modifiers.nonReentrant()
                || (pointcut != null
                        && !(pointcut.flows().isEmpty() && pointcut.tests().isEmpty()));
        if (!needed || step == Step.SEAL) {
            return NONE;
        }
        Marking marking = new Marking();
        boolean done = false;
        try {
            marking.marks = marking.marksFor(request, origin);
            done = true;
            return marking;
        } finally {
            if (!done) {
                Removal.close(marking.setters);
            }
        }
    }

    Marks marks() {
        return marks;
    }

    /** Null if no mark had to be set up. */
    @Nullable
    SupportingMarks bindTo(List<StandingHook> users) {
        return setters.isEmpty() ? null : SupportingMarks.bind(setters, users);
    }

    private Marks marksFor(Request request, String origin) {
        Modifiers modifiers = request.modifiers();
        long[] inside = new long[modifiers.inside().size()];
        for (int i = 0; i < inside.length; i++) {
            Request outer =
                    (Request) Objects.requireNonNull(modifiers.inside().get(i).selection());
            inside[i] = mark(outer, origin);
            if (outer == request.caller) {
                hideInOtherCalls(inside[i], outer, origin);
            }
        }
        Pointcut pointcut = request.query().pointcut();
        List<Pointcut.Flow> parts = pointcut == null ? List.of() : pointcut.flows();
        long[] flows = new long[parts.size()];
        for (int i = 0; i < flows.length; i++) {
            String text = "cflow " + i + " of " + request.query();
            Query entry = Query.pointcut(text, parts.get(i).entry()).inEveryBody();
            Subject entries = Subject.pointcut(text, request.binder.subject().holder);
            flows[i] = mark(new Request(new Binder(entries, null), entry, Modifiers.NONE), origin);
        }
        Marks.Tester tester = pointcut == null ? null : IfTests.testerFor(pointcut);
        // The outermost mark shares the others, so that their conditions are asked once.
        long outermost = modifiers.outermost() ? mark(request, new Marks(inside, 0, 0, flows, tester), origin) : 0;
        return new Marks(inside, outermost, modifiers.nonReentrant() ? Marks.next() : 0, flows, tester);
    }

    private long mark(Request selection, String origin) {
        return mark(selection, marksFor(selection.with(selection.modifiers().forMarking()), origin), origin);
    }

    /** The inner marks are those that the selection itself looks for. */
    private long mark(Request selection, Marks inner, String origin) {
        Request calls = selection.with(selection.modifiers().forMarking());
        long mark = Marks.next();
        Modifiers modifiers = calls.modifiers().withoutOuterSelections();
        if (!followsCoroutines && Resumptions.concern(calls)) {
            followsCoroutines = true;
            setters.addAll(Resumptions.follow(origin));
        }
        if (calls.goesByName()) {
            markByName(calls, mark, modifiers, inner, origin);
            return mark;
        }
        MemberSet members = calls.woven(calls.members(false));
        calls.weaveUses(members, Step.MARK, origin);
        List<StandingHook> hooks = new ArrayList<>(2);
        hooks.add(DetachedHook.of(
                new StandingHook(Step.MARK, new Marks.Setter(mark), members, modifiers, inner, null, null, origin),
                calls.binder.subject()));
        Pointcut entry = calls.query().pointcut();
        if (entry != null && !entry.slots().isEmpty()) {
            FlowValues values = new FlowValues(entry, mark, inner.flows());
            hooks.add(new StandingHook(Step.ALWAYS, values, members, modifiers, inner, null, null, origin));
        }
        setters.addAll(hooks);
        Publication.add(calls.binder.subject(), hooks);
        return mark;
    }

    private void markByName(Request calls, long mark, Modifiers modifiers, Marks inner, String origin) {
        StandingHook pattern = new StandingHook(
                Step.MARK, new Marks.Setter(mark), MemberSet.none(), modifiers, inner, null, null, origin);
        setters.addAll(new NamedRequest(calls).add(List.of(pattern), NONE));
    }

    /** A use stands in the innermost call of its caller, so each call of that hides the mark, unless it sets it again. */
    private void hideInOtherCalls(long mark, Request caller, String origin) {
        Modifiers first = Modifiers.NONE.withPriority(1);
        if (caller.goesByName()) {
            markByName(caller, -mark, first, Marks.NONE, origin);
            return;
        }
        Subject subject = caller.binder.subject();
        Subject all = subject.object == null ? subject : Subject.type(subject.type);
        MemberSet calls = new Request(new Binder(all, null), caller.query(), first).members(false);
        StandingHook hook =
                new StandingHook(Step.MARK, new Marks.Setter(-mark), calls, first, Marks.NONE, null, null, origin);
        setters.add(hook);
        Publication.add(all, List.of(hook));
    }
}
