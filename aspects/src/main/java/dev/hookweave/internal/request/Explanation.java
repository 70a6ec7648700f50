package dev.hookweave.internal.request;

import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.link.Weaving;
import dev.hookweave.internal.link.WovenMember.Kind;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.registry.Seals;
import dev.hookweave.internal.select.Filter;
import dev.hookweave.internal.select.LoadedClasses;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Resolution;
import dev.hookweave.internal.select.Subject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
        if (!Weaving.isInstalled()) {
            return type.getName() + " is not woven. " + Refusals.noAgent();
        }
        Explanation explanation = new Explanation();
        explanation.addClass(Declarations.of(type));
        return explanation.text();
    }

    public static String of(Request request) {
        Explanation explanation = new Explanation();
        try {
            Refusals.requireAgent();
            Resolution resolution = new Resolution(request.binder.subject(), request.query());
            explanation.addSelection(request.binder.subject(), resolution.selector(), resolution.passedOver);
            return explanation.text();
        } catch (HookException refusal) {
            return Objects.toString(refusal.getMessage());
        }
    }

    private void addClass(Declarations declarations) {
        String name = declarations.type.getName();
        if (!declarations.outcome.isWoven()) {
            lines.add(name + " is not woven, because " + declarations.outcome.cause() + ".");
            lines.add(declarations.outcome.remedy(name));
            return;
        }
        lines.add(name + " is woven, because " + declarations.outcome.cause() + ".");
        List<String> unhookable = new ArrayList<>();
        List<String> observable = new ArrayList<>();
        List<String> fields = new ArrayList<>();
        int hookable = 0;
        for (Declared member : declarations.members) {
            if (member.kind == Kind.FIELD) {
                fields.add(member.toString());
            } else if (member.kind != Kind.WRITE && member.kind != Kind.ABSTRACT) {
                if (!member.isHookable()) {
                    unhookable.add(member + ": " + Refusals.whyNotHookable(member));
                    continue;
                }
                hookable++;
                if (member.isOnlyObservable()) {
                    observable.add(member + ": " + member.detail);
                }
            }
        }
        lines.add("Methods and constructors that can be hooked: " + hookable + " of " + (hookable + unhookable.size())
                + ".");
        addList("Cannot be hooked:", unhookable);
        addList("Only before and after hooks:", observable);
        addList("Fields whose writes can be hooked:", fields);
    }

    private void addSelection(Subject subject, MemberSet selector, List<Declared> passedOver) {
        Map<Declared, Class<?>> receivers = new LinkedHashMap<>();
        selector.members.forEach(member -> receivers.put(member, selector.type));
        passedOver.forEach(member -> receivers.put(member, selector.type));
        if (subject.object == null) {
            LoadedClasses.implementations(selector).forEach(found -> receivers.put(found.method(), found.type()));
            for (Declared member : LoadedClasses.declaredInSubtypes(selector)) {
                Filter filter = Objects.requireNonNull(selector.filter);
                if (member.kind != Kind.ABSTRACT && (filter.accepts(member) || filter.passesOver(member))) {
                    receivers.putIfAbsent(member, member.owner);
                }
            }
        }
        lines.add("Selected on " + subject + ":");
        List<String> missed = new ArrayList<>();
        receivers.forEach((member, receiver) -> {
            if (member.isHookable()) {
                addMember(subject, member, receiver);
            } else {
                missed.add(member + ": " + Refusals.whyNotHookable(member));
            }
        });
        if (missed.size() == receivers.size()) {
            lines.add("  nothing in the classes loaded so far");
        }
        for (String host : subject.object == null ? LoadedClasses.hostsOfLambdas(selector) : Set.<String>of()) {
            missed.add("lambdas and method references in " + host + ": the JVM shows their classes to no agent");
        }
        addList("Passed over:", missed);
    }

    private void addMember(Subject subject, Declared member, Class<?> receiver) {
        lines.add("  " + member + (member.isOnlyObservable() ? ", before and after only: " + member.detail : ""));
        List<Registration> hooks = Availability.chain(subject, member, receiver).inRunningOrder();
        hooks.addAll(Seals.on(subject, member, receiver));
        for (Registration hook : hooks) {
            lines.add(String.format("    %-8s%s", hook.step, hook.particulars()));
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
