package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Weaving;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A query looked up on a subject. */
public final class Resolution {
    /** What queries on the instances of a class have selected, so that a million hooked objects share one answer. */
    private static final ClassValue<Map<String, MemberSet>> ON_OBJECTS = new ClassValue<>() {
        @Override
        protected Map<String, MemberSet> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    /** What a sweeping query would have selected, had it been hookable and within reach. */
    public final List<Declared> passedOver = new ArrayList<>();

    private final Subject subject;
    private final Query query;
    private final Class<?> type;
    private final boolean inJdk;

    public Resolution(Subject subject, Query query) {

        this.subject = subject;
        this.query = query;
        this.type = subject.type;
        this.inJdk = Weaving.get().outcome(type).status() == Outcome.Status.JDK;
    }

    /**
     * Throws {@link HookException} if a hook on the selection could not fire.
     *
     * @param afresh whether weaving has found out something that an earlier answer did not know
     */
    public static MemberSet of(Subject subject, Query query, boolean afresh) {
        if (subject.object == null || query.filter != null || query.callers != null) {
            return new Resolution(subject, query).members();
        }
        Map<String, MemberSet> known = ON_OBJECTS.get(subject.type);
        String key = query.key();
        MemberSet members = afresh ? null : known.get(key);
        if (members == null) {
            known.remove(key);
            members = new Resolution(subject, query).members();
            known.put(key, members);
        }
        return members;
    }

    /** The methods that an instance of the type can run, before overriding is taken into account. */
    public static List<Declared> methodsOf(Class<?> type) {
        List<Declared> methods = new ArrayList<>();
        boolean inJdk = Declarations.of(type).outcome().status() == Outcome.Status.JDK;
        for (Class<?> supertype : Declarations.supertypes(type)) {
            Declarations declarations = Declarations.of(supertype);
            Outcome outcome = declarations.outcome();
            boolean showsAll = outcome.isOrdinary() || (inJdk && supertype != Object.class);
            for (Declared member : declarations.members) {
                boolean hidden = supertype != type
                        && ((!member.isExported() && !showsAll) || (member.isStatic() && supertype.isInterface()));
                boolean plumbing = outcome.status() == Outcome.Status.PROXY && !member.isExported();
                if (member.isMethod() && member.kind != Kind.BRIDGE && !hidden && !plumbing) {
                    methods.add(member);
                }
            }
        }
        return methods;
    }

    /** The methods that fit the query, but that a class which is not woven keeps from its subclasses. */
    public List<Declared> hiddenInSuperclasses() {
        List<Declared> hidden = new ArrayList<>();
        for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
            Declarations declarations = Declarations.of(above);
            if (declarations.outcome().canBeWoven()) {
                continue;
            }
            for (Declared member : declarations.members) {
                boolean named = query.kind == Query.Kind.METHOD && member.name.equals(query.name);
                if (member.isMethod()
                        && !member.isExported()
                        && !subject.isIncidental(member)
                        && (query.isSweeping() ? query.passes(member) : named && query.fitsParameters(member))) {
                    hidden.add(member);
                }
            }
        }
        return hidden;
    }

    public MemberSet members() {
        if (type.isArray() || type.isPrimitive() || (type.isHidden() && query.callers == null)) {
            throw new HookException(Refusals.classNotWoven(type));
        }
        if (query.includingJdk && !Weaving.get().isAgent()) {
            throw new HookException(Refusals.needsTheAgent("includingJdk()"));
        }
        if (query.callers != null && !Weaving.get().isAgent()) {
            throw new HookException(Refusals.needsTheAgent("calledFrom(...)"));
        }
        if (query.pointcut != null
                && !query.pointcut.isAboutPlainExecutions()
                && !Weaving.get().isAgent()) {
            throw new HookException(Refusals.needsTheAgent("The pointcut " + query.pointcut
                    + " is about more than the executions of methods and constructors, and that"));
        }
        if (query.kind == Query.Kind.POINTCUT) {
            return subject.pointcut != null ? Pointcuts.members(subject, query) : matching();
        } else if (query.kind == Query.Kind.METHODS) {
            return many();
        } else if (query.kind == Query.Kind.METHOD) {
            return exactly(new NamedMembers(subject, query).overloads(query.name));
        }
        NamedMembers named = new NamedMembers(subject, query);
        return exactly(
                switch (query.kind) {
                    case CONSTRUCTORS -> named.constructors();
                    case CREATIONS -> named.creations();
                    case INITIALIZER -> List.of(Initializers.of(subject, query));
                    case FIELD -> List.of(named.field(Kind.FIELD_WRITE));
                    case FIELD_READS -> List.of(named.field(Kind.FIELD_READ));
                    default -> named.property();
                });
    }

    private MemberSet exactly(List<Declared> members) {
        for (Declared member : members) {
            String obstacle = obstacle(member);
            if (obstacle != null) {
                throw new HookException(Refusals.cannotHook(
                        member, obstacle, members.stream().anyMatch(other -> obstacle(other) == null)));
            }
        }
        return setOf(members, List.of(), null);
    }

    private MemberSet setOf(List<Declared> members, List<Declared> bodies, @Nullable MemberFilter filter) {
        Set<Declared> intoJdk = new HashSet<>();
        for (Declared member : members) {
            if (goesIntoJdk(member)) {
                intoJdk.add(member);
            }
        }
        Query kept = subject.object != null ? query.withoutFilter() : query;
        return query.withoutOverrides
                ? new MemberSet(type, kept, List.of(), Set.of(), members, null)
                : new MemberSet(type, kept, members, intoJdk, bodies, filter);
    }

    /** The JDK's code counts where the user has pointed at it, and not where a selection only sweeps over it. */
    private boolean goesIntoJdk(Declared member) {
        if (query.includingJdk || query.callers != null) {
            return true;
        }
        boolean ofInterface = inJdk && type.isInterface() && member.isVirtual() && !query.withoutOverrides;
        return member.isInJdk()
                && member.kind != Kind.ABSTRACT
                && (query.isSweeping() ? inJdk && !type.isInterface() : !ofInterface);
    }

    /** Why a hook on this subject would not fire in the member, with the remedy, or null if it would. */
    private @Nullable String obstacle(Declared member) {
        if (member.kind == Kind.ABSTRACT && query.withoutOverrides) {
            return "it is abstract, so it has no body of its own. Leave withoutOverrides() out.";
        }
        String way = subject.wayBehindProxy(member);
        if (way != null) {
            return Refusals.behindProxy(member, type, way);
        }
        String atUses =
                query.callers != null || member.isGuardedAtItsUses() ? UseRefusals.obstacle(member, query) : null;
        if (atUses != null) {
            return atUses;
        } else if (query.callers == null && (!member.isInJdk() || goesIntoJdk(member)) && !member.isHookable()) {
            return Refusals.notHookable(member, type);
        }
        return subject.isOutOfReach(member) ? Refusals.staticMember(member, subject.object != null) : null;
    }

    private MemberSet many() {
        Map<Declared, Boolean> implementations = new LinkedHashMap<>();
        List<Declared> members = new ArrayList<>();
        List<Declared> bodies = new ArrayList<>();
        for (Declared method : methodsOf(type)) {
            Declared implementation = Overriding.implementation(type, method, type);
            Boolean selected = implementations.get(implementation);
            if (selected == null) {
                selected = !subject.isIncidental(implementation) && query.passes(implementation);
                implementations.put(implementation, selected);
                if (selected) {
                    sort(implementation, members);
                }
            }
            // The override is not selected, but the body that it may reach through super can be.
            if (!selected && method != implementation && hasBodyInReach(method) && query.passes(method)) {
                sort(method, bodies);
            }
        }
        boolean open = subject.object == null && !Modifier.isFinal(type.getModifiers()) && !query.withoutOverrides;
        MemberSet set = setOf(members, bodies, open ? new MemberFilter(query, type) : null);
        boolean mayAwaitSubtypes = open && Modifier.isAbstract(type.getModifiers());
        if (set.listed().isEmpty()
                && !mayAwaitSubtypes
                && (!open
                        || !Declarations.of(type).outcome().canBeWoven()
                        || new LoadedClasses(set).reached().isEmpty())) {
            passedOver.addAll(hiddenInSuperclasses());
            throw new HookException(Refusals.nothingSelected(type, passedOver));
        }
        return set;
    }

    /** A pointcut on an object or a class selects every body that it matches, as AspectJ's weaver would. */
    private MemberSet matching() {
        List<Declared> candidates = new ArrayList<>(methodsOf(type));
        for (Declared member : Declarations.of(type).members) {
            if (subject.object == null && (member.isConstructor() || member.kind == Kind.INITIALIZER)) {
                candidates.add(member);
            }
        }
        List<Declared> bodies = new ArrayList<>();
        for (Declared member : candidates) {
            boolean inReach = member.isLambdaBody() ? !subject.isOutOfReach(member) : hasBodyInReach(member);
            if (inReach && query.passes(member)) {
                query.readAhead(new LoadedOutline(member.owner), member.name::equals);
                sort(member, bodies);
            }
        }
        boolean open = subject.object == null && !Modifier.isFinal(type.getModifiers());
        return new MemberSet(subject, query, bodies, open ? new MemberFilter(query, type) : null);
    }

    private boolean hasBodyInReach(Declared method) {
        return method.kind != Kind.ABSTRACT
                && !subject.isIncidental(method)
                && (!method.isInJdk() || goesIntoJdk(method));
    }

    private void sort(Declared member, List<Declared> selected) {
        boolean withoutBody = member.kind == Kind.ABSTRACT;
        boolean leftAlone = member.isInJdk() && !goesIntoJdk(member) && !withoutBody;
        boolean hookable =
                query.callers != null ? UseRefusals.obstacle(member, query) == null : query.canSweepUp(member);
        if (leftAlone || !hookable || (withoutBody && query.withoutOverrides)) {
            passedOver.add(member);
        } else {
            selected.add(member);
        }
    }
}
