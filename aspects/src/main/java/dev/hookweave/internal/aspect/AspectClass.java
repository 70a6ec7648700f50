package dev.hookweave.internal.aspect;

import dev.hookweave.internal.pointcut.Surroundings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

/** The advice that a class declares or inherits. It is read once, and shared by all instances and targets. */
public final class AspectClass {
    record Reading(Class<?> type, Surroundings surroundings, JoinPoints joinPoints) {}

    private static final ClassValue<AtomicReference<AspectClass>> READ = new ClassValue<>() {
        @Override
        protected AtomicReference<AspectClass> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    };

    /** Those of the class itself come first, each class's in the order of declaration. */
    public final List<Advice> advice;

    private final Reading reading;
    private final Map<List<Object>, List<Placement>> placements = new ConcurrentHashMap<>();

    private AspectClass(Reading reading, List<Advice> advice) {
        this.reading = reading;
        this.advice = List.copyOf(advice);
    }

    /** Throws {@link HookException} if any part of the aspect cannot run. */
    public static AspectClass of(Object aspect, Surroundings surroundings) {
        AtomicReference<AspectClass> known = READ.get(aspect.getClass());
        AspectClass read = known.get();
        if (read == null) {
            Reading reading =
                    new Reading(aspect.getClass(), surroundings, AspectReader.joinPoints(aspect, surroundings));
            read = new AspectClass(reading, AspectReader.advice(reading));
            known.set(read);
        }
        return read;
    }

    /** The advice that may run at one method or constructor, outermost first. */
    public List<Placement> at(Execution execution) {
        List<Object> key = List.of(execution.owner(), execution.name(), execution.descriptor());
        List<Placement> known = placements.get(key);
        if (known != null) {
            return known;
        }
        StaticPart staticPart = new StaticPart(execution, reading);
        List<Placement> found = new ArrayList<>();
        for (Advice one : advice) {
            Placement placement = Placement.of(one, execution, staticPart, reading.surroundings());
            if (placement != null) {
                found.add(placement);
            }
        }
        List<Placement> ordered = found.isEmpty() || execution.isAdvice() ? List.of() : Precedence.order(found);
        if (outlivesAspect(execution.owner())) {
            placements.put(key, ordered);
        }
        return ordered;
    }

    static String nameOf(Class<?> type) {
        return type.getName().substring(type.getName().lastIndexOf('.') + 1);
    }

    /** Only then can the aspect's class remember the other without keeping it from being unloaded. */
    private boolean outlivesAspect(Class<?> type) {
        for (ClassLoader loader = reading.type().getClassLoader(); loader != null; loader = loader.getParent()) {
            if (loader == type.getClassLoader()) {
                return true;
            }
        }
        return type.getClassLoader() == null;
    }
}
