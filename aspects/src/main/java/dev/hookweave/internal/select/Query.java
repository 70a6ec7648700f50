package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.KotlinNames;
import dev.hookweave.internal.member.MemberInfo;
import dev.hookweave.internal.platform.JdkNames;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.TypeOutline;
import dev.hookweave.internal.spi.MemberReference;
import dev.hookweave.internal.spi.Names;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which members of a subject the user asked for, before anything is looked up. It is immutable. */
public final class Query implements Cloneable {
    enum Kind {
        METHOD,
        METHODS,
        CONSTRUCTORS,
        CREATIONS,
        INITIALIZER,
        FIELD,
        FIELD_READS,
        PROPERTY,
        POINTCUT
    }

    final Kind kind;

    /** The member's name, or the pointcut's text. */
    final String name;

    final @Nullable Pointcut pointcut;

    // These are set only on a copy that nobody has seen yet.
    @Nullable
    Predicate<Method> filter;

    /** The parameters as a descriptor writes them, or null for any. */
    @Nullable
    String parameters;

    /** For a method reference, the class in which the compiler found the method. */
    @Nullable
    Class<?> foundIn;

    /** Set if only the uses in these methods are selected. */
    @Nullable
    Callers callers;

    boolean includingJdk;
    boolean withoutOverrides;

    /** Whether it fires in each body that it selects, also in one that an override reaches through {@code super}. */
    boolean inEveryBody;

    private Query(Kind kind, String name, @Nullable Predicate<Method> filter, @Nullable Pointcut pointcut) {
        this.kind = kind;
        this.name = name;
        this.filter = filter;
        this.pointcut = pointcut;
    }

    public static Query method(String name) {
        return new Query(Kind.METHOD, name, null, null);
    }

    /** The one method that a method reference names. */
    public static Query reference(Class<?> foundIn, String name, String parameters) {
        Query query = method(name);
        query.parameters = parameters;
        query.foundIn = foundIn;
        return query;
    }

    public static Query methods(@Nullable Predicate<Method> filter) {
        return new Query(Kind.METHODS, "", filter, null);
    }

    public static Query constructors() {
        return new Query(Kind.CONSTRUCTORS, "", null, null);
    }

    public static Query field(String name) {
        return new Query(Kind.FIELD, name, null, null);
    }

    public static Query fieldReads(String name) {
        return new Query(Kind.FIELD_READS, name, null, null);
    }

    public static Query creations() {
        return new Query(Kind.CREATIONS, "", null, null);
    }

    public static Query staticInitializer() {
        return new Query(Kind.INITIALIZER, "staticInitializer", null, null);
    }

    public static Query property(String name) {
        return new Query(Kind.PROPERTY, name, null, null);
    }

    public static Query pointcut(String expression) {

        try {
            return pointcut(expression, Pointcut.parse(expression, LoadedOutline.JVM));
        } catch (IllegalArgumentException e) {
            throw new HookException(Refusals.badPointcut(e), e);
        }
    }

    /** Two queries with the same text are taken to select the same. */
    public static Query pointcut(String text, Pointcut pointcut) {
        return new Query(Kind.POINTCUT, text, null, pointcut);
    }

    public @Nullable Pointcut pointcut() {
        return pointcut;
    }

    /** Whether a pointcut may leave something to be tested at each call. */
    public boolean mayDependOnTheCall() {
        return pointcut != null && pointcut.mayLeaveResidue();
    }

    public Query withParameters(List<Class<?>> types) {
        StringBuilder descriptor = new StringBuilder("(");
        for (Class<?> type : types) {
            descriptor.append(type.descriptorString());
        }
        Query query = copy();
        query.parameters = descriptor + ")";
        return query;
    }

    public Query calledFrom(Callers methods) {
        Query query = copy();
        query.callers = methods;
        return query;
    }

    public Query includingJdk() {
        Query query = copy();
        query.includingJdk = true;
        return query;
    }

    public Query withoutOverrides() {
        Query query = copy();
        query.withoutOverrides = true;
        return query;
    }

    public Query inEveryBody() {
        Query query = copy();
        query.inEveryBody = true;
        return query;
    }

    /** For a set on an object, which never asks the filter again, and must not keep what that has captured. */
    Query withoutFilter() {
        Query query = copy();
        query.filter = null;
        return query;
    }

    /** Equal for queries that select the same on one class, provided that they have the same filter. */
    String key() {
        if (kind == Kind.METHOD && parameters == null && !includingJdk && !withoutOverrides && !inEveryBody) {
            return name; // Each hook on an object asks for this, and no name of a method has a dot.
        }
        return kind.name() + "." + name + " " + parameters + " " + (foundIn == null ? "" : foundIn.getName()) + " "
                + includingJdk + withoutOverrides + inEveryBody;
    }

    /** Whether the two select the same on any class. */
    public boolean isSameAs(Query other) {
        return key().equals(other.key()) && filter == other.filter && Callers.areSame(callers, other.callers);
    }

    /** Whether it is sure to select, on any class, every method that another does. */
    public boolean covers(Query other) {
        return isSameAs(other)
                || (isSameAs(methods(null))
                        && (other.kind == Kind.METHOD || other.kind == Kind.METHODS)
                        && other.callers == null
                        && !other.includingJdk);
    }

    /** Whether the code of a method or constructor of this name may be selected. It may be asked while a class loads. */
    public boolean maySelectCodeOf(String method) {
        if (callers != null) {
            return false;
        } else if (method.startsWith("<")) {
            return kind == (method.equals("<init>") ? Kind.CONSTRUCTORS : Kind.INITIALIZER);
        }
        return kind == Kind.METHODS
                || (kind == Kind.METHOD && KotlinNames.mayStandFor(method, name))
                || (kind == Kind.PROPERTY && KotlinNames.mayStandFor(method, Fields.setterName(name)));
    }

    /** Whether it may select uses on a class that is yet to be loaded. A method of any name may be a native one. */
    public boolean maySelectUses() {
        return callers != null || (kind != Kind.CONSTRUCTORS && kind != Kind.INITIALIZER);
    }

    /** Whether code with this reference may hold such a use. A field can be reached through a subclass's name. */
    public boolean maySelect(MemberReference use, ClassName target) {
        if (kind == Kind.FIELD || kind == Kind.FIELD_READS || kind == Kind.PROPERTY) {
            return use.isField() && use.name().equals(name) && !JdkNames.isJdk(use.owner());
        }
        return target.matches(use.owner())
                && (kind == Kind.CREATIONS
                        ? use.name().equals("<init>")
                        : kind == Kind.METHODS || use.name().equals(name) || callers != null);
    }

    boolean isSweeping() {
        return kind == Kind.METHODS || kind == Kind.POINTCUT;
    }

    /**
     * Whether a sweeping query can take a member. A pointcut means executions, which a method without code lacks. The
     * calls of {@code Object}'s own methods are everywhere, so those must be named.
     */
    boolean canSweepUp(Declared member) {
        return (pointcut != null ? member.takesHooks() : member.isHookable())
                && !(member.kind == MemberInfo.Kind.INITIALIZER && member.isInJdk())
                && !(member.isGuardedAtItsUses() && (pointcut != null || member.owner == Object.class));
    }

    boolean fitsParameters(Declared member) {
        return parameters == null
                || member.descriptor.startsWith(parameters)
                || (foundIn == null
                        && member.suspends()
                        && member.descriptor.startsWith(parameters.replace(")", Names.CONTINUATION + ")")));
    }

    /** For a sweeping query, all that can be told without the filter or the pointcut. */
    boolean admits(Declared member) {
        if (pointcut != null && member.place != null && pointcut.hasUses()) {
            return fitsParameters(member);
        } else if (pointcut != null && (member.isLambdaBody() || member.kind == MemberInfo.Kind.INITIALIZER)) {
            return pointcut.isAbout(Shadows.ofCode(member).kind()) && fitsParameters(member);
        }
        return (member.isMethod() || (pointcut != null && member.isConstructor()))
                && !member.isCompilerGenerated()
                && fitsParameters(member);
    }

    /** For a sweeping query. It may run the user's filter. */
    boolean passes(Declared member) {
        if (!admits(member)) {
            return false;
        }
        return pointcut != null
                ? match(member) != null
                : filter == null || (member.reflected() instanceof Method method && filter.test(method));
    }

    /** Lets a pointcut read now the class files that it would otherwise read in the first call of such a method. */
    void readAhead(TypeOutline type, Predicate<String> methods) {
        ClassLoader loader = type.loader();
        if (pointcut != null && loader != null && !ClassFiles.isUnsafeToAsk(loader)) {
            pointcut.readAhead(loader, type.name(), type.classFile(), methods);
        }
    }

    @Nullable
    Match match(Declared member) {
        if (pointcut == null) {
            return null;
        }
        // Under calledFrom, a pointcut about executions selects the methods whose calls are hooked.
        Declared matched = member.place != null && !pointcut.hasUses() ? member.place.target() : member;
        return Shadows.match(pointcut, matched, Shadows.of(matched));
    }

    /** Whether this sweeping query is sure to select all that another on the same subject does. */
    boolean includes(Query other) {
        return (parameters == null || parameters.equals(other.parameters))
                && (includingJdk || !other.includingJdk)
                && inEveryBody == other.inEveryBody
                && name.equals(other.name)
                && (filter == null || filter == other.filter);
    }

    @Override
    public String toString() {
        return name.isEmpty() ? kind.name().toLowerCase(Locale.ROOT) : name;
    }

    private Query copy() {
        try {
            return (Query) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
