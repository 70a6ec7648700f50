package dev.hookweave.internal.advice;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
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
    private final Map<Object, List<Placement>> above = new ConcurrentHashMap<>();

    /** For the classes in loaders below the aspect's, which hold their own answers. */
    private final ClassValue<Map<Object, List<Placement>>> below = new ClassValue<>() {
        @Override
        protected Map<Object, List<Placement>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    Placements(AspectClass.Reading reading, List<Advice> advice) {
        this.reading = reading;
        this.advice = advice;
    }

    List<Placement> at(Declared member) {
        // Each look at a use describes it anew, and its place stays equal.
        Object key = member.place != null ? member.place : member;
        Class<?> holder = member.place != null ? member.place.holder() : member.owner;
        Map<Object, List<Placement>> kept = outlives(holder, reading.type())
                ? above
                : outlives(reading.type(), holder) ? below.get(holder) : new HashMap<>();
        List<Placement> known = kept.get(key);
        if (known != null) {
            return known;
        }
        List<Placement> all = new ArrayList<>();
        boolean decided = true;
        for (Execution execution : Execution.at(member)) {
            decided &= addAt(execution, all);
        }
        List<Placement> ordered = List.copyOf(all);
        return decided ? Objects.requireNonNullElse(kept.putIfAbsent(key, ordered), ordered) : ordered;
    }

    /** Adds the advice at one join point, outermost first. Returns false if some could not be decided. */
    private boolean addAt(Execution execution, List<Placement> all) {
        StaticPart staticPart = new StaticPart(execution, reading);
        List<Placement> found = new ArrayList<>();
        boolean decided = true;
        for (Advice one : advice) {
            try {
                Placement placement = Placement.of(one, execution, staticPart);
                if (placement != null && placement.isAround() && execution.kind() == JoinPointKind.INITIALIZATION) {
                    Log.once("warning: the advice " + one + " passes over each initialization, which takes no around"
                            + " advice in AspectJ either. Advise the constructor's execution or its call.");
                } else if (placement != null) {
                    found.add(placement);
                }
            } catch (RuntimeException | LinkageError e) {
                // This may run in the member's first call, which must go on. The next call asks again.
                decided = false;
                ThreadState.current().undecided = true;
                Log.once("warning: the advice " + one + " passes over " + execution.member() + ": " + Log.describe(e));
            }
        }
        if (!found.isEmpty() && !execution.isAdvice()) {
            all.addAll(Precedence.order(found));
        }
        return decided;
    }

    static boolean outlives(Class<?> type, Class<?> other) {
        for (ClassLoader loader = other.getClassLoader(); loader != null; loader = loader.getParent()) {
            if (loader == type.getClassLoader()) {
                return true;
            }
        }
        return Declarations.outlives(type, other);
    }
}
