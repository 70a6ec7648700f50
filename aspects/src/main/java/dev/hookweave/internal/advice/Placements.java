package dev.hookweave.internal.advice;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.ThreadState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Which advice of one aspect's class runs at which member. It remembers that wherever it pins no class loader. */
final class Placements {
    private final AspectClass.Reading reading;
    private final List<Advice> advice;

    /** For the classes that live as long as the aspect's. */
    private final Map<Declared, List<Placement>> above = new ConcurrentHashMap<>();

    /** For the classes in loaders below the aspect's, which hold their own answers. */
    private final ClassValue<Map<Declared, List<Placement>>> below = new ClassValue<>() {
        @Override
        protected Map<Declared, List<Placement>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    Placements(AspectClass.Reading reading, List<Advice> advice) {
        this.reading = reading;
        this.advice = advice;
    }

    List<Placement> at(Declared member) {
        Map<Declared, List<Placement>> kept = outlives(member.owner, reading.type())
                ? above
                : outlives(reading.type(), member.owner) ? below.get(member.owner) : new HashMap<>();
        List<Placement> known = kept.get(member);
        if (known != null) {
            return known;
        }
        Execution execution = Execution.of(member);
        StaticPart staticPart = new StaticPart(execution, reading);
        List<Placement> found = new ArrayList<>();
        boolean decided = true;
        for (Advice one : advice) {
            try {
                Placement placement = Placement.of(one, execution, staticPart);
                if (placement != null) {
                    found.add(placement);
                }
            } catch (RuntimeException | LinkageError e) {
                // This may run in the member's first call, which must go on. The next call asks again.
                decided = false;
                ThreadState.current().undecided = true;
                Log.once("warning: the advice " + one + " passes over " + execution.member() + ": " + Log.describe(e));
            }
        }
        List<Placement> ordered = found.isEmpty() || execution.isAdvice() ? List.of() : Precedence.order(found);
        return decided ? Objects.requireNonNullElse(kept.putIfAbsent(member, ordered), ordered) : ordered;
    }

    private static boolean outlives(Class<?> type, Class<?> other) {
        for (ClassLoader loader = other.getClassLoader(); loader != null; loader = loader.getParent()) {
            if (loader == type.getClassLoader()) {
                return true;
            }
        }
        return Declarations.outlives(type, other);
    }
}
