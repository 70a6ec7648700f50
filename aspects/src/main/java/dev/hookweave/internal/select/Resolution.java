package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.link.Outcome;
import dev.hookweave.internal.link.WovenMember.Kind;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.HooksField;
import dev.hookweave.internal.member.Overriding;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A query looked up on a subject. */
public final class Resolution {
    /** What a query of many methods would have selected, had it been hookable. */
    public final List<Declared> passedOver = new ArrayList<>();

    private final Subject subject;
    private final Query query;
    private final Class<?> type;

    public Resolution(Subject subject, Query query) {
        this.subject = subject;
        this.query = query;
        this.type = subject.type;
    }

    /** Throws {@link HookException} if a hook on the selection could not fire. */
    public static MemberSet of(Subject subject, Query query) {
        Refusals.requireAgent();
        String key = subject.object == null ? null : query.key();
        if (key == null) {
            return new Resolution(subject, query).selector();
        }
        MemberSet selector = Declarations.of(subject.type).objectSelectors.get(key);
        if (selector == null) {
            selector = new Resolution(subject, query).selector();
            Declarations.of(subject.type).objectSelectors.put(key, selector);
        }
        return selector;
    }

    /** The methods that an instance of the type can run, before overriding is taken into account. */
    public static List<Declared> methodsOf(Class<?> type) {
        List<Declared> methods = new ArrayList<>();
        for (Class<?> supertype : Declarations.supertypes(type)) {
            Declarations declarations = Declarations.of(supertype);
            for (Declared member : declarations.members) {
                boolean hidden = supertype != type
                        && ((!member.isExported() && !declarations.outcome.isWoven())
                                || (member.isStatic() && supertype.isInterface()));
                if (member.isMethod() && member.kind != Kind.BRIDGE && !hidden) {
                    methods.add(member);
                }
            }
        }
        return methods;
    }

    public MemberSet selector() {
        Outcome outcome = Declarations.of(type).outcome;
        if (outcome.status() == Outcome.Status.PROXY || outcome.status() == Outcome.Status.HIDDEN || type.isArray()) {
            throw new HookException(Refusals.classNotWoven(type));
        }
        MemberSet selector = switch (query.kind) {
            case METHOD -> exactly(overloads(query.name));
            case METHODS -> many();
            case CONSTRUCTORS -> exactly(constructors());
            case FIELD -> exactly(List.of(field()));
            case PROPERTY -> exactly(property());
            case POINTCUT -> Pointcuts.selector(query);
        };
        if (subject.object != null && !HooksField.of(type).exists()) {
            throw new HookException(Refusals.noSlot(type));
        }
        return selector;
    }

    private MemberSet exactly(List<Declared> members) {
        for (Declared member : members) {
            String obstacle = obstacle(member);
            if (obstacle != null) {
                throw new HookException(Refusals.cannotHook(
                        member, obstacle, members.stream().anyMatch(other -> obstacle(other) == null)));
            }
        }
        return new MemberSet(type, members, null);
    }

    /** Why a hook on this subject would not fire in the member, with the remedy, or null if it would. */
    @Nullable
    public String obstacle(Declared member) {
        if (!member.isHookable()) {
            return Refusals.notHookable(member, type);
        }
        return isOutOfReach(member) ? Refusals.staticMember(member, subject.object != null) : null;
    }

    private boolean isOutOfReach(Declared member) {
        return member.isStatic() && subject.pointcut == null && (subject.object != null || member.owner != type);
    }

    private List<Declared> overloads(String name) {
        Set<Declared> named = new LinkedHashSet<>();
        Set<Declared> found = new LinkedHashSet<>();
        Set<Declared> incidental = new LinkedHashSet<>();
        for (Declared method : methodsOf(type)) {
            if (method.name.equals(name)) {
                Declared implementation = Overriding.implementation(type, method);
                named.add(implementation);
                if (query.fitsParameters(method)) {
                    (isIncidental(implementation) ? incidental : found).add(implementation);
                }
            }
        }
        if (found.isEmpty() && incidental.isEmpty()) {
            throw new HookException(Refusals.noSuchMethod(type, name, query.parameters, named));
        }
        List<Declared> chosen = new ArrayList<>();
        for (Declared method : found.isEmpty() ? incidental : found) {
            if (method.isHookable() || !hasHookableTwin(method, found)) {
                chosen.add(method);
            }
        }
        return List.copyOf(chosen);
    }

    /** A newer JDK can give a class a second method that differs only in its result, and so cannot be deselected. */
    private static boolean hasHookableTwin(Declared method, Set<Declared> namesakes) {
        for (Declared other : namesakes) {
            if (other.isHookable()
                    && other.owner != method.owner
                    && other.parameters().equals(method.parameters())) {
                return true;
            }
        }
        return false;
    }

    /** A method that nobody means, unless it is named and has no namesake. */
    private boolean isIncidental(Declared method) {
        return isOutOfReach(method)
                || method.isCompilerGenerated()
                || (method.owner == Object.class && Modifier.isFinal(method.access));
    }

    private MemberSet many() {
        Set<Declared> implementations = new LinkedHashSet<>();
        for (Declared method : methodsOf(type)) {
            implementations.add(Overriding.implementation(type, method));
        }
        List<Declared> members = new ArrayList<>();
        for (Declared method : implementations) {
            if (!isIncidental(method) && query.passes(method)) {
                (method.isHookable() ? members : passedOver).add(method);
            }
        }
        boolean open = subject.object == null && !Modifier.isFinal(type.getModifiers());
        MemberSet selector = new MemberSet(type, members, open ? new Filter(query) : null);
        boolean mayAwaitSubtypes = open && Modifier.isAbstract(type.getModifiers());
        if (members.isEmpty()
                && !mayAwaitSubtypes
                && (!open
                        || !Declarations.of(type).outcome.isWoven()
                        || LoadedClasses.accepted(selector).isEmpty())) {
            throw new HookException(Refusals.nothingSelected(type, passedOver));
        }
        return selector;
    }

    private List<Declared> constructors() {
        if (subject.object != null) {
            throw new HookException(Refusals.constructorsOfObject(type));
        }
        List<Declared> all = new ArrayList<>();
        List<Declared> found = new ArrayList<>();
        for (Declared member : Declarations.of(type).members) {
            if (member.isConstructor() && !member.isCompilerGenerated()) {
                all.add(member);
                if (query.fitsParameters(member)) {
                    found.add(member);
                }
            }
        }
        if (found.isEmpty()) {
            throw new HookException(Refusals.noSuchConstructor(type, query.parameters, all));
        }
        return found;
    }

    private Declared field() {
        Declared field = Fields.find(type, query.name, query.kind == Query.Kind.PROPERTY);
        if (!query.fitsParameters(field)) {
            throw new HookException(Refusals.otherFieldType(field));
        }
        return field;
    }

    private List<Declared> property() {
        String setter = Fields.setterName(query.name);
        for (Declared method : methodsOf(type)) {
            if (method.name.equals(setter) && method.arity() == 1) {
                List<Declared> setters = new ArrayList<>(overloads(setter));
                setters.removeIf(overload -> overload.arity() != 1);
                return setters.isEmpty() ? List.of(method) : setters;
            }
        }
        return List.of(field());
    }
}
