package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Weaving;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A pointcut waits for classes to come, unless it is confined to ones in which it is known never to fire. */
final class Pointcuts {
    private Pointcuts() {}

    static MemberSet members(Subject subject, Query query) {
        if (query.withoutOverrides) {
            throw new HookException("A pointcut has no target type, so withoutOverrides() means nothing for it. Add"
                    + " within(Type) to the pointcut instead.");
        }
        Pointcut pointcut = Objects.requireNonNull(query.pointcut);
        Set<String> unknown = new HashSet<>(pointcut.confinedTo());
        List<Class<?>> named = takeLoaded(unknown);
        for (String name : List.copyOf(unknown)) {
            Class<?> sample = Weaving.get().sample(name);
            if (sample != null && !name.endsWith(".")) {
                unknown.remove(name);
                named.add(sample);
            } else if (sample != null && !Weaving.get().outcome(sample).canBeWoven()) {
                Log.once("warning: the pointcut " + query.name + " passes over all the classes of " + name + ".*. "
                        + Refusals.classNotWoven(sample));
            }
        }
        if (!named.isEmpty() && unknown.isEmpty()) {
            refuseIfHopeless(query, named);
        }
        MemberSet members = new MemberSet(subject, query, List.of(), new MemberFilter(query, Object.class));
        Set<String> absent = new HashSet<>(pointcut.confinedToUsesOf());
        List<Class<?>> used = takeLoaded(absent);
        if (members.uses != null
                && !used.isEmpty()
                && absent.isEmpty()
                && used.stream().noneMatch(members.uses::mayNameMemberOf)) {
            throw new HookException(UseRefusals.pointcutNamesNoMember(query.name, used.get(0)));
        }
        if (pointcut.isAbout(JoinPointKind.STATIC_INITIALIZATION)) {
            Initializers.warnOfThoseWithNone(pointcut);
        }
        return members;
    }

    /** Returns the loaded classes of these names, and takes their names from the set. */
    private static List<Class<?>> takeLoaded(Set<String> names) {
        List<Class<?>> loaded = new ArrayList<>();
        if (!names.isEmpty()) {
            for (Class<?> type : Weaving.get().loadedClasses()) {
                if (names.contains(type.getName())) {
                    loaded.add(type);
                }
            }
        }
        for (Class<?> type : loaded) {
            names.remove(type.getName());
        }
        return loaded;
    }

    /** Whether the pointcut confines itself to this class or to its package. */
    static boolean names(Pointcut pointcut, Class<?> type) {
        for (String name : pointcut.confinedTo()) {
            if (name.endsWith(".")
                    ? type.getName().startsWith(name)
                    : type.getName().equals(name)) {
                return true;
            }
        }
        return false;
    }

    private static void refuseIfHopeless(Query query, List<Class<?>> named) {
        boolean matches = false;
        boolean inReach = false;
        for (Class<?> type : named) {
            inReach |= mayHaveCodeInReach(query, type);
            matches = matches || matchesIn(query, type);
        }
        Class<?> first = named.get(0);
        if (!inReach) {
            throw new HookException(
                    Weaving.get().outcome(first).status() == Outcome.Status.JDK
                            ? Refusals.pointcutInJdk(query.name, first)
                            : Refusals.classNotWoven(first));
        }
        Pointcut pointcut = Objects.requireNonNull(query.pointcut);
        if (pointcut.isOnlyAbout(JoinPointKind.STATIC_INITIALIZATION)) {
            Initializers.requireOneToCome(named);
        } else if (!matches && !pointcut.hasUses()) {
            throw new HookException(Refusals.pointcutMatchesNothing(query.name, first));
        }
    }

    private static boolean mayHaveCodeInReach(Query query, Class<?> type) {
        Outcome outcome = Weaving.get().outcome(type);
        return outcome.status() == Outcome.Status.JDK
                ? query.includingJdk || !Modifier.isFinal(type.getModifiers())
                : outcome.isOrdinary() || Modifier.isAbstract(type.getModifiers());
    }

    /** An inherited or generic method counts if it may be the one named, as a later override of it could match. */
    private static boolean matchesIn(Query query, Class<?> type) {
        for (Declared member : Declarations.of(type).members) {
            if (query.passes(member)) {
                return true;
            }
        }
        List<String> inherited = new ArrayList<>();
        for (Declared method : Resolution.methodsOf(type)) {
            if (method.owner != type || type.getTypeParameters().length > 0) {
                inherited.add(method.name);
            }
        }
        return Objects.requireNonNull(query.pointcut).mayMatchAnOverride(inherited);
    }
}
