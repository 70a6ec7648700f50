package dev.hookweave.internal.select;

import dev.hookweave.internal.link.Outcome;
import dev.hookweave.internal.link.Weaving;
import dev.hookweave.internal.link.WovenMember.Kind;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Overriding;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What a class-wide selector reaches, and misses, in the subtypes that are loaded now. */
public final class LoadedClasses {
    /** A subtype, and the method that it runs for a selected one. */
    public record Implementation(Class<?> type, Declared method) {}

    private LoadedClasses() {}

    /** The hookable methods that the selector's filter accepts. */
    public static List<Declared> accepted(MemberSet selector) {
        List<Declared> accepted = new ArrayList<>();
        for (Declared member : declaredInSubtypes(selector)) {
            if (selector.filter != null && member.kind != Kind.ABSTRACT && selector.filter.accepts(member)) {
                accepted.add(member);
            }
        }
        return accepted;
    }

    /** The members of the woven subtypes, if the selector has a filter to apply to them. */
    public static List<Declared> declaredInSubtypes(MemberSet selector) {
        List<Class<?>> types = selector.filter == null ? new ArrayList<>() : subtypes(selector.type);
        types.sort(Comparator.comparing(Class::getName));
        List<Declared> members = new ArrayList<>();
        for (Class<?> type : types) {
            if (Weaving.get().outcome(type).isWoven()) {
                members.addAll(Declarations.of(type).members);
            }
        }
        return members;
    }

    /** Each override or other implementation of the selector's listed methods, with a subtype that runs it. */
    public static List<Implementation> implementations(MemberSet selector) {
        List<Implementation> found = new ArrayList<>();
        Set<Declared> seen = new LinkedHashSet<>(selector.members);
        for (Class<?> type : overridable(selector).isEmpty() ? List.<Class<?>>of() : subtypes(selector.type)) {
            for (Declared member : overridable(selector)) {
                Declared method = Overriding.implementation(type, member);
                if (method.kind != Kind.ABSTRACT && seen.add(method)) {
                    found.add(new Implementation(type, method));
                }
            }
        }
        return found;
    }

    /** The classes, outside the JDK, whose lambdas implement one of the selector's listed methods. */
    public static Set<String> hostsOfLambdas(MemberSet selector) {
        Set<String> hosts = new TreeSet<>();
        for (Class<?> type : selector.type.isInterface() ? Weaving.get().loadedClasses() : new Class<?>[0]) {
            if (type.isHidden()
                    && selector.type.isAssignableFrom(type)
                    && isUsers(type.getNestHost())
                    && overridable(selector).stream()
                            .anyMatch(method -> Overriding.implementation(type, method).owner == type)) {
                hosts.add(type.getNestHost().getName());
            }
        }
        return hosts;
    }

    public static List<Declared> overridable(MemberSet selector) {
        List<Declared> methods = new ArrayList<>();
        for (Declared member : selector.members) {
            if (member.isVirtual() && !Modifier.isFinal(member.access | selector.type.getModifiers())) {
                methods.add(member);
            }
        }
        return methods;
    }

    /** Leaves out the JDK's classes, lambdas and proxies: nothing can be done about those, and there are many. */
    private static List<Class<?>> subtypes(Class<?> supertype) {
        List<Class<?>> subtypes = new ArrayList<>();
        for (Class<?> type : Weaving.get().loadedClasses()) {
            if (type.getClassLoader() != null && supertype.isAssignableFrom(type) && isUsers(type)) {
                subtypes.add(type);
            }
        }
        return subtypes;
    }

    private static boolean isUsers(Class<?> type) {
        Outcome.Status status = Weaving.get().outcome(type).status();
        return status != Outcome.Status.JDK
                && status != Outcome.Status.HIDDEN
                && status != Outcome.Status.PROXY
                && status != Outcome.Status.HOOKWEAVE;
    }
}
