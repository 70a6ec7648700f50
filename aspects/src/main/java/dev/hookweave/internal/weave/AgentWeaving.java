package dev.hookweave.internal.weave;

import dev.hookweave.internal.link.Expectation;
import dev.hookweave.internal.link.Outcome;
import dev.hookweave.internal.link.Weaving;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Executable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Answers call time's questions about the running agent. */
final class AgentWeaving extends Weaving {
    private final Instrumentation instrumentation;
    private final Scope scope;
    private final Ledger ledger;
    private final Engine engine;
    private final Transformer transformer;

    AgentWeaving(Instrumentation instrumentation, Scope scope, Ledger ledger, Engine engine, Transformer transformer) {
        this.instrumentation = instrumentation;
        this.scope = scope;
        this.ledger = ledger;
        this.engine = engine;
        this.transformer = transformer;
    }

    @Override
    public Outcome outcome(Class<?> type) {
        return ledger.outcome(type);
    }

    @Override
    public List<String> unmatchedOptions() {
        return scope.unmatchedOptions();
    }

    @Override
    public Class<?>[] loadedClasses() {
        return instrumentation.getAllLoadedClasses();
    }

    @Override
    public void open(Class<?> type) {
        Module module = type.getModule();
        Module own = Weaving.class.getModule();
        own.addReads(module);
        if (!module.isOpen(type.getPackageName(), own)) {
            Map<String, Set<Module>> opens = Map.of(type.getPackageName(), Set.of(own));
            instrumentation.redefineModule(module, Set.of(), Map.of(), opens, Set.of(), Map.of());
        }
    }

    @Override
    public Predicate<Executable> pointcut(String expression, Collection<String> confinedTo) {
        return Pointcut.parse(expression, engine, this, confinedTo);
    }

    @Override
    public void expect(List<Expectation> expectations) {
        transformer.expect(expectations);
    }
}
