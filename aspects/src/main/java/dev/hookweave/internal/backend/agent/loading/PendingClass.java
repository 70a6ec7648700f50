package dev.hookweave.internal.backend.agent.loading;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.pointcut.TypeOutline;
import dev.hookweave.internal.spi.Interest;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Weaving;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class that has just been defined, with how far the transformer has brought the standing hooks to it. */
final class PendingClass extends WeakReference<Class<?>> {
    /**
     * What the transformer did for a class.
     *
     * @param version the {@link Interests#version} that it went by
     * @param inherits whether a hook may need a method that the class inherits, which no transformer can weave
     */
    record Visit(long version, boolean inherits) {
        /** The transformer was not called for the class, or was cut short. */
        static final Visit NONE = new Visit(0, false);
    }

    final Visit visit;

    /** Whether the program may already be calling the class. */
    volatile boolean late;

    private final WeakReference<Thread> definer = new WeakReference<>(Thread.currentThread());

    PendingClass(Class<?> type, Visit visit) {
        super(type);
        this.visit = visit;
        this.late = visit.version() == Visit.NONE.version();
    }

    static void markLate(List<PendingClass> entries, boolean late) {
        for (PendingClass entry : entries) {
            entry.late = late;
        }
    }

    boolean isOfThisThread() {
        return definer.refersTo(Thread.currentThread());
    }

    /** Whether the class's own methods have the guards that the standing hooks need. */
    boolean isUpToDate() {
        return visit.version() == Interests.version;
    }

    /** An interest that may still need something of the class, or null. This loads no class and calls no loader. */
    @Nullable
    Interest interest() {
        Class<?> type = get();
        if (type == null || Interests.isEmpty() || (isUpToDate() && !visit.inherits())) {
            return null;
        }
        Outcome outcome = Weaving.get().outcome(type);
        Set<String> supertypes = new HashSet<>();
        for (Class<?> supertype : Declarations.supertypes(type)) {
            supertypes.add(supertype.getName());
        }
        supertypes.remove(type.getName());
        Outline outline = new Outline(type.getName(), supertypes);
        for (String supertype : supertypes) {
            for (Interest interest : Interests.on(supertype)) {
                if (mayWant(interest, outline, outcome)) {
                    return interest;
                }
            }
        }
        for (Interest interest : Interests.ofPointcuts()) {
            if ((outcome.status() != Outcome.Status.JDK && interest.awaits(outline))
                    || (!isUpToDate() && mayWant(interest, outline, outcome))) {
                return interest;
            }
        }
        return null;
    }

    private static boolean mayWant(Interest interest, Outline outline, Outcome outcome) {
        try {
            return interest.concernsUses()
                    ? outcome.isOrdinary() || Interests.inJdk > 0
                    : interest.methodsIn(outline, outcome) != null;
        } catch (RuntimeException | LinkageError undecided) {
            return true;
        }
    }

    /** Brings the hooks to the class, which the JVM must list by now. */
    void reach(Class<?> type, Interest interest) {
        for (Class<?> each : Declarations.supertypes(type)) {
            if (each == type ? !isUpToDate() || visit.inherits() : interest.typeName() != null) {
                interest.reach(each);
            }
        }
    }

    record Outline(String name, Set<String> supertypes) implements TypeOutline {
        @Override
        public @Nullable ClassLoader loader() {
            return null;
        }

        @Override
        public byte @Nullable [] classFile() {
            return null;
        }

        @Override
        public boolean mayMention(String text) {
            return true;
        }
    }
}
