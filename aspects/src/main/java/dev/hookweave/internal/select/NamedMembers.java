package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.KotlinNames;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.member.Overriding;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the members that a query names. Each method throws {@link HookException} if there are none. */
final class NamedMembers {
    private final Subject subject;
    private final Query query;
    private final Class<?> type;

    NamedMembers(Subject subject, Query query) {
        this.subject = subject;
        this.query = query;
        this.type = subject.type;
    }

    List<Declared> overloads(String name) {
        Declared referenced = referenced();
        if (referenced != null) {
            return List.of(Overriding.implementation(type, referenced, type));
        }
        Set<Declared> named = new LinkedHashSet<>();
        Set<Declared> found = new LinkedHashSet<>();
        Set<Declared> incidental = new LinkedHashSet<>();
        for (Declared method : Resolution.methodsOf(type)) {
            if (KotlinNames.isNamed(method, name)) {
                Declared implementation = Overriding.implementation(type, method, type);
                named.add(implementation);
                if (query.fitsParameters(method)) {
                    (subject.isIncidental(implementation) ? incidental : found).add(implementation);
                }
            }
        }
        if (found.isEmpty() && incidental.isEmpty()) {
            List<Declared> hidden = new Resolution(subject, query).hiddenInSuperclasses();
            if (!hidden.isEmpty()) {
                return hidden; // They are refused with their cause.
            }
            throw new HookException(Refusals.noSuchMethod(type, name, query.parameters, named));
        }
        List<Declared> chosen = new ArrayList<>();
        for (Declared method : found.isEmpty() ? incidental : found) {
            if (!hasNearerTwin(method, found)
                    && !isOtherForm(method, found)
                    && !(query.withoutOverrides && isShadowed(method, found))) {
                chosen.add(method);
            }
        }
        return List.copyOf(chosen);
    }

    List<Declared> constructors() {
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

    List<Declared> creations() {
        if (subject.object != null || Modifier.isAbstract(type.getModifiers())) {
            throw new HookException(UseRefusals.noCreations(subject));
        }
        Declarations declarations = Declarations.of(type);
        List<Declared> all = new ArrayList<>();
        for (Declared member : declarations.members) {
            if (member.isConstructor()) {
                all.add(declarations.creation(member));
            }
        }
        List<Declared> found = all.stream().filter(query::fitsParameters).toList();
        if (found.isEmpty()) {
            throw new HookException(Refusals.noSuchConstructor(type, query.parameters, all));
        }
        List<Declared> inReach = found.stream()
                .filter(creation -> !UseRefusals.isOnlyUsedInJdk(creation, query))
                .toList();
        return inReach.isEmpty() ? found : inReach;
    }

    Declared field(Kind kind) {
        Declared field = Fields.find(type, query.name, kind, query.kind == Query.Kind.PROPERTY);
        if (!query.fitsParameters(field)) {
            throw new HookException(Refusals.otherFieldType(field));
        }
        return field;
    }

    List<Declared> property() {
        String setter = Fields.setterName(query.name);
        for (Declared method : Resolution.methodsOf(type)) {
            if (KotlinNames.isNamed(method, setter) && method.arity() == 1) {
                List<Declared> setters = new ArrayList<>(overloads(setter));
                setters.removeIf(overload -> overload.arity() != 1);
                return setters.isEmpty() ? List.of(method) : setters;
            }
        }
        return List.of(field(Kind.FIELD_WRITE));
    }

    /** The method that the compiler chose for a reference. A namesake that does not override it is another method. */
    private @Nullable Declared referenced() {
        if (query.foundIn == null) {
            return null;
        }
        for (Declared method : Resolution.methodsOf(query.foundIn)) {
            if (method.name.equals(query.name)
                    && query.fitsParameters(method)
                    && !method.isCompilerGenerated()
                    && (method.owner == query.foundIn || !Modifier.isPrivate(method.access))) {
                return method;
            }
        }
        return null;
    }

    /** A member of a Kotlin value class can have two forms. Every call ends in the static one, which has no object. */
    private boolean isOtherForm(Declared method, Set<Declared> namesakes) {
        for (Declared other : namesakes) {
            if (subject.object == null
                    ? KotlinNames.forwardsTo(method, other)
                    : KotlinNames.forwardsTo(other, method)) {
                return true;
            }
        }
        return false;
    }

    /** A subclass can repeat a private or package-private method's signature. The nearer body is then the type's own. */
    private static boolean isShadowed(Declared method, Set<Declared> namesakes) {
        for (Declared other : namesakes) {
            if (other.owner != method.owner
                    && method.owner.isAssignableFrom(other.owner)
                    && other.parameters().equals(method.parameters())) {
                return true;
            }
        }
        return false;
    }

    /** A newer JDK can give a class a second method that differs only in its result, and so cannot be deselected. */
    private static boolean hasNearerTwin(Declared method, Set<Declared> namesakes) {
        if (method.kind == Kind.ABSTRACT || (!method.isInJdk() && method.isHookable())) {
            return false;
        }
        for (Declared other : namesakes) {
            if (!other.isInJdk()
                    && other.isHookable()
                    && !other.owner.isAssignableFrom(method.owner)
                    && other.parameters().equals(method.parameters())) {
                return true;
            }
        }
        return false;
    }
}
