package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.registry.Arming;
import dev.hookweave.internal.registry.Sites;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members that a hook is on: those listed and their overrides, and those of subtypes that a filter accepts. */
public final class MemberSet {
    public final Class<?> type;

    /** As an instance of exactly {@link #type} has them. */
    public final List<Declared> members;

    public final @Nullable Filter filter;

    /** What has been removed from a selector that has a filter, and so cannot simply drop members. */
    private final List<MemberSet> exceptions;

    private volatile Arming @Nullable [] demands;

    public MemberSet(Class<?> type, List<Declared> members, @Nullable Filter filter) {
        this(type, members, filter, List.of());
    }

    private MemberSet(Class<?> type, List<Declared> members, @Nullable Filter filter, List<MemberSet> exceptions) {
        this.type = type;
        this.members = members;
        this.filter = filter;
        this.exceptions = exceptions;
    }

    /** Whether it covers {@code method}, given that dispatch picks that for {@code receiver}. May run a user's filter. */
    public boolean covers(Declared method, Class<?> receiver) {
        if (!type.isAssignableFrom(receiver)) {
            return false;
        }
        for (MemberSet exception : exceptions) {
            if (exception.covers(method, receiver)) {
                return false;
            }
        }
        for (Declared member : members) {
            if (member.name.equals(method.name) && Overriding.implementation(receiver, member) == method) {
                return true;
            }
        }
        return filterAccepts(method);
    }

    /** Whether it could cover {@code method} for some receiver, perhaps of a class that is yet to be loaded. */
    public boolean mayCover(Declared method) {
        for (Declared member : members) {
            if (member == method || (member.name.equals(method.name) && mayOverride(method, member))) {
                return true;
            }
        }
        return filterAccepts(method);
    }

    /** Whether a method of this class could be covered, which is far quicker to tell than for each of its methods. */
    public boolean mayCoverIn(Class<?> owner) {
        return type.isAssignableFrom(owner)
                || owner.isAssignableFrom(type)
                || owner.isInterface()
                || type.isInterface();
    }

    /** What is left without another selector on the same subject, or null if nothing is. */
    @Nullable
    public MemberSet minus(MemberSet other) {
        if (other.includes(this)) {
            return null;
        }
        if (filter != null) {
            List<MemberSet> more = new ArrayList<>(exceptions);
            more.removeIf(other::includes);
            more.add(other);
            return new MemberSet(type, members, filter, more);
        }
        List<Declared> left = new ArrayList<>(members);
        return left.removeAll(other.members) ? new MemberSet(type, left, null) : this;
    }

    public boolean selectsSameAs(MemberSet other) {
        return includes(other) && other.includes(this);
    }

    /** The packages, each with a final dot, to which a pointcut confines itself. */
    public List<String> packages() {
        List<String> packages = new ArrayList<>();
        for (String name : filter == null ? List.<String>of() : filter.query.confinedTo) {
            if (name.endsWith(".")) {
                packages.add(name);
            }
        }
        return packages;
    }

    /** The sites to arm when the subject is one object. */
    public Arming[] demands() {
        Arming[] known = demands;
        if (known == null) {
            known = new Arming[members.size()];
            for (int i = 0; i < known.length; i++) {
                known[i] = Sites.of(members.get(i)).demand;
            }
            demands = known;
        }
        return known;
    }

    private boolean includes(MemberSet other) {
        return this == other
                || (exceptions.isEmpty()
                        && members.containsAll(other.members)
                        && (other.filter == null || (filter != null && filter.query.includes(other.filter.query))));
    }

    private boolean filterAccepts(Declared method) {
        return filter != null && type.isAssignableFrom(method.owner) && filter.accepts(method);
    }

    /** Besides a subtype's own method, one that a subtype inherits from an unrelated class or interface can implement. */
    private boolean mayOverride(Declared method, Declared member) {
        if (!method.isVirtual() || !member.isVirtual() || method.arity() != member.arity()) {
            return false;
        }
        boolean inheritable = Modifier.isPublic(method.access) && !Modifier.isFinal(method.owner.getModifiers());
        return type.isAssignableFrom(method.owner)
                || (inheritable && (type.isInterface() || (member.owner.isInterface() && method.owner.isInterface())));
    }
}
