package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.link.Weaving;
import dev.hookweave.internal.member.Declared;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which members of a subject the user asked for, before anything is looked up. */
public final class Query {
    public enum Kind {
        METHOD,
        METHODS,
        CONSTRUCTORS,
        FIELD,
        PROPERTY,
        POINTCUT
    }

    public final Kind kind;

    /** The member's name, or the pointcut. */
    public final String name;

    /** The parameters as a descriptor writes them, or null for any. */
    public final @Nullable String parameters;

    /** The classes, and the packages with a final dot, to which a pointcut confines itself, if it does. */
    public final List<String> confinedTo;

    private final @Nullable Predicate<Executable> filter;

    private Query(
            Kind kind,
            String name,
            @Nullable String parameters,
            @Nullable Predicate<Executable> filter,
            List<String> confinedTo) {
        this.kind = kind;
        this.name = name;
        this.parameters = parameters;
        this.filter = filter;
        this.confinedTo = confinedTo;
    }

    public static Query method(String name) {
        return named(Kind.METHOD, name);
    }

    @SuppressWarnings("unchecked") // It is shown methods only.
    public static Query methods(@Nullable Predicate<Method> filter) {
        return new Query(Kind.METHODS, "", null, (Predicate<Executable>) (Predicate<?>) filter, List.of());
    }

    public static Query constructors() {
        return named(Kind.CONSTRUCTORS, "");
    }

    public static Query field(String name) {
        return named(Kind.FIELD, name);
    }

    public static Query property(String name) {
        return named(Kind.PROPERTY, name);
    }

    public static Query pointcut(String expression) {
        Refusals.requireAgent();
        List<String> confinedTo = new ArrayList<>();
        try {
            Predicate<Executable> pointcut = Weaving.get().pointcut(expression, confinedTo);
            return new Query(Kind.POINTCUT, expression, null, pointcut, confinedTo);
        } catch (IllegalArgumentException e) {
            throw new HookException(Refusals.badPointcut(e), e);
        }
    }

    public Query withParameters(List<Class<?>> types) {
        StringBuilder descriptor = new StringBuilder("(");
        for (Class<?> type : types) {
            descriptor.append(type.descriptorString());
        }
        return withParameters(descriptor + ")");
    }

    public Query withParameters(String descriptor) {
        return new Query(kind, name, descriptor, filter, confinedTo);
    }

    /** Equal for queries that select the same on one class; null if the user's code decides. */
    @Nullable
    public String key() {
        return filter == null ? kind.name() + " " + name + " " + parameters : null;
    }

    public boolean fitsParameters(Declared member) {
        return parameters == null || member.descriptor.startsWith(parameters);
    }

    public boolean hasFilter() {
        return filter != null;
    }

    /** For a query of many methods. It may run the user's filter. */
    public boolean passes(Declared member) {
        return (member.isMethod() || (kind == Kind.POINTCUT && member.isConstructor()))
                && !member.isCompilerGenerated()
                && fitsParameters(member)
                && (filter == null || (member.reflected() instanceof Executable reflected && filter.test(reflected)));
    }

    /** Whether this query of many methods is sure to select all that another on the same subject does. */
    public boolean includes(Query other) {
        return (parameters == null || parameters.equals(other.parameters))
                && (filter == null || filter == other.filter || kind == Kind.POINTCUT);
    }

    private static Query named(Kind kind, String name) {
        return new Query(kind, name, null, null, List.of());
    }
}
