package dev.hookweave.internal.request;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.RunningMethods;
import dev.hookweave.internal.registry.sites.UseInterest;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.UseReach;
import dev.hookweave.internal.select.UseRefusals;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.WeaveInfo;
import dev.hookweave.internal.spi.Weaving;
import java.util.HashMap;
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
        Map<Class<?>, Set<String>> doubtful = new HashMap<>(patterns);
        doubtful.entrySet().removeIf(in -> !mayMiss(in.getKey(), in.getValue()));
        Map<String, Set<String>> running = doubtful.isEmpty() ? Map.of() : RunningMethods.now();
        doubtful.forEach((type, keys) -> {
            Set<String> methods = running.get(type.getName());
            if (methods != null) {
                WeaveInfo info = Declarations.of(type).weaveInfo;
                warn(reach.usesIn(type, info.missing(keys)), methods, origin);
                methods.retainAll(info.runningAtAttach);
                if (!methods.isEmpty()) {
                    warn(reach.usesIn(type, keys), methods, origin);
                }
            }
        });
    }

    private static boolean mayMiss(Class<?> type, Set<String> keys) {
        if (Weaving.get().outcome(type).status() != Outcome.Status.OWN) {
            return false;
        }
        WeaveInfo info = Declarations.of(type).weaveInfo;
        return !info.missing(keys).isEmpty() || !info.runningAtAttach.isEmpty();
    }

    /** Warns once for each of the methods that holds such a use, and takes it from the set. */
    private static void warn(List<Declared> uses, Set<String> methods, String origin) {
        for (Declared use : uses) {
            if (use.place != null && methods.remove(use.place.use().callerName())) {
                Log.once(UseRefusals.missedWhileRunning(use, origin));
            }
        }
    }
}
