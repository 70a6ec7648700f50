package dev.hookweave.internal.request;

import dev.hookweave.internal.hook.Adapters;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.Faults;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.link.WovenMember.Kind;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.registry.ChainCache;
import dev.hookweave.internal.registry.ClassHooks;
import dev.hookweave.internal.registry.ObjectHooks;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Resolution;
import dev.hookweave.internal.select.Subject;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Lists the public methods that are not disabled. */
public final class Availability {
    private Availability() {}

    public static List<Method> of(Subject subject) {
        Refusals.requireAgent();
        return Resolution.methodsOf(subject.type).stream()
                .map(method -> Overriding.implementation(subject.type, method))
                .distinct()
                .filter(method -> Modifier.isPublic(method.access) && !method.isCompilerGenerated())
                .sorted(Comparator.<Declared, String>comparing(method -> method.name)
                        .thenComparing(method -> method.descriptor))
                .filter(method -> method.kind == Kind.SKIPPED || !isDisabled(subject, method))
                .map(method -> (Method) Faults.reflected(method))
                .filter(method -> method.getDeclaringClass() != Object.class)
                .toList();
    }

    /** The hooks that a call of the member on the subject would run now. */
    public static Chain chain(Subject subject, Declared member, Class<?> receiver) {
        Chain classWide = ChainCache.classWide(ClassHooks.all(), member, member.isStatic() ? member.owner : receiver);
        ObjectHooks own = ObjectHooks.of(subject.object);
        return own == null ? classWide : own.merge(member, null, classWide);
    }

    private static boolean isDisabled(Subject subject, Declared method) {
        for (Registration hook : chain(subject, method, subject.type).before) {
            if (hook.step == Step.DISABLE
                    && hook.modifiers.conditions().isEmpty()
                    && hook.modifiers.admitThisThread()) {
                Predicate<Object> holds = Adapters.conditionOf(hook.action);
                if (holds == null || (subject.object != null && !method.isStatic() && holds.test(subject.object))) {
                    return true;
                }
            }
        }
        return false;
    }
}
