package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.Pointcut;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The members that a hook is on. It is immutable. */
public final class MemberSet {
    public final Class<?> type;

    /** These are followed into their overrides. They are given as an instance of exactly {@link #type} has them. */
    final List<Declared> followed;

    /** These are selected without their overrides. */
    final List<Declared> bodies;

    /** Selects among the methods that subtypes declare. */
    final @Nullable MemberFilter filter;

    /** Selects among uses, for a pointcut that is about some. */
    final @Nullable PointcutUses uses;

    final Query query;

    /** Held from here, so that they last as long as a hook has this set, or what is left of it. */
    final Map<String, UseReach> reaches;

    private final boolean hasUses;

    /** The followed members whose implementations in the JDK count too. */
    private final Set<Declared> intoJdk;

    /** What has been removed from a set that has a filter, and so cannot simply drop members. */
    private final List<MemberSet> exceptions;

    private final List<Declared> concrete = new ArrayList<>();

    MemberSet(
            Class<?> type,
            Query query,
            List<Declared> followed,
            Set<Declared> intoJdk,
            List<Declared> bodies,
            @Nullable MemberFilter filter) {
        this(type, query, followed, intoJdk, bodies, filter, null, List.of(), new ConcurrentHashMap<>(0));
    }

    /** The set of a pointcut. */
    MemberSet(Subject subject, Query query, List<Declared> bodies, @Nullable MemberFilter filter) {
        this(
                subject.type,
                query,
                List.of(),
                Set.of(),
                bodies,
                filter,
                PointcutUses.of(subject, query),
                List.of(),
                new ConcurrentHashMap<>(0));
    }

    private MemberSet(
            Class<?> type,
            Query query,
            List<Declared> followed,
            Set<Declared> intoJdk,
            List<Declared> bodies,
            @Nullable MemberFilter filter,
            @Nullable PointcutUses uses,
            List<MemberSet> exceptions,
            Map<String, UseReach> reaches) {
        this.reaches = reaches;
        this.type = type;
        this.query = query;
        this.followed = followed;
        this.intoJdk = intoJdk;
        this.bodies = bodies;
        this.filter = filter;
        this.uses = uses;
        this.exceptions = exceptions;
        for (Declared member : followed) {
            if (member.kind != Kind.ABSTRACT && reaches(member, member)) {
                concrete.add(member);
            }
        }
        concrete.addAll(bodies);
        if (query.callers != null) {
            concrete.clear();
        }
        this.hasUses =
                query.callers != null || uses != null || !usedAmong(concrete).isEmpty();
    }

    /** The set of a hook that only waits for classes. */
    public static MemberSet none() {
        return new MemberSet(Object.class, Query.constructors(), List.of(), Set.of(), List.of(), null);
    }

    /** The members that it names, as opposed to those that it finds in subtypes. */
    public List<Declared> listed() {
        List<Declared> listed = new ArrayList<>(followed);
        listed.addAll(bodies);
        return listed;
    }

    /** The listed members that need guards, in their code or at their uses. The list must not be changed. */
    public List<Declared> concrete() {
        return concrete;
    }

    /** The listed members at which, or at whose uses, hooks fire. */
    public List<Declared> guardedOrUsed() {
        return query.callers != null ? listed() : concrete;
    }

    public boolean hasUses() {
        return hasUses;
    }

    /** Those of the listed members that are hooked at their uses. */
    public List<Declared> used() {
        return query.callers != null ? listed() : usedAmong(concrete);
    }

    public static List<Declared> usedAmong(List<Declared> members) {
        List<Declared> used = new ArrayList<>(0);
        for (Declared member : members) {
            if (member.isGuardedAtItsUses()) {
                used.add(member);
            }
        }
        return used;
    }

    /** Set if only the uses in some methods are selected. */
    public @Nullable Callers callers() {
        return query.callers;
    }

    /** What is left to ask of the calling object at each run of a use, or null if nothing is. */
    public @Nullable Predicate<@Nullable Object> callerTest(Declared use) {
        return query.callers == null || use.place == null ? null : query.callers.testAt(use.place);
    }

    public boolean isSweeping() {
        return query.isSweeping();
    }

    /** Whether it can fire in a class of the JDK. */
    public boolean goesIntoJdk() {
        return query.includingJdk || !intoJdk.isEmpty();
    }

    public boolean canSweepUp(Declared member) {
        return query.canSweepUp(member);
    }

    /** Whether it is an aspect's, which runs those parts of its advice that each member or use can take. */
    public boolean isOfAnAspect() {
        return query.inEveryBody;
    }

    public boolean hasFilter() {
        return filter != null;
    }

    public @Nullable Pointcut pointcut() {
        return query.pointcut;
    }

    /** What a pointcut leaves to be tested at each call of the member, or null if nothing. */
    public @Nullable Match residue(Declared member) {
        Match match = query.match(member);
        return match == null || match.isCertain() ? null : match;
    }

    /**
     * Whether a hook fires when a call on an instance of {@code receiver} reaches this body or use. It does so once for a call,
     * in the outermost implementation that it selects. This may run a user's filter.
     */
    public boolean fires(Declared body, Class<?> receiver) {
        if (body.place != null && uses != null) {
            return type.isAssignableFrom(receiver) && matchesUse(body, body.place, uses);
        }
        return body.place != null ? firesAt(body.place, receiver) : query.callers == null && selects(body, receiver);
    }

    /** As {@link #fires}, for a member, wherever its hooks fire. */
    public boolean selects(Declared body, Class<?> receiver) {
        if (!type.isAssignableFrom(receiver)) {
            return false;
        }
        for (MemberSet exception : exceptions) {
            if (exception.selects(body, receiver)) {
                return false;
            }
        }
        if (isFollowedTo(body, receiver)) {
            return true;
        }
        if (!selectsBody(body)) {
            return false;
        }
        if (query.inEveryBody) {
            return true;
        }
        for (Declared override : Overriding.overrides(receiver, body, type)) {
            if (selectsBody(override) || isFollowedTo(override, receiver)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the answer of {@link #fires} for this body is the same for all its receivers. */
    public boolean ignoresReceiver(Declared body) {
        boolean neverOverridden = (body.place != null && uses != null)
                || !body.isVirtual()
                || Modifier.isFinal(body.access | body.owner.getModifiers());
        return type.isAssignableFrom(body.owner)
                && (neverOverridden || (query.inEveryBody && followed.isEmpty() && body.place == null));
    }

    /** Whether it could fire in this body, perhaps for a class that is yet to be loaded. It runs no user code. */
    public boolean mayFire(Declared body) {
        if (body.place != null) {
            return uses != null ? uses.mayAccept(body) : mayFireAtUseOf(body.place.target());
        }
        return query.callers == null
                && (mayBeFollowedTo(body)
                        || bodies.contains(body)
                        || (filter != null && type.isAssignableFrom(body.owner) && filter.mayAccept(body)));
    }

    /** Whether it fires in this body for no receiver at all. This may run a user's filter. */
    public boolean rulesOut(Declared body) {
        if (body.place != null && uses != null) {
            return !matchesUse(body, body.place, uses);
        }
        return body.place != null ? !admitsCaller(body.place) : !mayBeFollowedTo(body) && !selectsBody(body);
    }

    /** Whether a method's own code is selected, for some receiver. This may run a user's filter. */
    boolean selectsCodeOf(Declared method) {
        return followed.contains(method)
                || selectsBody(method)
                || (type.isAssignableFrom(method.owner) && isFollowedTo(method, method.owner));
    }

    /** What is left without another set on the same subject, or null if nothing is. */
    public @Nullable MemberSet minus(MemberSet other) {
        if (!Callers.areSame(query.callers, other.query.callers)) {
            return this;
        } else if (other.includes(this)) {
            return null;
        }
        if (filter != null) {
            List<MemberSet> more = new ArrayList<>(exceptions);
            more.removeIf(other::includes);
            more.add(other);
            return new MemberSet(type, query, followed, intoJdk, bodies, filter, uses, more, reaches);
        }
        List<Declared> followedLeft = new ArrayList<>(followed);
        List<Declared> bodiesLeft = new ArrayList<>(bodies);
        boolean changed = followedLeft.removeAll(other.followed);
        changed |= bodiesLeft.removeAll(other.listed());
        return changed
                ? new MemberSet(type, query, followedLeft, intoJdk, bodiesLeft, null, uses, List.of(), reaches)
                : this;
    }

    public boolean selectsSameAs(MemberSet other) {
        return includes(other)
                && other.includes(this)
                && intoJdk.equals(other.intoJdk)
                && followed.size() == other.followed.size();
    }

    /** Whether an implementation of a followed member counts. */
    boolean reaches(Declared member, Declared implementation) {
        return !implementation.isInJdk() || intoJdk.contains(member);
    }

    boolean goesIntoJdk(Declared member) {
        return intoJdk.contains(member);
    }

    /** The followed members that a subtype can override. */
    List<Declared> overridable() {
        List<Declared> methods = new ArrayList<>();
        for (Declared member : followed) {
            if (member.isVirtual() && !Modifier.isFinal(member.access | type.getModifiers())) {
                methods.add(member);
            }
        }
        return methods;
    }

    private boolean includes(MemberSet other) {
        return this == other
                || (exceptions.isEmpty()
                        && type == other.type
                        && Callers.areSame(query.callers, other.query.callers)
                        && query.inEveryBody == other.query.inEveryBody
                        && (query.pointcut == null || query.name.equals(other.query.name))
                        && (other.uses == null || query.name.equals(other.query.name))
                        && followed.containsAll(other.followed)
                        && (other.bodies.isEmpty() || listed().containsAll(other.bodies))
                        && (other.filter == null || (filter != null && query.includes(other.query))));
    }

    /** A guard at a call stands ahead of virtual dispatch, so what counts is the method that the receiver will run. */
    private boolean firesAt(Place place, Class<?> receiver) {
        if (!type.isAssignableFrom(receiver) || !admitsCaller(place)) {
            return false;
        }
        // Through super, the hook has fired in the override already, unless it is confined to this very use.
        return (place.isSpecial() && selectsUsesOf(place.target(), receiver))
                || ((!place.isSpecial() || query.callers != null)
                        && selectsUsesOf(Overriding.implementation(receiver, place.target(), type), receiver));
    }

    private boolean matchesUse(Declared use, Place place, PointcutUses among) {
        return (query.callers == null || query.callers.hold(place)) && among.accepts(use);
    }

    private boolean admitsCaller(Place place) {
        return query.callers != null ? query.callers.hold(place) : query.includingJdk || !place.isInJdk();
    }

    private boolean selectsUsesOf(Declared member, Class<?> receiver) {
        return query.callers == null
                ? member.isGuardedAtItsUses() && selects(member, receiver)
                : selects(member, receiver) || (filter != null && filter.passesOver(member));
    }

    private boolean mayFireAtUseOf(Declared target) {
        for (Declared member : listed()) {
            if (member == target
                    || (member.isVirtual() && target.isVirtual() && Declared.mayBridge(target.name, member.name))) {
                return true;
            }
        }
        return filter != null && target.isMethod();
    }

    private boolean selectsBody(Declared body) {
        return bodies.contains(body) || (filter != null && type.isAssignableFrom(body.owner) && filter.accepts(body));
    }

    private boolean isFollowedTo(Declared body, Class<?> receiver) {
        for (Declared member : followed) {
            boolean runs = receiver == type
                    ? member == body
                    : Declared.mayBridge(member.name, body.name)
                            && Overriding.implementation(receiver, member, type) == body;
            if (runs && reaches(member, body)) {
                return true;
            }
        }
        return false;
    }

    private boolean mayBeFollowedTo(Declared body) {
        for (Declared member : followed) {
            if ((member == body || mayOverride(body, member)) && reaches(member, body)) {
                return true;
            }
        }
        return false;
    }

    /** Besides a subtype's own method, one that a subtype inherits from an unrelated class or interface can implement. */
    private boolean mayOverride(Declared method, Declared member) {
        if (!Declared.mayBridge(member.name, method.name)
                || !method.isVirtual()
                || !member.isVirtual()
                || method.arity() != member.arity()) {
            return false;
        }
        boolean inheritable = Modifier.isPublic(method.access) && !Modifier.isFinal(method.owner.getModifiers());
        return type.isAssignableFrom(method.owner)
                || (inheritable && (type.isInterface() || (member.owner.isInterface() && method.owner.isInterface())));
    }
}
