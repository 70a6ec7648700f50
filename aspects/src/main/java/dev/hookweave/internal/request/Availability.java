package dev.hookweave.internal.request;

import dev.hookweave.internal.hook.Adapters;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.Faults;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.registry.Registry;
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
        Backend.require(subject.type);
        return Resolution.methodsOf(subject.type).stream()
                .map(method -> Overriding.implementation(subject.type, method, subject.type))
                .distinct()
                .filter(method -> Modifier.isPublic(method.access) && !method.isCompilerGenerated())
                .sorted(Comparator.<Declared, String>comparing(method -> method.name)
                        .thenComparing(method -> method.descriptor))
                .filter(method -> !isDisabled(subject, method))
                .map(method -> (Method) Faults.reflected(method))
                .filter(method -> method.getDeclaringClass() != Object.class)
                .toList();
    }

    private static boolean isDisabled(Subject subject, Declared method) {
        Chain chain;
        try (OwnWork work = OwnWork.begin()) {
            chain = Registry.chain(subject, method, subject.type);
        }
        for (Registration hook : chain.hooks()) {
            if (hook.step == Step.DISABLE && hook.modifiers.surelyAdmitThisThread() && hook.firesNextTime()) {
                Predicate<Object> holds = Adapters.conditionOf(hook.actionOn(subject.object));
                if (holds == null || (subject.object != null && !method.isStatic() && holds.test(subject.object))) {
                    return true;
                }
            }
        }
        return false;
    }
}
