package dev.hookweave.internal.request;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.registry.sites.UseInterest;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.UseReach;
import dev.hookweave.internal.select.UseRefusals;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Weaving;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Has the uses of a selection woven. It refuses one that has none, and warns of those that a running method will miss. */
final class UseRequest {
    private UseRequest() {}

    /** The caller has a hold. */
    static void weave(MemberSet members, List<Declared> used, boolean onObject, boolean wraps, String origin) {
        UseReach reach = UseReach.of(members, used, onObject, wraps);
        Weaving.get().prepare(reach.goesIntoJdk());
        UseInterest.require(reach, patterns -> {
            if (reach.isHopeless(patterns)) {
                throw new HookException(UseRefusals.notInCallers(members));
            }
            warnOfRunningMethods(reach, patterns, origin);
        });
    }

    private static void warnOfRunningMethods(UseReach reach, Map<Class<?>, Set<String>> patterns, String origin) {
        Map<Class<?>, Set<String>> missing = new HashMap<>();
        patterns.forEach((type, keys) -> {
            if (Weaving.get().outcome(type).status() == Outcome.Status.OWN) {
                missing.put(type, Declarations.of(type).weaveInfo.missing(keys));
            }
        });
        missing.values().removeIf(Set::isEmpty);
        Map<String, Set<String>> running = missing.isEmpty() ? Map.of() : runningMethods();
        missing.forEach((type, keys) -> {
            Set<String> methods = running.get(type.getName());
            if (methods != null) {
                for (Declared use : reach.usesIn(type, keys)) {
                    if (use.place != null && methods.remove(use.place.use().callerName())) {
                        Log.once(UseRefusals.missedWhileRunning(use, origin));
                    }
                }
            }
        });
    }

    /** The names of the methods on this thread's stack and on those of all platform threads, by their class's name. */
    private static Map<String, Set<String>> runningMethods() {
        Map<Thread, StackTraceElement[]> stacks = new HashMap<>(Thread.getAllStackTraces());
        stacks.put(Thread.currentThread(), new Throwable().getStackTrace());
        Map<String, Set<String>> running = new HashMap<>();
        for (StackTraceElement[] stack : stacks.values()) {
            for (StackTraceElement frame : stack) {
                running.computeIfAbsent(frame.getClassName(), type -> new HashSet<>())
                        .add(frame.getMethodName());
            }
        }
        return running;
    }
}
