package dev.hookweave.internal.request;

import dev.hookweave.HookException;
import dev.hookweave.internal.backend.ajc.AspectjWeaving;
import dev.hookweave.internal.hook.PerMember;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.member.Obstacles;
import dev.hookweave.internal.registry.Registry;
import dev.hookweave.internal.registry.sites.Seals;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.select.Initializers;
import dev.hookweave.internal.select.LoadedClasses;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Resolution;
import dev.hookweave.internal.select.Subject;
import dev.hookweave.internal.select.UseReach;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The texts of the two {@code explain} methods. */
public final class Explanation {
    private final List<String> lines = new ArrayList<>();

    private Explanation() {}

    public static String of(Class<?> type) {
        Objects.requireNonNull(type, "type");
        if (!AspectjWeaving.startIfNeeded(type)) {
            return type.getName() + " is not woven. " + Refusals.noAgent();
        }
        Explanation explanation = new Explanation();
        explanation.addClass(Declarations.of(type));
        return explanation.text();
    }

    public static String of(Request request) {
        Explanation explanation = new Explanation();
        try {
            if (request.goesByName()) {
                return new NamedRequest(request).explain();
            }
            Subject subject = request.binder.subject();
            Query query = request.resolvedQuery();
            inspect(new Resolution(subject, query).members().concrete());
            Resolution resolution = new Resolution(subject, query);
            MemberSet members = resolution.members();
            Initializers.requireNotRun(members);
            List<Declared> passedOver = new ArrayList<>(resolution.passedOver);
            passedOver.addAll(resolution.hiddenInSuperclasses());
            explanation.addSelection(subject, members, passedOver);
            return explanation.text();
        } catch (HookException refusal) {
            return Objects.toString(refusal.getMessage());
        }
    }

    private static void inspect(List<Declared> members) {
        members.stream()
                .filter(member -> !member.isGuardedAtItsUses())
                .map(member -> member.owner)
                .distinct()
                .forEach(Weaving.get()::inspect);
    }

    private void addClass(Declarations declarations) {
        String name = declarations.type.getName();
        if (declarations.outcome().canBeWoven()) {
            Weaving.get().inspect(declarations.type);
        }
        Outcome outcome = declarations.outcome();
        if (!outcome.canBeWoven()) {
            lines.add(name + " is not woven, because " + outcome.cause() + ".");
            lines.add(outcome.remedy());
            return;
        }
        lines.add(name + (Weaving.get().isAgent() ? " is woven when a hook reaches it." : " is woven."));
        lines.add(
                outcome.status() == Outcome.Status.OWN
                        ? "It counts as your own code, because " + outcome.cause() + "."
                        : "It is not your own code, because " + outcome.cause() + ".");
        List<String> unhookable = new ArrayList<>();
        List<String> observable = new ArrayList<>();
        List<String> skippable = new ArrayList<>();
        List<String> atCalls = new ArrayList<>();

        int hookable = 0;
        for (Declared member : declarations.members) {
            if (member.kind == Kind.COPIES || member.kind == Kind.INITIALIZER || member.kind == Kind.ABSTRACT) {
                continue;
            }
            if (!member.isHookable()) {
                unhookable.add(member + ": " + Refusals.whyPassedOver(member));
            } else {
                hookable++;
                if (member.isGuardedAtItsUses()) {
                    atCalls.add(member + ": it is native or an intrinsic");
                }
                if (member.isOnlyObservable()) {
                    (member.canOnlyBeSkipped() ? skippable : observable)
                            .add(member + ": " + Obstacles.toWrapping(member));
                }
            }
        }
        lines.add("Methods and constructors that can be hooked: " + hookable + " of " + (hookable + unhookable.size())
                + ".");
        addList("Cannot be hooked:", unhookable);
        addList("Hooked where they are called:", atCalls);
        addList("No around, and no proceed in a replacement:", skippable);
        addList("No around or replace:", observable);
    }

    private void addSelection(Subject subject, MemberSet members, List<Declared> passedOver) {
        Map<Declared, Class<?>> receivers = new LinkedHashMap<>();
        Set<String> missed = new LinkedHashSet<>();
        for (Declared member : members.listed()) {
            if (member.kind == Kind.ABSTRACT || members.guardedOrUsed().contains(member)) {
                receivers.put(member, members.type);
            } else {
                missed.add(member + ": " + Refusals.whyPassedOver(member));
            }
        }
        passedOver.forEach(member -> missed.add(member + ": " + Refusals.whyPassedOver(member)));
        if (subject.object == null) {
            LoadedClasses loaded = new LoadedClasses(members);
            for (LoadedClasses.Implementation found : loaded.implementations()) {
                if (loaded.isReached(found)) {
                    receivers.putIfAbsent(found.method(), found.type());
                } else {
                    missed.add(found.method() + ": " + Refusals.whyPassedOver(found.method()));
                }
            }
            for (Declared member : loaded.swept()) {
                if (members.canSweepUp(member)) {
                    receivers.putIfAbsent(member, member.owner);
                } else {
                    missed.add(member + ": " + Refusals.whyPassedOver(member));
                }
            }
            missed.addAll(loaded.undecided());
            missed.addAll(Warnings.passedOver(loaded));
        }
        lines.add("Selected on " + subject + ":");
        List<Declared> used =
                members.callers() != null ? members.used() : MemberSet.usedAmong(List.copyOf(receivers.keySet()));
        receivers.keySet().removeAll(used);
        receivers.forEach((member, receiver) -> addMember(subject, member, receiver));
        boolean hasUses = members.hasUses() || !used.isEmpty();
        int linesBeforeUses = lines.size();
        if (hasUses) {
            addUses(subject, UseReach.of(members, used, subject.object != null, true), used);
        }
        if (receivers.isEmpty() && lines.size() == linesBeforeUses) {
            lines.add("  nothing in the classes loaded so far");
        }
        addList("Passed over:", new ArrayList<>(missed));
        if (hasUses) {
            lines.add(
                    "No hook sees a use through reflection or a method handle, through a method reference that was made"
                            + " earlier, or in a method that was running already.");
        }
        if (subject.object == null && !Weaving.get().isAgent()) {
            lines.add("Hooks run through AspectJ's weaver, so they pass over every class that it has not woven.");
        } else if (subject.pointcut != null) {
            lines.add("A pointcut reaches your own code, include=, and the packages and types that it names.");
        } else if (subject.object != null) {
            lines.add(
                    Registry.holdsItsHooks(subject.object)
                            ? "The object holds its hooks, so they die with it, even if a callback refers to it."
                            : "The object is tracked weakly from outside, so its hooks die with it unless a callback"
                                    + " refers to it other than as a value that a lambda has captured; then they last"
                                    + " until they are closed.");
        }
    }

    private void addUses(Subject subject, UseReach reach, List<Declared> used) {
        List<Declared> uses = new ArrayList<>();
        reach.patternsInLoadedClasses().forEach((holder, patterns) -> uses.addAll(reach.usesIn(holder, patterns)));
        uses.sort(Comparator.comparing(
                use -> use.place == null ? "" : use.place.holder().getName()));
        uses.forEach(use -> addMember(subject, use, reach.receiverOf(use)));
        for (Declared member : used) {
            if (uses.stream().noneMatch(use -> use.name.equals(member.name))) {
                lines.add("  " + member + ": no use in the classes loaded so far");
            }
        }
    }

    private void addMember(Subject subject, Declared member, Class<?> receiver) {
        String obstacle = Obstacles.toWrapping(member);
        String where = member.place == null ? "" : " at " + member.place;
        String limit = member.canOnlyBeSkipped() ? ", no around or proceed: " : ", no around or replace: ";
        lines.add("  " + member + where + (obstacle == null ? "" : limit + obstacle));
        List<Registration> hooks = Registry.chain(subject, member, receiver).hooks();
        hooks.removeIf(hook -> ((StandingHook) hook).isInternal());
        hooks.addAll(Seals.on(subject, member, receiver));
        for (Registration hook : hooks) {
            List<String> advice = hook.action instanceof PerMember varying ? varying.partsAt(member) : List.of();
            Object kind = advice.isEmpty() ? hook.step : "aspect";
            lines.add(String.format("    %-8s%s", kind, ((StandingHook) hook).particulars()));
            advice.forEach(one -> lines.add("            " + one));
            lines.add("            registered at " + hook.origin);
        }
        if (hooks.isEmpty()) {
            lines.add("    no hooks");
        }
    }

    private void addList(String heading, List<String> items) {
        if (!items.isEmpty()) {
            lines.add(heading);
            items.forEach(item -> lines.add("  " + item));
        }
    }

    private String text() {
        return String.join("\n", lines) + Refusals.unmatchedOptions("\n");
    }
}
