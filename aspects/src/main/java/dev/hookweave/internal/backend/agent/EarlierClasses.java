package dev.hookweave.internal.backend.agent;

import dev.hookweave.internal.backend.agent.bytecode.ClassVersion;
import dev.hookweave.internal.backend.agent.bytecode.Ledger;
import dev.hookweave.internal.backend.agent.hierarchy.Hierarchy;
import dev.hookweave.internal.backend.agent.retransform.Retransformation;
import dev.hookweave.internal.backend.agent.scope.Scope;
import dev.hookweave.internal.backend.agent.uses.EarlyUses;
import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.platform.RunningMethods;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.UsePattern;
import dev.hookweave.internal.spi.Weaving;
import java.lang.instrument.Instrumentation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives the user's own classes that were loaded before the agent their {@link EarlyUses}. A test's class is one of them,
 * and a test method is running when it registers its hooks.
 */
final class EarlierClasses {
    private EarlierClasses() {}

    static void weaveEarlyUses(Instrumentation instrumentation, Scope scope, Ledger ledger) {
        Weaving weaving = Weaving.get();
        Map<Class<?>, List<UsePattern>> wanted = new HashMap<>();
        for (Class<?> type : weaving.loadedClasses()) {
            if (!type.isArray()
                    && weaving.outcome(type).status() == Outcome.Status.OWN
                    && ledger.entry(type).early.isEmpty()) {
                List<UsePattern> patterns = earlyUses(type, scope);
                if (!patterns.isEmpty()) {
                    wanted.put(type, patterns);
                }
            }
        }
        if (wanted.isEmpty()) {
            return;
        }
        weaving.prepare(false);
        new Retransformation(instrumentation, ledger).weaveEarly(wanted);
        Map<String, Set<String>> running = RunningMethods.now();
        for (Class<?> type : wanted.keySet()) {
            ledger.entry(type).runningAtAttach = Set.copyOf(running.getOrDefault(type.getName(), Set.of()));
        }
    }

    private static List<UsePattern> earlyUses(Class<?> type, Scope scope) {
        byte[] bytes = ClassFiles.resource(type);
        try {
            return bytes == null || !ClassVersion.isKnown(bytes)
                    ? List.of()
                    : EarlyUses.of(scope, new Hierarchy(type.getClassLoader(), bytes), true);
        } catch (RuntimeException | LinkageError fromTheUsersLoader) {
            return List.of();
        }
    }
}
