package dev.hookweave.internal.select;

import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo;
import dev.hookweave.internal.member.Obstacles;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.TypeOutline;
import dev.hookweave.internal.pointcut.UseOutline;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.spi.Caller;
import dev.hookweave.internal.spi.MemberReference;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Use;
import dev.hookweave.internal.spi.UsePattern;
import dev.hookweave.internal.spi.Weaving;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The uses that a pointcut selects. It reaches those in the user's own code and in the classes that it names. In any
 * other library it reaches the uses of a class that it names, or that is its target.
 */
final class PointcutUses {
    private static final List<Use.Kind> KINDS =
            List.of(Use.Kind.CALL, Use.Kind.CREATION, Use.Kind.READ, Use.Kind.WRITE);

    private final Query query;
    private final Pointcut pointcut;
    private final MemberFilter matcher;

    /** The class of the object or the class that the hook is on; null for a hook on the pointcut alone. */
    private final @Nullable Class<?> target;

    private final boolean onObject;
    private final Set<String> targetLineage = new HashSet<>();

    private PointcutUses(Subject subject, Query query, Pointcut pointcut) {
        this.query = query;
        this.pointcut = pointcut;
        this.matcher = new MemberFilter(query, subject.type);
        this.target = subject.pointcut != null ? null : subject.type;
        this.onObject = subject.object != null;
        for (Class<?> type : Declarations.supertypes(subject.type)) {
            targetLineage.add(type.getName());
        }
        // A class that is first loaded inside a transformer can fail for good.
        var unused = new UsedType("java.lang.Object", null).supertypes();
        Shadows.kindOf(Use.Kind.CALL);
    }

    /** Null unless the query is a pointcut that may match a use of the subject. */
    static @Nullable PointcutUses of(Subject subject, Query query) {
        Pointcut pointcut = query.pointcut;
        PointcutUses uses = pointcut != null && pointcut.hasUses() ? new PointcutUses(subject, query, pointcut) : null;
        return uses != null && (subject.pointcut != null || uses.mayMatchMemberOf(subject.type)) ? uses : null;
    }

    /** It decides exactly, for all receivers that are instances of the target. */
    boolean accepts(Declared use) {
        Place place = use.place;
        return place != null && mayAccept(use) && isReached(place) && matcher.passes(use);
    }

    /** False only if {@link #accepts} is. It asks no class loader. */
    boolean mayAccept(Declared use) {
        if (use.place == null || (target != null && !mayBeOf(target, use))) {
            return false;
        }
        return mayMatch(use.place.use().kind(), null, use.place.use().name());
    }

    boolean mayNeed(UsePattern pattern) {
        return mayMatch(pattern.kind(), null, pattern.name());
    }

    /** The keys of the patterns that a class needs. It runs no user code and loads no class of the program. */
    Set<String> patternsIn(Caller type, Outcome outcome, boolean wraps) {
        Set<String> keys = new HashSet<>();
        if (!mayHoldAny(type, outcome)) {
            return keys;
        }
        boolean whole = reachesAllOf(type, outcome);
        Map<String, TypeOutline> owners = new HashMap<>();
        Map<String, Set<String>> used = new HashMap<>();
        Set<String> callers = new HashSet<>();
        List<String> methods = null;
        for (MemberReference reference : type.references()) {
            TypeOutline owner = ownerOf(reference, type, owners);
            for (Use.Kind kind : KINDS) {
                Predicate<String> test = owner == null || !isOfKind(reference, kind)
                        ? null
                        : callersOf(new UseOutline(Shadows.kindOf(kind), type, owner, reference.name()), whole);
                if (owner != null && test != null) {
                    methods = methods != null ? methods : type.methodNames();
                    for (String caller : passing(methods, test)) {
                        keys.add(new UsePattern(kind, reference.owner(), reference.name(), caller, wraps).key());
                        callers.add(caller);
                    }
                    used.putIfAbsent(owner.name(), new HashSet<>());
                    used.get(owner.name()).add(reference.name());
                }
            }
        }
        if (keys.isEmpty() || (pointcut.territory != null && !pointcut.territory.mayHold(type))) {
            return new HashSet<>();
        }
        readAhead(type, new CallerNames(callers), used);
        return keys;
    }

    private boolean mayHoldAny(Caller type, Outcome outcome) {
        boolean inJdk = outcome.status() == Outcome.Status.JDK;
        if (inJdk ? !query.includingJdk || !pointcut.names(type) : !outcome.isOrdinary()) {
            return false;
        }
        for (Use.Kind kind : KINDS) {
            UseOutline any = new UseOutline(Shadows.kindOf(kind), type, null, null);
            if (pointcut.candidates(any) != null
                    && (target != null || pointcut.names(any) || reachesAllOf(type, outcome))) {
                return true;
            }
        }
        return false;
    }

    private boolean reachesAllOf(TypeOutline type, Outcome outcome) {
        return outcome.status() == Outcome.Status.OWN || pointcut.territory != null || pointcut.names(type);
    }

    /** @param whole whether all the uses in the calling class are within reach */
    private @Nullable Predicate<String> callersOf(UseOutline use, boolean whole) {
        TypeOutline owner = use.owner();
        Predicate<String> test = pointcut.candidates(use);
        if (test == null || owner == null || target == null) {
            return whole || (test != null && pointcut.names(use)) ? test : null;
        }
        boolean open = !onObject && !Modifier.isFinal(target.getModifiers());
        boolean creates = use.kind() == JoinPointKind.CONSTRUCTOR_CALL;
        if (creates ? !onObject && owner.name().equals(target.getName()) : targetLineage.contains(owner.name())) {
            return test;
        } else if (open && whole && use.kind() == JoinPointKind.METHOD_CALL) {
            return test; // A subclass may implement any interface.
        }
        Set<String> supertypes = open ? owner.supertypes() : Set.of();
        return supertypes == null || supertypes.contains(target.getName()) ? test : null;
    }

    /** A guard may be there for another hook, so the answer must not depend on having one. */
    private boolean isReached(Place place) {
        Caller holder = new LoadedOutline(place.holder());
        Outcome outcome = Weaving.get().outcome(place.holder());
        if (outcome.status() == Outcome.Status.JDK) {
            return query.includingJdk && pointcut.names(holder);
        }
        if (!outcome.isOrdinary() || target != null || reachesAllOf(holder, outcome)) {
            return outcome.isOrdinary();
        }
        Use use = place.use();
        TypeOutline owner = new UsedType(use.owner().replace('/', '.'), holder.loader());
        return pointcut.names(new UseOutline(Shadows.kindOf(use.kind()), holder, owner, use.name()));
    }

    private boolean mayBeOf(Class<?> type, Declared use) {
        if (use.isStatic()) {
            return !onObject && type.isAssignableFrom(use.owner);
        }
        return use.owner.isAssignableFrom(type)
                || (!onObject && (type.isAssignableFrom(use.owner) || type.isInterface() || use.owner.isInterface()));
    }

    /** As with executions, an interface or an abstract class may wait for subtypes to come. */
    private boolean mayMatchMemberOf(Class<?> type) {
        if (onObject || Modifier.isFinal(type.getModifiers())) {
            return mayMatchIn(type, new LoadedOutline(type));
        }
        boolean may = Modifier.isAbstract(type.getModifiers()) || mayMatchIn(type, new LoadedOutline(type));
        if (!may) {
            for (Class<?> loaded : Weaving.get().loadedClasses()) {
                may = may || (type.isAssignableFrom(loaded) && mayMatchIn(loaded, new LoadedOutline(loaded)));
            }
        }
        return may;
    }

    /** Whether the class has or inherits a member of a name that the pointcut may match. */
    boolean mayNameMemberOf(Class<?> type) {
        return mayMatchIn(type, null);
    }

    private boolean mayMatchIn(Class<?> type, @Nullable TypeOutline owner) {
        boolean may = !onObject && mayMatch(Use.Kind.CREATION, owner, "<init>");
        for (Class<?> supertype : Declarations.supertypes(type)) {
            Declarations declared = Declarations.of(supertype);
            for (Declared method : declared.members) {
                may = may
                        || (method.isMethod()
                                && (target == null || mayBeOf(type, method))
                                && mayMatch(Use.Kind.CALL, owner, method.name));
            }
            for (Declared field : declared.fields(MemberInfo.Kind.FIELD_READ)) {
                may = may
                        || ((target == null || mayBeOf(type, field))
                                && (mayMatch(Use.Kind.READ, owner, field.name)
                                        || mayMatch(Use.Kind.WRITE, owner, field.name))
                                && !(field.isStatic() && Obstacles.atUses(field) != null));
            }
        }
        return may;
    }

    private boolean mayMatch(Use.Kind kind, @Nullable TypeOutline owner, String name) {
        return pointcut.candidates(new UseOutline(Shadows.kindOf(kind), null, owner, name.isEmpty() ? null : name))
                != null;
    }

    private void readAhead(Caller type, Predicate<String> callers, Map<String, Set<String>> used) {
        ClassLoader loader = type.loader();
        if (loader != null && !ClassFiles.isUnsafeToAsk(loader)) {
            query.readAhead(type, callers);
            for (Map.Entry<String, Set<String>> owner : used.entrySet()) {
                pointcut.readAheadOfUse(loader, owner.getKey(), owner.getValue());
            }
        }
    }

    /** Null for an array, whose {@code clone()} takes no guard. */
    private static @Nullable TypeOutline ownerOf(MemberReference reference, Caller in, Map<String, TypeOutline> known) {
        TypeOutline owner = known.get(reference.owner());
        if (owner == null && !reference.owner().startsWith("[")) {
            String name = reference.owner().replace('/', '.');
            owner = name.equals(in.name()) ? in : new UsedType(name, in.loader());
            known.put(reference.owner(), owner);
        }
        return owner;
    }

    private static boolean isOfKind(MemberReference reference, Use.Kind kind) {
        return reference.isField()
                ? kind.isOfField()
                : kind == (reference.name().equals("<init>") ? Use.Kind.CREATION : Use.Kind.CALL);
    }

    private static List<String> passing(List<String> methods, Predicate<String> test) {
        List<String> passing = new ArrayList<>();
        for (String method : methods) {
            if (test.test(method)) {
                passing.add(method);
            }
        }
        return passing.size() == methods.size() ? List.of(UsePattern.ANY) : passing;
    }

    private record CallerNames(Set<String> names) implements Predicate<String> {
        @Override
        public boolean test(String method) {
            return names.contains(UsePattern.ANY) || names.contains(method);
        }
    }
}
