package dev.hookweave.internal.request;

import dev.hookweave.HookException;
import dev.hookweave.internal.advice.Advice;
import dev.hookweave.internal.advice.AspectClass;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.member.Obstacles;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.select.LoadedClasses;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Resolution;
import dev.hookweave.internal.select.Subject;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Refuses an aspect of which no advice would ever run where it is attached. */
final class AspectReach {
    private AspectReach() {}

    /** Advice that is known to match nothing draws a warning, as it does from the weaver, unless no advice is left. */
    static void checkEverywhere(AspectClass aspect, Subject subject) {
        Map<Advice, String> hopeless = new LinkedHashMap<>();
        for (Advice advice : aspect.advice) {
            try {
                Resolution.of(subject, Query.pointcut(advice.pointcut.toString(), advice.pointcut), false);
            } catch (HookException refusal) {
                hopeless.put(advice, Refusals.forAnAspect(String.valueOf(refusal.getMessage())));
            }
        }
        if (hopeless.size() == aspect.advice.size()) {
            throw aspect.matchesNothing("", String.join("\n", new LinkedHashSet<>(hopeless.values())));
        }
        for (Map.Entry<Advice, String> entry : hopeless.entrySet()) {
            Log.once("warning: the advice " + entry.getKey() + " will never run. " + entry.getValue());
        }
    }

    /** As with {@code methods(filter)}, an interface or an abstract class may wait for subtypes to come. */
    static void checkTarget(AspectClass aspect, Subject subject, MemberSet members) {
        boolean open = members.hasFilter();
        if (!members.hasUses()
                && !runsAtAny(aspect, members.concrete())
                && !(open && Modifier.isAbstract(subject.type.getModifiers()))
                && !(open && runsAtAny(aspect, new LoadedClasses(members).reached()))) {
            throw aspect.matchesNothing(" in " + subject.type.getName(), remedy(aspect, subject, members));
        }
    }

    private static boolean runsAtAny(AspectClass aspect, List<Declared> members) {
        for (Declared member : members) {
            if (aspect.runsAt(member)) {
                return true;
            }
        }
        return false;
    }

    private static String remedy(AspectClass aspect, Subject subject, MemberSet members) {
        if (!Declarations.of(subject.type).outcome().canBeWoven()) {
            return Refusals.classNotWoven(subject.type);
        }
        for (Declared member : members.concrete()) {
            if (member.isOnlyObservable()) {
                return member + " takes no @Around: " + Obstacles.toWrapping(member) + ". Use another kind of advice.";
            }
        }
        for (Declared method : Resolution.methodsOf(subject.type)) {
            if (method.owner == Object.class || method.kind == Kind.ABSTRACT || !aspect.runsAt(method)) {
                continue;
            }
            if (!method.isHookable()) {
                return "It passes over " + method + ": " + Refusals.whyPassedOver(method) + ".";
            } else if (method.isStatic()) {
                return method + " is static. Attach the aspect to Hooks.onAll(" + method.owner.getName() + ".class).";
            } else if (method.isInJdk()) {
                return "A pointcut leaves " + method + " alone, as it is inherited from the JDK. Override it, or add"
                        + " inherited=" + subject.type.getName() + " to the agent's options.";
            }
        }
        return "Widen a pointcut, or attach the aspect to another target.";
    }
}
