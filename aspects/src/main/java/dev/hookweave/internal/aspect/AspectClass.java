package dev.hookweave.internal.aspect;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.Surroundings;
import dev.hookweave.internal.select.LoadedOutline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    private static final Map<String, Integer> NAMESAKES = new HashMap<>();

    /** Those of the class itself come first, each class's in the order of declaration. */
    public final List<Advice> advice;

    /** Matches wherever any of the advice does. Its flows are those of all the advice, in order. */
    public final Pointcut pointcut;

    /** Names the class, and tells it from every other of the same name. */
    public final String label;

    private final Reading reading;
    private final Map<Declared, List<Placement>> placements = new ConcurrentHashMap<>();

    private AspectClass(Reading reading, List<Advice> advice) {
        this.reading = reading;
        this.advice = List.copyOf(advice);
        List<Pointcut> pointcuts = new ArrayList<>();
        for (Advice one : advice) {
            pointcuts.add(one.pointcut);
        }
        this.pointcut = Pointcut.anyOf(pointcuts);
        String name = "the aspect " + reading.type().getName();
        synchronized (NAMESAKES) {
            int count = NAMESAKES.getOrDefault(name, 0) + 1;
            NAMESAKES.put(name, count);
            this.label = count == 1 ? name : name + " (copy " + count + ")";
        }
    }

    /** Throws {@link HookException} if any part of the aspect cannot run. */
    public static AspectClass of(Object aspect) {
        AtomicReference<AspectClass> known = READ.get(aspect.getClass());
        AspectClass read = known.get();
        if (read == null) {
            Surroundings surroundings = LoadedOutline.JVM;
            Reading reading =
                    new Reading(aspect.getClass(), surroundings, AspectReader.joinPoints(aspect, surroundings));
            read = new AspectClass(reading, AspectReader.advice(reading));
            read = known.compareAndSet(null, read) ? read : Objects.requireNonNull(known.get());
        }
        return read;
    }

    /** The advice that may run at one method or constructor, outermost first. */
    public List<Placement> at(Declared member) {
        List<Placement> known = placements.get(member);
        if (known != null) {
            return known;
        }
        Execution execution = Execution.of(member);
        StaticPart staticPart = new StaticPart(execution, reading);
        List<Placement> found = new ArrayList<>();
        for (Advice one : advice) {
            Placement placement = Placement.of(one, execution, staticPart);
            if (placement != null) {
                found.add(placement);
            }
        }
        List<Placement> ordered = found.isEmpty() || execution.isAdvice() ? List.of() : Precedence.order(found);
        if (Declarations.outlives(member.owner, reading.type())) {
            placements.put(member, ordered);
        }
        return ordered;
    }

    static String nameOf(Class<?> type) {
        return type.getName().substring(type.getName().lastIndexOf('.') + 1);
    }

    public HookException matchesNothingIn(Class<?> target, boolean object) {
        StringBuilder cause = new StringBuilder("none of its advice matches a method of " + target.getName());
        for (Advice one : advice) {
            cause.append("\n    ").append(one).append(": ").append(one.pointcut);
        }
        String remedy = "Widen a pointcut, or attach the aspect to another target."
                + (object ? " Static methods and constructors are reached through Hooks.onAll." : "");
        return new HookException("The aspect " + reading.type().getName() + " is refused: " + cause + "\n" + remedy);
    }
}
