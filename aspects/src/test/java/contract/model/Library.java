package contract.model;

import contract.model.Action.Owner;
import contract.model.Action.Scope;
import contract.model.Action.Spec;
import dev.hookweave.Behavior;
import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Interceptor;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import dev.hookweave.Sink;
import dev.hookweave.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Carries out actions on the real library. */
final class Library implements AutoCloseable {
    final List<String> log = new ArrayList<>();

    private final Machine first = new Machine(log);
    private final Machine second = new Machine.Turbo(log);
    private final HookGroup group = new HookGroup("model");
    private final List<Hook> handles = new ArrayList<>();
    private final Map<String, Probe> probes = new HashMap<>();

    /** One object that can stand in every step, so that {@code remove} has several to take it from. */
    private final class Probe implements Callback<Object>, Interceptor<Object>, Sink<Object>, Supplier<Throwable> {
        private final String name;

        Probe(String name) {
            this.name = name;
        }

        @Override
        public void on(Call<Object> call) {
            log.add(name + " saw");
        }

        @Override
        public Object intercept(Invocation<Object> call) throws Throwable {
            log.add(name + " enters");
            return name + call.proceed();
        }

        @Override
        public void accept(Object value) {
            log.add(name + " got " + (value instanceof Throwable thrown ? thrown.getMessage() : value));
        }

        @Override
        public Throwable get() {
            return new IllegalStateException("disabled by " + name);
        }

        @SuppressWarnings("unchecked") // It accepts any object.
        Sink<Throwable> asErrorSink() {
            return (Sink<Throwable>) (Sink<?>) this;
        }
    }

    void apply(Action action) {
        if (action instanceof Action.Add add) {
            handles.add(register(target(add.scope(), add.owner()), add.spec()));
        } else if (action instanceof Action.Close close && !handles.isEmpty()) {
            handles.get(close.handle() % handles.size()).close();
        } else if (action instanceof Action.Remove remove) {
            target(remove.scope(), remove.owner()).method("run").remove(probe(remove.callback()));
        } else if (action instanceof Action.CloseGroup) {
            group.close();
        } else if (action instanceof Action.Become become) {
            Hooks.on(object(become.object())).become(behavior(become.specs()));
        } else if (action instanceof Action.Run run) {
            log.add(outcome(object(run.object()), run.fail()));
        }
    }

    List<Boolean> activeHandles() {
        return handles.stream().map(Hook::isActive).toList();
    }

    @Override
    public void close() {
        handles.forEach(Hook::close);
        Hooks.on(first).become(Behavior.original());
        Hooks.on(second).become(Behavior.original());
    }

    private static String outcome(Machine machine, boolean fail) {
        try {
            return machine.run(fail);
        } catch (IllegalStateException e) {
            return "threw " + e.getMessage();
        }
    }

    private Behavior<Machine> behavior(List<Spec> specs) {
        return Behavior.of(Machine.class, "generated", target -> specs.forEach(spec -> register(target, spec)));
    }

    private Hook register(Target<? extends Machine> target, Spec spec) {
        Selection<? extends Machine> run = target.method("run").priority(spec.priority());
        Selection<? extends Machine> late = spec.skip() == 0 ? run : run.skip(spec.skip());
        Selection<? extends Machine> selection =
                spec.times() == 0 ? late : spec.times() == 1 ? late.once() : late.times(spec.times());
        Probe probe = probe(spec.callback());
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

    private Target<? extends Machine> target(Scope scope, Owner owner) {
        if (scope.isObject()) {
            return owner == Owner.GROUP ? group.on(object(scope)) : Hooks.on(object(scope));
        }
        Class<? extends Machine> type = scope == Scope.ALL_TURBOS ? Machine.Turbo.class : Machine.class;
        return owner == Owner.GROUP ? group.onAll(type) : Hooks.onAll(type);
    }

    private Machine object(Scope scope) {
        return scope == Scope.FIRST ? first : second;
    }

    private Probe probe(String name) {
        return probes.computeIfAbsent(name, Probe::new);
    }
}
