package dev.hookweave.internal.advice;

import dev.hookweave.HookException;
import dev.hookweave.internal.hook.AspectOrder;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.pointcut.KeptHeaders;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.Surroundings;
import dev.hookweave.internal.select.LoadedOutline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The advice that a class declares or inherits. It is read once, and shared by all instances and targets. */
public final class AspectClass implements AspectOrder.Declaration {
    record Reading(Class<?> type, Surroundings surroundings, KeptHeaders headers, JoinPoints joinPoints) {}

    private static final ClassValue<AtomicReference<AspectClass>> READ = new ClassValue<>() {
        @Override
        protected AtomicReference<AspectClass> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    };

    private static final Set<AspectClass> ALL = Collections.newSetFromMap(new WeakHashMap<>());

    private static final Map<String, Integer> NAMESAKES = new HashMap<>();

    /** Those of the class itself come first, each class's in the order of declaration. */
    public final List<Advice> advice;

    /** Matches wherever any of the advice does. Its flows are those of all the advice, in order. */
    public final Pointcut pointcut;

    /** Names the class, and tells it from every other of the same name. */
    public final String label;

    /** A type that its {@code @RequiredTypes} names and its loader lacks. The aspect is then off, and was not read. */
    public final @Nullable String missing;

    final List<DeclaredOrder> orders;

    private final boolean declaresMessages;
    private final Reading reading;
    private final Placements placements;

    private AspectClass(Reading reading, AspectReader read, @Nullable String missing) {
        this.missing = missing;
        this.reading = reading;
        this.advice = List.copyOf(read.advice);
        this.orders = List.copyOf(read.orders);
        this.declaresMessages = read.declaresMessages;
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
        if (aspect instanceof Class<?> given) {
            throw AspectReader.refusal(given, "it is a class, not an object", "Pass an instance of it.");
        }
        AspectClass read = read(LazyAspect.classOf(aspect));
        if (aspect instanceof LazyAspect lazy) {
            lazy.advice = read.advice;
        }
        return read;
    }

    private static AspectClass read(Class<?> type) {
        AtomicReference<AspectClass> known = READ.get(type);
        AspectClass read = known.get();
        if (read != null) {
            return read;
        }
        Surroundings surroundings = LoadedOutline.JVM;
        Reading reading = new Reading(
                type, surroundings, KeptHeaders.withParameterNames(), AspectReader.joinPoints(type, surroundings));
        AspectReader reader = new AspectReader(reading);
        String missing = AspectReader.missingType(type, surroundings);
        if (missing == null) {
            reader.read();
        }
        read = new AspectClass(reading, reader, missing);
        read.meetTheOthers();
        // A type that is absent now may be there the next time.
        boolean lasting = missing == null && read.advice.stream().allMatch(one -> one.pointcut.unknownType() == null);
        return !lasting || known.compareAndSet(null, read) ? read : Objects.requireNonNull(known.get());
    }

    /** Throws {@link HookException} for what AspectJ's weaver would let pass, though it is most likely a mistake. */
    public void refuseMistakes() {
        if (advice.isEmpty() && orders.isEmpty() && !declaresMessages && missing == null) {
            throw AspectReader.refusal(
                    reading.type(), "it has no advice", "Annotate a method with @Before, @After or @Around.");
        }
        for (Advice one : advice) {
            IllegalArgumentException unknown = one.pointcut.unknownType();
            if (unknown != null) {
                throw AspectReader.cannotRun(reading.type(), one.toString(), unknown);
            }
        }
    }

    /** Aspects in a sibling loader, such as another web application's, only have the same names as those it means. */
    @Override
    public boolean putsFirst(Class<?> one, Class<?> other) {
        for (DeclaredOrder order : orders) {
            if (isKin(one) && isKin(other) && order.putsFirst(one, other)) {
                return true;
            }
        }
        return false;
    }

    /** Settles where the declarations of precedence put each aspect, as a hooked call may read no class file. */
    private void meetTheOthers() {
        List<AspectClass> all;
        synchronized (ALL) {
            ALL.add(this);
            all = new ArrayList<>(ALL);
        }
        for (AspectClass other : all) {
            if (isKin(other.reading.type())) {
                orders.forEach(order -> order.place(other.reading.type()));
                other.orders.forEach(order -> order.place(reading.type()));
            }
        }
    }

    private boolean isKin(Class<?> aspect) {
        return Placements.outlives(aspect, reading.type()) || Placements.outlives(reading.type(), aspect);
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
