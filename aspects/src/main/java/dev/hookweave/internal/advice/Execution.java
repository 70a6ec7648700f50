package dev.hookweave.internal.advice;

import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Faults;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.select.LoadedOutline;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;

/** A method or constructor at which advice may run. */
record Execution(Declared member) {
    /** For a method that only forwards to one that it inherits, the execution is that of the inherited method. */
    static Execution of(Declared member) {
        Declared written = member.kind == MemberInfo.Kind.FORWARDER ? Overriding.inherited(member) : member;
        return new Execution(written == null ? member : written);
    }

    Class<?> owner() {
        return member.owner;
    }

    String name() {
        return member.name;
    }

    String descriptor() {
        return member.descriptor;
    }

    @Nullable
    Match match(Pointcut pointcut) {
        return pointcut.match(member.owner, member.name, member.descriptor, LoadedOutline.JVM);
    }

    /** Throws {@link HookException} if reflection fails on the class. */
    Executable reflected() {
        return (Executable) Faults.reflected(member);
    }

    boolean isConstructor() {
        return member.isConstructor();
    }

    /** Null if the class names an absent type, so that reflection cannot list its members. */
    @Nullable
    Executable reflectedIfPossible() {
        return (Executable) member.reflected();
    }

    /** To the weaver, running an advice is not the execution of a method. */
    boolean isAdvice() {
        Executable reflected = reflectedIfPossible();
        if (reflected == null) {
            return false;
        }
        for (Annotation annotation : reflected.getDeclaredAnnotations()) {
            for (AdviceKind kind : AdviceKind.values()) {
                if (annotation.annotationType().getName().equals("org.aspectj.lang.annotation." + kind.annotation)) {
                    return true;
                }
            }
        }
        return false;
    }
}
