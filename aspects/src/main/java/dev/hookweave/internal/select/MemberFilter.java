package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.pointcut.TypeOutline;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Weaving;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A sweeping query applied to methods as they turn up. An answer is kept; a failure is not, and breaks no call. */
final class MemberFilter {
    private static final Predicate<String> ANY = new AnyName(true);
    private static final Predicate<String> NONE = new AnyName(false);

    final Query query;

    private final Class<?> target;
    private final Map<Declared, Boolean> decided = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<Class<?>, Predicate<String>> candidates = Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<Declared, String> failures = Collections.synchronizedMap(new WeakHashMap<>());

    /** The user's filter can call the very method that it is being asked about. */
    @SuppressWarnings("ThreadLocalUsage") // Each thread removes its value when it has decided.
    private final ThreadLocal<@Nullable Set<Declared>> deciding = new ThreadLocal<>();

    MemberFilter(Query query, Class<?> target) {
        this.query = query;
        this.target = target;
    }

    /** A quick test on the names of a class's methods, or null if none can be accepted. It runs no user code. */
    @Nullable
    Predicate<String> candidatesIn(TypeOutline type, Outcome outcome) {
        if (outcome.status() == Outcome.Status.JDK ? !query.includingJdk : !outcome.isOrdinary()) {
            return null;
        }
        boolean asked = outcome.status() == Outcome.Status.OWN || target != Object.class;
        Predicate<String> names = query.pointcut == null ? ANY : query.pointcut.candidates(type, asked);
        if (names != null && outcome.status() != Outcome.Status.JDK) {
            query.readAhead(type, names);
        }
        return names;
    }

    boolean mayAcceptIn(Class<?> type) {
        return candidatesIn(type) != NONE;
    }

    /** False only if {@link #accepts} is. It runs no user code. */
    boolean mayAccept(Declared member) {
        return query.admits(member) && candidatesIn(member.owner).test(member.name);
    }

    boolean accepts(Declared member) {
        return mayAccept(member) && passes(member) && query.canSweepUp(member);
    }

    /** Whether a pointcut takes in a lambda's body, a static initialiser or the like, by the class that holds it. */
    boolean acceptsGenerated(Class<?> type, String key) {
        int brackets = key.indexOf('(');
        return query.pointcut != null
                && target.isAssignableFrom(type)
                && mayAcceptIn(type)
                && query.pointcut.matchesByClass(
                        type, key.substring(0, brackets), key.substring(brackets), LoadedOutline.JVM);
    }

    /** Whether it would accept the member if that were hookable. */
    boolean passesOver(Declared member) {
        return mayAccept(member) && !query.canSweepUp(member) && passes(member);
    }

    /** The members of a class that is not woven which it would otherwise accept. */
    List<Declared> passedOverIn(Class<?> type) {
        Predicate<String> names =
                query.pointcut == null ? ANY : query.pointcut.candidates(new LoadedOutline(type), true);
        if (names == null) {
            return List.of();
        }
        return Declarations.of(type).members.stream()
                .filter(member -> member.kind != Kind.ABSTRACT && query.admits(member))
                .filter(member -> names.test(member.name) && passes(member))
                .toList();
    }

    /** What the filter threw when it was last asked about the member, or null. */
    @Nullable
    String failure(Declared member) {
        return failures.get(member);
    }

    private Predicate<String> candidatesIn(Class<?> type) {
        Predicate<String> known = candidates.get(type);
        if (known == null) {
            known = candidatesIn(new LoadedOutline(type), Weaving.get().outcome(type));
            known = known == null ? NONE : known;
            candidates.put(type, known);
        }
        return known;
    }

    boolean passes(Declared member) {
        if (query.filter == null && query.pointcut == null) {
            return true;
        }
        Boolean known = decided.get(member);
        if (known != null) {
            return known;
        }
        Set<Declared> outer = deciding.get();
        Set<Declared> now = outer == null ? new HashSet<>() : new HashSet<>(outer);
        if (!now.add(member)) {
            ThreadState.current().undecided = true;
            return false;
        }
        try {
            deciding.set(now);
            return decide(member);
        } finally {
            if (outer == null) {
                deciding.remove();
            } else {
                deciding.set(outer);
            }
        }
    }

    private boolean decide(Declared member) {
        ThreadState thread = ThreadState.current();
        boolean undecided = thread.undecided;
        try {
            if (query.filter != null && member.reflected() == null) {
                Log.once("warning: filters pass over the methods of " + member.owner.getName()
                        + ", because it names a class that is absent, so reflection fails on it. Select them by name.");
            }
            boolean passes = query.passes(member);
            thread.undecided = undecided;
            failures.remove(member);
            decided.put(member, passes);
            return passes;
        } catch (Throwable e) {
            thread.undecided = true;
            String why = (query.pointcut == null ? "the filter threw " : "the pointcut threw ") + Log.describe(e);
            if (failures.put(member, why) == null) {
                Log.once("warning: " + member + " is passed over until a later call can decide it, because " + why);
            }
            return false;
        }
    }

    private record AnyName(boolean answer) implements Predicate<String> {
        @Override
        public boolean test(String name) {
            return answer;
        }
    }
}
