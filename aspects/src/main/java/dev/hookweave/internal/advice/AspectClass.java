package dev.hookweave.internal.advice;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.pointcut.KeptHeaders;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.Surroundings;
import dev.hookweave.internal.select.LoadedOutline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** The advice that a class declares or inherits. It is read once, and shared by all instances and targets. */
public final class AspectClass {
    record Reading(Class<?> type, Surroundings surroundings, KeptHeaders headers, JoinPoints joinPoints) {}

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
    private final Placements placements;

    private AspectClass(Reading reading, List<Advice> advice) {
        this.reading = reading;
        this.advice = List.copyOf(advice);
        this.placements = new Placements(reading, this.advice);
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
        AtomicReference<AspectClass> known = READ.get(LazyAspect.classOf(aspect));
        AspectClass read = known.get();
        if (read == null) {
            Surroundings surroundings = LoadedOutline.JVM;
            Reading reading = new Reading(
                    LazyAspect.classOf(aspect),
                    surroundings,
                    KeptHeaders.withParameterNames(),
                    AspectReader.joinPoints(aspect, surroundings));
            read = new AspectClass(reading, AspectReader.advice(reading));
            read = known.compareAndSet(null, read) ? read : Objects.requireNonNull(known.get());
        }
        return read;
    }

    /** The advice that may run at one method or constructor, outermost first. */
    List<Placement> at(Declared member) {
        return placements.at(member);
    }

    /** Whether any of the advice can run at a member. */
    public boolean runsAt(Declared member) {
        for (Placement placement : at(member)) {
            if (!placement.isAround() || !member.isOnlyObservable()) {
                return true;
            }
        }
        return false;
    }

    /** Whether an {@code @Around} may run at a use, whose guard must then be able to leave the instruction out. */
    public boolean wrapsUses() {
        return advice.stream().anyMatch(one -> one.kind == AdviceKind.AROUND && one.pointcut.hasUses());
    }

    static String nameOf(Class<?> type) {
        return type.getName().substring(type.getName().lastIndexOf('.') + 1);
    }

    /** The refusal of an aspect whose advice would never run. */
    public HookException matchesNothing(String where, String remedy) {
        StringBuilder cause = new StringBuilder("none of its advice would ever run" + where + ".");
        for (Advice one : advice) {
            cause.append("\n    ").append(one).append(": ").append(one.pointcut);
        }
        return new HookException("The aspect " + reading.type().getName() + " is refused: " + cause + "\n" + remedy);
    }
}
