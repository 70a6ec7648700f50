package dev.hookweave.integration.model;

import dev.hookweave.Call;
import dev.hookweave.Condition;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.Target;
import dev.hookweave.integration.model.Action.Add;
import dev.hookweave.integration.model.Action.Owner;
import dev.hookweave.integration.model.Action.Scope;
import dev.hookweave.integration.model.Spec.Modifier;
import dev.hookweave.integration.model.Spec.Passing;
import dev.hookweave.integration.model.Spec.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Spells specs in the library's API. Equal specs get the same callback, condition and outer selection. */
final class Selections {
    /** AspectJ's weaver cannot reach the JDK, so {@code includingJdk()} is refused there. */
    private static final boolean UNDER_ASPECTJ = Boolean.getBoolean("model.underAspectJ");

    final HookGroup group = new HookGroup("model");

    private final Library library;
    private final Kind.Pair pair;
    private final Map<Probe, Probe> probes = new HashMap<>();
    private final Map<List<Object>, Condition<Object>> conditions = new HashMap<>();
    private final Map<List<Object>, Selection<?>> outers = new HashMap<>();

    /** Writes down each time that it is asked. */
    private static final class Counting implements Condition<Object> {
        private final Passing passing;
        private final String name;
        private final List<String> asks;

        Counting(Passing passing, String name, List<String> asks) {
            this.passing = passing;
            this.name = name;
            this.asks = asks;
        }

        @Override
        public boolean test(Call<Object> call) {
            Script script = call.arg(0, Script.class);
            asks.add(script.run.id() + " " + name + " is asked");
            return passing.test(script.run);
        }
    }

    Selections(Library library, Kind.Pair pair) {
        this.library = library;
        this.pair = pair;
    }

    Target<?> target(Scope scope, Owner owner) {
        if (scope.isObject()) {
            Object object = (scope == Scope.FIRST ? pair.first() : pair.second()).object();
            return owner == Owner.GROUP ? group.on(object) : Hooks.on(object);
        }
        Class<?> type = scope == Scope.ROOM
                ? Kind.Room.class
                : scope == Scope.CLASS ? pair.type() : pair.second().object().getClass();
        return owner == Owner.GROUP ? group.onAll(type) : Hooks.onAll(type);
    }

    Hook register(Target<?> target, Add add) {
        Spec spec = add.spec();
        Selection<?> selection = method(target, add.scope());
        for (Modifier modifier : spec.modifiers().keySet()) {
            selection = modified(selection, modifier, add);
        }
        Probe probe = probe(spec.callback(), spec.choice(), spec.step() == Step.BEFORE);
        return switch (spec.step()) {
            case DISABLE -> selection.disable(probe);
            case BEFORE -> selection.before(probe);
            case AROUND -> selection.around(probe);
            case REPLACE -> selection.replace(probe);
            case AFTER -> selection.after(probe);
            case RESULT -> selection.result(probe);
            case ERROR -> selection.error(probe.asErrorSink());
            case ALWAYS -> selection.always(probe);
        };
    }

    void remove(Action.Remove remove) {
        Selection<?> selection = method(target(remove.scope(), remove.owner()), remove.scope());
        selection.remove(probe(remove.callback(), 0, true));
        selection.remove(probe(remove.callback(), 0, false));
    }

    private Selection<?> method(Target<?> target, Scope scope) {
        if (scope == Scope.ROOM) {
            return target.method("run");
        }
        Selection<?> method = target.method(pair.method());
        return pair.type() == Kind.Pump.class
                ? method.calledFrom(Hooks.onAll(Kind.Pump.class).method("run"))
                : method;
    }

    private Selection<?> modified(Selection<?> selection, Modifier modifier, Add add) {
        Spec spec = add.spec();
        List<Object> hook = spec.has(Modifier.ON_THIS_THREAD) ? List.of(add, Thread.currentThread()) : List.of(add);
        return switch (modifier) {
            case WITH_PARAMETERS ->
                selection.withParameters(add.scope() == Scope.ROOM ? Script.class : pair.parameter());
            case WITHOUT_OVERRIDES -> selection.withoutOverrides();
            case INCLUDING_JDK -> UNDER_ASPECTJ ? selection : selection.includingJdk();
            case WHEN ->
                selection.when(conditions.computeIfAbsent(
                        hook,
                        key -> new Counting(
                                spec.passing(),
                                spec.callback().name(),
                                spec.has(Modifier.OUTERMOST) ? library.earlyAsks : library.trace)));
            case ON_THIS_THREAD -> selection.onThisThread();
            case INSIDE -> selection.inside(outers.computeIfAbsent(hook, key -> outer(spec)));
            case OUTERMOST -> selection.outermost();
            case NON_REENTRANT -> selection.nonReentrant();
            case SKIP -> selection.skip(spec.number(modifier));
            case TIMES -> spec.number(modifier) == 1 ? selection.once() : selection.times(spec.number(modifier));
            case ON_COMPLETION -> selection.onCompletion();
            case PRIORITY -> selection.priority(spec.number(modifier));
            case LOG_FAILURES -> selection.logFailures();
        };
    }

    private Selection<?> outer(Spec spec) {
        Spec.Outer outer = spec.outer();
        Selection<?> all = method(target(outer.scope(), Owner.PLAIN), outer.scope());
        return outer.passing() == Passing.ALL
                ? all
                : all.when(
                        new Counting(outer.passing(), "the outer selection of " + spec.callback(), library.earlyAsks));
    }

    private Probe probe(Spec.Conduct name, int choice, boolean early) {
        return probes.computeIfAbsent(new Probe(library, name, choice, early), probe -> probe);
    }
}
