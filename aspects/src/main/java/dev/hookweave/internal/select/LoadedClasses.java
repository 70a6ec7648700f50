package dev.hookweave.internal.select;

import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Weaving;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a class-wide member set reaches, and passes over, in the subtypes that are loaded now. */
public final class LoadedClasses {
    /** A subtype, and the method that it runs for a selected one. */
    public record Implementation(Class<?> type, Declared selected, Declared method) {}

    /** Beyond this many candidates, a pointcut is matched at each one's first call, since most are never called. */
    private static final int MOST_MATCHED_AT_ONCE = 500;

    private final MemberSet members;
    private final List<Class<?>> subtypes = new ArrayList<>();
    private @Nullable List<Implementation> implementations;

    public LoadedClasses(MemberSet members) {
        this.members = members;
        if (members.query.callers == null
                && (members.filter != null || !members.overridable().isEmpty())) {
            for (Class<?> type : Weaving.get().loadedClasses()) {
                if (members.type.isAssignableFrom(type) && !type.isArray()) {
                    subtypes.add(type);
                }
            }
        }
    }

    /** The members that need a guard, besides those that the set lists. */
    public List<Declared> reached() {
        Set<Declared> reached = new LinkedHashSet<>();
        for (Implementation found : implementations()) {
            if (isReached(found)) {
                reached.add(found.method());
            }
        }
        MemberFilter filter = members.filter;
        List<Declared> candidates = candidates();
        boolean few = candidates.size() <= MOST_MATCHED_AT_ONCE;
        for (Declared member : candidates) {
            boolean now = member.isInJdk()
                    || members.query.pointcut == null
                    || (few && !ClassFiles.isUnsafeToAsk(member.owner.getClassLoader()));
            if (filter != null && (now ? filter.accepts(member) : members.query.canSweepUp(member))) {
                reached.add(member);
            } else if (filter != null
                    && member.declarations.weaveInfo.hasFailed
                    && (!now || filter.passesOver(member))) {
                reached.add(member); // It will get no guard, and that brings the warning about its class.
            }
        }
        return new ArrayList<>(reached);
    }

    public boolean isReached(Implementation found) {
        return members.reaches(found.selected(), found.method())
                && found.method().isHookable();
    }

    /** The methods of the subtypes that the filter accepts, or would accept if they were hookable. */
    public List<Declared> swept() {
        MemberFilter filter = members.filter;
        List<Declared> swept = new ArrayList<>();
        for (Declared member : candidates()) {
            if (filter != null && (filter.accepts(member) || filter.passesOver(member))) {
                swept.add(member);
            }
        }
        for (Class<?> type : withStatus(Outcome.Status.EXCLUDED)) {
            swept.addAll(filter == null ? List.of() : filter.passedOverIn(type));
        }
        // Under AspectJ's weaver these include every library, which a pointcut asks for only by naming it.
        for (Class<?> type : withStatus(Outcome.Status.FAILED)) {
            Pointcut pointcut = members.query.pointcut;
            if (filter != null
                    && (members.type != Object.class || pointcut == null || Pointcuts.names(pointcut, type))) {
                swept.addAll(filter.passedOverIn(type));
            }
        }
        return swept;
    }

    /** The methods for which the filter threw when {@link #swept} asked it, each with what it threw. */
    public List<String> undecided() {
        List<String> lines = new ArrayList<>();
        for (Declared member : candidates()) {
            String failure = members.filter == null ? null : members.filter.failure(member);
            if (failure != null) {
                lines.add(member + ": " + failure);
            }
        }
        return lines;
    }

    /** Each override or other implementation of the followed methods, with a subtype that runs it. */
    public List<Implementation> implementations() {
        if (implementations != null) {
            return implementations;
        }
        List<Implementation> found = new ArrayList<>();
        List<Declared> methods = members.overridable();
        Set<Declared> seen = new HashSet<>(members.concrete());
        if (methods.isEmpty()) {
            return found;
        }
        for (Class<?> type : subtypes) {
            Outcome.Status status = Weaving.get().outcome(type).status();
            boolean generated = status == Outcome.Status.HIDDEN || status == Outcome.Status.PROXY;
            if (generated || status == Outcome.Status.HOOKWEAVE) {
                continue;
            }
            for (Declared member : methods) {
                if (status != Outcome.Status.JDK || members.goesIntoJdk(member)) {
                    Declared method = Overriding.implementation(type, member, members.type);
                    if (method.kind != Kind.ABSTRACT && seen.add(method)) {
                        found.add(new Implementation(type, member, method));
                    }
                }
            }
        }
        implementations = found;
        return found;
    }

    /** The names of the JDK's concrete subtypes that are passed over, for want of {@code includingJdk()}. */
    public Set<String> passedOverInJdk() {
        boolean any = members.filter != null && !members.query.includingJdk;
        for (Declared member : members.overridable()) {
            any |= !members.goesIntoJdk(member);
        }
        if (!any) {
            return Set.of();
        }
        Set<String> names = new TreeSet<>();
        for (Class<?> type : withStatus(Outcome.Status.JDK)) {
            if ((members.query.pointcut != null && members.type == Object.class)
                    ? Pointcuts.names(members.query.pointcut, type)
                    : !Modifier.isAbstract(type.getModifiers())) {
                names.add(type.getName());
            }
        }
        return names;
    }

    /** The names of the generated proxies that implement a followed method. */
    public Set<String> proxies() {
        if (members.overridable().isEmpty()) {
            return Set.of();
        }
        Set<String> names = new TreeSet<>();
        for (Class<?> type : withStatus(Outcome.Status.PROXY)) {
            if (type != members.type) {
                names.add(type.getName());
            }
        }
        return names;
    }

    /** The classes, outside the JDK, whose lambdas implement a followed method. */
    public Set<String> hostsOfLambdas() {
        if (!members.type.isInterface()) {
            return Set.of();
        }
        Set<String> hosts = new TreeSet<>();
        for (Class<?> type : withStatus(Outcome.Status.HIDDEN)) {
            Outcome host = Weaving.get().outcome(type.getNestHost());
            for (Declared method : members.overridable()) {
                if ((host.isOrdinary() || host.status() == Outcome.Status.EXCLUDED)
                        && Overriding.implementation(type, method, members.type).owner == type) {
                    hosts.add(type.getNestHost().getName());
                }
            }
        }
        return hosts;
    }

    private List<Class<?>> withStatus(Outcome.Status status) {
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> type : subtypes) {
            if (Weaving.get().outcome(type).status() == status) {
                types.add(type);
            }
        }
        return types;
    }

    private List<Declared> candidates() {
        MemberFilter filter = members.filter;
        List<Declared> candidates = new ArrayList<>();
        for (Class<?> type : subtypes) {
            if (filter != null && filter.mayAcceptIn(type)) {
                for (Declared member : Declarations.of(type).members) {
                    if (member.kind != Kind.ABSTRACT && filter.mayAccept(member)) {
                        candidates.add(member);
                    }
                }
            }
        }
        return candidates;
    }
}
