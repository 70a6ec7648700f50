package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.link.Weaving;
import dev.hookweave.internal.member.Declarations;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A pointcut waits for classes to come, unless it is confined to ones in which it is known never to fire. */
public final class Pointcuts {
    private Pointcuts() {}

    public static MemberSet selector(Query query) {
        List<Class<?>> named = new ArrayList<>();
        Set<String> unknown = new HashSet<>(query.confinedTo);
        for (Class<?> type : unknown.isEmpty() ? new Class<?>[0] : Weaving.get().loadedClasses()) {
            if (query.confinedTo.contains(type.getName())) {
                unknown.remove(type.getName());
                named.add(type);
            }
        }
        if (!named.isEmpty() && unknown.isEmpty()) {
            if (named.stream().noneMatch(Pointcuts::mayHaveWovenCode)) {
                throw new HookException(Refusals.classNotWoven(named.get(0)));
            }
            // An annotation or a second designator could single out an override in a class that is yet to be loaded.
            boolean plain = !query.name.contains("@") && !query.name.contains("&");
            if (plain && named.stream().noneMatch(type -> matchesIn(query, type))) {
                throw new HookException(Refusals.pointcutMatchesNothing(query.name, named.get(0)));
            }
        }
        return new MemberSet(Object.class, List.of(), new Filter(query));
    }

    private static boolean mayHaveWovenCode(Class<?> type) {
        return Weaving.get().outcome(type).isWoven() || Modifier.isAbstract(type.getModifiers());
    }

    /** A method that is inherited counts if it may be the one named, as a later override of it could match. */
    private static boolean matchesIn(Query query, Class<?> type) {
        return Declarations.of(type).members.stream().anyMatch(query::passes)
                || Resolution.methodsOf(type).stream()
                        .anyMatch(method -> method.owner != type
                                && (query.name.contains("." + method.name + "(") || query.name.contains("*(")));
    }
}
