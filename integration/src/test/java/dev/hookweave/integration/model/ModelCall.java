package dev.hookweave.integration.model;

import static dev.hookweave.integration.model.Spec.Modifier.INSIDE;
import static dev.hookweave.integration.model.Spec.Modifier.LOG_FAILURES;
import static dev.hookweave.integration.model.Spec.Modifier.NON_REENTRANT;
import static dev.hookweave.integration.model.Spec.Modifier.ON_COMPLETION;
import static dev.hookweave.integration.model.Spec.Modifier.OUTERMOST;
import static dev.hookweave.integration.model.Spec.Modifier.PRIORITY;
import static dev.hookweave.integration.model.Spec.Modifier.SKIP;
import static dev.hookweave.integration.model.Spec.Modifier.TIMES;
import static dev.hookweave.integration.model.Spec.Modifier.WHEN;
import static dev.hookweave.integration.model.Spec.Modifier.WITHOUT_OVERRIDES;

import dev.hookweave.integration.model.Action.Run;
import dev.hookweave.integration.model.Action.Scope;
import dev.hookweave.integration.model.Model.Entry;
import dev.hookweave.integration.model.Model.Place;
import dev.hookweave.integration.model.Spec.Conduct;
import dev.hookweave.integration.model.Spec.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** One call as docs/rules.md describes it: which hooks it has, their order, and what each modifier admits. */
final class ModelCall {
    private static final Comparator<Entry> PRIORITY_THEN_OBJECT = Comparator.<Entry>comparingInt(
                    hook -> -hook.spec.number(PRIORITY))
            .thenComparing(hook -> !hook.add.scope().isObject());

    private final Model model;
    private final Run run;
    private final boolean callsSuper;
    private final boolean ofJdk;

    /** The hooks that stood when the call began, oldest first. */
    private final List<Entry> hooks = new ArrayList<>();

    private final Set<Entry> outerOf = new HashSet<>();
    private final Set<Entry> callOf = new HashSet<>();
    private final Place caller;
    private final Place within;

    private int turn;

    ModelCall(Model model, Run run, Place caller, boolean isSuperCall) {
        this.model = model;
        this.run = run;
        this.caller = caller;
        this.callsSuper = model.kind.hasSubclass() && run.receiver() == Scope.SECOND && !isSuperCall;
        this.ofJdk = model.kind == Kind.JDK && run.receiver().isObject();
        boolean isAnotherUse = model.kind == Kind.USE && isSuperCall;
        if (!isAnotherUse && !(ofJdk && caller.inJdkCallback())) {
            model.standing.forEach(hook -> meet(hook, isSuperCall));
        }
        this.within = caller.inCall(outerOf, callOf);
    }

    private void meet(Entry hook, boolean isSuperCall) {
        Spec spec = hook.spec;
        boolean onlyInSuper = spec.has(WITHOUT_OVERRIDES) && hook.add.scope() == Scope.CLASS;
        if (hook.add.scope().covers(run.receiver()) && (onlyInSuper ? !callsSuper : !isSuperCall)) {
            hooks.add(hook);
            if (spec.has(OUTERMOST) && isOnItsThreadAndInside(hook) && passes(spec.passing(), "" + spec.callback())) {
                callOf.add(hook);
            }
        }
        if (spec.has(INSIDE)
                && !isSuperCall
                && spec.outer().scope().covers(run.receiver())
                && passes(spec.outer().passing(), "the outer selection of " + spec.callback())) {
            outerOf.add(hook);
        }
    }

    private boolean passes(Spec.Passing condition, String name) {
        if (condition != Spec.Passing.ALL) {
            model.earlyAsks.add(run.id() + " " + name + " is asked");
        }
        return condition.test(run);
    }

    /** Returns what the call returns, or throws what it throws. */
    Object outcome() {
        for (Entry hook : at(Step.DISABLE)) {
            if (fires(hook)) {
                throw new Failure("disable " + hook.spec.callback());
            }
        }
        Ending ending = new Ending(within, false);
        try {
            at(Step.BEFORE).forEach(hook -> ending.observe(hook, "begins"));
        } catch (Failure failure) {
            ending.failure = failure;
            ending.runAlways(hook -> true);
            throw ending.failure;
        }
        try {
            ending.result = wrap(at(Step.AROUND));
        } catch (Failure failure) {
            ending.failure = failure;
        }
        if (ending.result instanceof CompletableFuture<?> stage) {
            ending.runAll(hook -> !hook.spec.has(ON_COMPLETION));
            if (ending.failure == null) {
                await(stage);
            } else {
                ending.runAlways(hook -> hook.spec.has(ON_COMPLETION));
            }
        } else {
            ending.runAll(hook -> true);
        }
        if (ending.failure != null) {
            throw ending.failure;
        }
        return ending.result;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // What the hooks throw is logged.
    private void await(CompletableFuture<?> stage) {
        stage.whenComplete((result, failure) -> {
            Ending ending = new Ending(model.settling, true);
            ending.result = result;
            ending.failure = (Failure) failure;
            ending.runAll(hook -> hook.spec.has(ON_COMPLETION));
        });
    }

    private Object wrap(List<Entry> arounds) {
        for (int i = 0; i < arounds.size(); i++) {
            if (fires(arounds.get(i))) {
                List<Entry> inner = arounds.subList(i + 1, arounds.size());
                return intercept(arounds.get(i), () -> wrap(inner));
            }
        }
        for (Entry hook : at(Step.REPLACE)) {
            if (fires(hook)) {
                boolean leaves = hook.spec.callback() == Conduct.ELSEWHERE && run.id() != Run.REPEATED;
                Place place = leaves ? Place.bottomOf(new Object()).inCall(outerOf, callOf) : within;
                return intercept(hook, () -> body(place));
            }
        }
        return body(within);
    }

    private Object intercept(Entry hook, Script.Proceeding<Failure> rest) {
        start(hook, "enters", within);
        return Script.intercept(hook.spec.callback(), rest);
    }

    private Object body(Place place) {
        if (callsSuper) {
            return new ModelCall(model, run, place, true).outcome();
        }
        model.trace.add(run.id() + " body");
        model.applyAll(run.body(), place);
        return Script.end(run, model.promises);
    }

    private void start(Entry hook, String what, Place place) {
        model.trace.add(run.id() + " " + hook.spec.callback() + " " + what);
        if (turn++ == run.turn()) {
            model.applyAll(run.aside(), place.inCallbackOf(hook, ofJdk));
        }
    }

    /** The hooks of a step in running order. */
    private List<Entry> at(Step step) {
        List<Entry> found = new ArrayList<>(hooks);
        found.removeIf(hook -> hook.spec.step() != step);
        if (step == Step.REPLACE) {
            Collections.reverse(found);
        }
        found.sort(PRIORITY_THEN_OBJECT);
        return found;
    }

    private boolean isOnItsThreadAndInside(Entry hook) {
        return (hook.thread == null || hook.thread == caller.thread())
                && (!hook.spec.has(INSIDE) || caller.inOuter().contains(hook));
    }

    /** Asks the hook's condition and counts the call, as happens when the hook's turn has come. */
    private boolean fires(Entry hook) {
        Spec spec = hook.spec;
        int last = spec.has(TIMES) ? spec.number(SKIP) + spec.number(TIMES) : Integer.MAX_VALUE;
        if (!isOnItsThreadAndInside(hook)
                || (spec.has(OUTERMOST) && caller.inOwn().contains(hook))
                || (spec.has(NON_REENTRANT) && caller.inCallback().contains(hook))
                || hook.admitted == last) {
            return false;
        }
        if (spec.has(WHEN) && !spec.has(OUTERMOST)) {
            model.trace.add(run.id() + " " + spec.callback() + " is asked");
        }
        if (!spec.passing().test(run) || ++hook.admitted <= spec.number(SKIP)) {
            return false;
        }
        if (hook.admitted == last) {
            model.standing.remove(hook);
        }
        model.fired.add(spec.modifiers().keySet());
        return true;
    }

    /** The outcome as it stands, which an observer that throws changes. */
    private final class Ending {
        private final Place place;
        private final boolean hasNoCaller;
        Object result;
        Failure failure;

        Ending(Place place, boolean hasNoCaller) {
            this.place = place;
            this.hasNoCaller = hasNoCaller;
        }

        void runAll(Predicate<Entry> due) {
            try {
                for (Step step : failure == null ? List.of(Step.AFTER, Step.RESULT) : List.of(Step.ERROR)) {
                    at(step).stream().filter(due).forEach(this::observeOutcome);
                }
            } catch (Failure thrown) {
                failWith(thrown);
            }
            runAlways(due);
        }

        void runAlways(Predicate<Entry> due) {
            for (Entry hook : at(Step.ALWAYS).stream().filter(due).toList()) {
                try {
                    observeOutcome(hook);
                } catch (Failure thrown) {
                    failWith(thrown);
                }
            }
        }

        private void observeOutcome(Entry hook) {
            observe(hook, "sees " + Failure.show(failure != null ? failure : result));
        }

        void observe(Entry hook, String what) {
            if (!fires(hook)) {
                return;
            }
            Conduct callback = hook.spec.callback();
            if (hook.spec.step() == Step.RESULT || hook.spec.step() == Step.ERROR) {
                model.trace.add(callback + " " + what);
            } else {
                start(hook, what, place);
            }
            if (callback == Conduct.THROWING) {
                if (!hasNoCaller && !hook.spec.has(LOG_FAILURES)) {
                    throw new Failure(callback);
                }
                model.trace.add("logged " + Failure.show(new Failure(callback)));
            }
        }

        private void failWith(Failure thrown) {
            if (failure != null) {
                thrown.addSuppressed(failure);
            }
            failure = thrown;
        }
    }
}
