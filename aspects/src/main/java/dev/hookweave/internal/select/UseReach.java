package dev.hookweave.internal.select;

import static dev.hookweave.internal.spi.UsePattern.ANY;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.spi.Caller;
import dev.hookweave.internal.spi.MemberReference;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Use;
import dev.hookweave.internal.spi.UsePattern;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which uses need a guard for the hooks on one member set, in the classes that are loaded and in those to come. */
public final class UseReach {
    public final MemberSet members;
    public final boolean wraps;
    private final List<UsedMember> used;

    private UseReach(MemberSet members, List<UsedMember> used, boolean wraps) {
        this.members = members;
        this.used = used;
        this.wraps = wraps;
    }

    /**
     * The same object for the same question, which the member set holds.
     *
     * @param targets those of the set's members that are hooked at their uses
     * @param exact whether every receiver is of exactly the set's type
     */
    public static UseReach of(MemberSet members, List<Declared> targets, boolean exact, boolean wraps) {
        List<UsedMember> used = new ArrayList<>();
        StringBuilder key = new StringBuilder().append(exact).append(wraps);
        for (Declared target : targets) {
            used.add(UsedMember.of(target, members.type, exact));
            key.append(' ').append(target.owner.getName()).append('.').append(target.name);
        }
        UseReach fresh = new UseReach(members, used, wraps);
        UseReach known = members.reaches.putIfAbsent(key.toString(), fresh);
        return known != null ? known : fresh;
    }

    public boolean goesIntoJdk() {
        Callers callers = members.query.callers;
        return callers == null ? members.query.includingJdk : callers.goIntoJdk;
    }

    /** The keys of the patterns that a class needs. It runs no user code and loads no class. */
    public Set<String> patternsIn(Caller type, Outcome outcome) {
        Callers callers = members.query.callers;
        if (members.uses != null) {
            CallingCode code = callingCode();
            boolean searched = callers == null
                    || (code != null && !code.namesIn(type, outcome).isEmpty());
            return searched ? members.uses.patternsIn(type, outcome, wraps) : Set.of();
        } else if (callers != null) {
            CallingCode code = callers.code();
            Set<String> keys = patternsIn(type, code == null ? List.of() : code.namesIn(type, outcome));
            if (outcome.isOrdinary()) {
                keys.addAll(patternsInAccessors(type));
            }
            return keys;
        }
        return searches(outcome) ? patternsIn(type, List.of(ANY)) : Set.of();
    }

    /** The same for all the classes that are loaded now. With {@code calledFrom} only the callers' are looked at. */
    public Map<Class<?>, Set<String>> patternsInLoadedClasses() {
        Map<Class<?>, Set<String>> patterns = new HashMap<>();
        CallingCode code = callingCode();
        if (members.uses != null) {
            for (Class<?> type : Weaving.get().loadedClasses()) {
                if (!type.isArray() && !type.isHidden()) {
                    patterns.put(type, patternsIn(type));
                }
            }
        } else if (code != null) {
            Set<Class<?>> withAccessors = new HashSet<>();
            code.loaded().forEach((type, methods) -> {
                patterns.put(type, patternsIn(new LoadedOutline(type), methods));
                withAccessors.addAll(Accessors.holdersCalledBy(type));
            });
            // A caller that is yet to be loaded finds the accessors of a private member in that member's class.
            members.listed().forEach(member -> withAccessors.add(member.owner));
            for (Class<?> type : withAccessors) {
                if (Weaving.get().outcome(type).isOrdinary()) {
                    patterns.computeIfAbsent(type, none -> new HashSet<>())
                            .addAll(patternsInAccessors(new LoadedOutline(type)));
                }
            }
        } else if (members.query.callers == null) {
            int[] hashes = used.stream().mapToInt(UsedMember::hash).toArray();
            Predicate<Class<?>> searched = type -> searches(Weaving.get().outcome(type));
            for (Class<?> type : Weaving.get().loadedClasses()) {
                if (!type.isArray() && ReferenceIndex.mayName(type, hashes, searched)) {
                    patterns.put(type, patternsIn(new LoadedOutline(type), List.of(ANY)));
                }
            }
        }
        patterns.values().removeIf(Set::isEmpty);
        return patterns;
    }

    public Set<String> patternsIn(Class<?> loaded) {
        return patternsIn(new LoadedOutline(loaded), Weaving.get().outcome(loaded));
    }

    /** The uses among those that the patterns match at which the hooks can fire. This reads the class's file. */
    public List<Declared> usesIn(Class<?> holder, Set<String> patterns) {
        List<Declared> found = new ArrayList<>();
        for (Use use : Weaving.get().uses(holder, patterns)) {
            Declared member = Place.resolve(holder, use);
            if (member != null && canFire(member) && isWritten(member.place)) {
                found.add(member);
            }
        }
        return found;
    }

    /** Whether no use of the selection will ever be found, given the patterns of the loaded classes. */
    public boolean isHopeless(Map<Class<?>, Set<String>> patterns) {
        CallingCode code = callingCode();
        return code != null
                && !code.awaitsClasses()
                && patterns.entrySet().stream()
                        .allMatch(in -> usesIn(in.getKey(), in.getValue()).isEmpty());
    }

    /** Whether a pattern that a class was woven with may be one of this reach. */
    public boolean mayNeed(UsePattern pattern) {
        for (UsedMember member : used) {
            if (member.kind() == pattern.kind() && member.name().equals(pattern.name())) {
                return true;
            }
        }
        return members.uses != null ? members.uses.mayNeed(pattern) : sweepsCalls() && pattern.kind() == Use.Kind.CALL;
    }

    /** Whether hooks on these members rely on it. */
    @SuppressWarnings("ReferenceEquality")
    public boolean serves(MemberSet hooked) {
        return hooked.reaches == members.reaches;
    }

    public boolean canFire(Declared use) {
        return members.uses != null ? !members.rulesOut(use) : members.fires(use, receiverOf(use));
    }

    /** The most general class of a receiver for which the hooks could fire at a use. */
    public Class<?> receiverOf(Declared use) {
        return use.owner.isAssignableFrom(members.type) && !use.isStatic() ? members.type : use.owner;
    }

    private boolean isWritten(@Nullable Place place) {
        CallingCode code = callingCode();
        return place == null || code == null || !Accessors.hold(place) || code.leadsTo(place);
    }

    private @Nullable CallingCode callingCode() {
        return members.query.callers == null ? null : members.query.callers.code();
    }

    private Set<String> patternsInAccessors(Caller type) {
        Set<String> keys = new HashSet<>();
        List<MemberReference> references = null;
        for (String method : type.methodNames()) {
            for (UsedMember member : used) {
                if (Accessors.mayLeadTo(method, member.name())) {
                    references = references != null ? references : type.references();
                    addUsesOf(member, references, type, List.of(method), keys);
                }
            }
        }
        return keys;
    }

    private boolean searches(Outcome outcome) {
        return outcome.status() == Outcome.Status.JDK ? goesIntoJdk() : outcome.isOrdinary();
    }

    /** A filter or pointcut may select methods of any name. Under {@code calledFrom} all calls then get a guard. */
    private boolean sweepsCalls() {
        return members.filter != null && members.query.callers != null;
    }

    private Set<String> patternsIn(Caller type, List<String> methods) {
        Set<String> keys = new HashSet<>();
        if (methods.isEmpty()) {
            return keys;
        }
        List<MemberReference> references = type.references();
        for (UsedMember member : used) {
            addUsesOf(member, references, type, methods, keys);
        }
        if (sweepsCalls()) {
            add(Use.Kind.CALL, ANY, ANY, methods, keys);
        }
        return keys;
    }

    private void addUsesOf(
            UsedMember member, List<MemberReference> references, Caller in, List<String> methods, Set<String> keys) {
        for (MemberReference reference : references) {
            if (member.mayBe(reference, in)) {
                add(member.kind(), reference.owner(), reference.name(), methods, keys);
            }
        }
    }

    private void add(Use.Kind kind, String owner, String name, List<String> methods, Set<String> keys) {
        for (String method : methods) {
            keys.add(new UsePattern(kind, owner, name, method, wraps).key());
        }
    }
}
