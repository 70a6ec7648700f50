package dev.hookweave.internal.advice;

import dev.hookweave.internal.hook.Faults;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.pointcut.model.JoinPointShadow;
import dev.hookweave.internal.pointcut.model.Source;
import dev.hookweave.internal.select.Shadows;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One join point at which advice may run, in the member or the use whose guard runs it. */
record Execution(Declared member, JoinPointShadow shadow) {
    /** The outermost first. */
    static List<Execution> at(Declared member) {
        List<Execution> points = new ArrayList<>();
        for (JoinPointShadow shadow : Shadows.of(member)) {
            points.add(new Execution(member, shadow));
        }
        return points;
    }

    JoinPointKind kind() {
        return shadow.kind();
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
        return Shadows.match(pointcut, member, List.of(shadow));
    }

    /** The join point whose code holds this one. As in the weaver, a use ahead of {@code super(...)} is its own. */
    Execution enclosing() {
        JoinPointShadow.Instruction use = shadow.instruction();
        return use == null || use.beforeSuper() ? this : new Execution(code(), Shadows.ofCode(code()));
    }

    /** Throws {@link HookException} if reflection fails on the class. */
    Member reflected() {
        return Faults.reflected(member);
    }

    /** As above. To AspectJ a static initialiser bears the annotations of its class. */
    AnnotatedElement annotated(Source.Bearer bearer) {
        Member bearing =
                bearer == Source.Bearer.CLASS ? null : Faults.reflected(bearer == Source.Bearer.CODE ? code() : member);
        return bearing instanceof AnnotatedElement element ? element : shadow.holder();
    }

    /** Null if the class names an absent type, so that reflection cannot list its members. */
    @Nullable
    Member reflectedIfPossible() {
        return member.reflected();
    }

    /** For a member that reflection knows, and a kind that has a result. */
    Type genericResult() {
        Member reflected = reflected();
        return reflected instanceof Method method
                ? method.getGenericReturnType()
                : reflected instanceof Field field ? field.getGenericType() : member.owner;
    }

    /** To the weaver, running an advice is not the execution of a method, and neither is what ajc adds to an aspect. */
    boolean isAdvice() {
        if (kind().isUse() || !(reflectedIfPossible() instanceof Executable reflected)) {
            return false;
        } else if (member.name.startsWith("ajc$")) {
            return true;
        }
        for (Annotation annotation : reflected.getDeclaredAnnotations()) {
            for (AdviceKind kind : AdviceKind.values()) {
                if (annotation.annotationType().getName().equals("org.aspectj.lang.annotation." + kind.annotation)) {
                    return true;
                }
            }
        }
        return member.isStatic()
                && (member.name.equals("aspectOf") || member.name.equals("hasAspect"))
                && isAspect(member.owner);
    }

    private static boolean isAspect(Class<?> type) {
        for (Annotation annotation : type.getDeclaredAnnotations()) {
            if (annotation.annotationType().getName().equals("org.aspectj.lang.annotation.Aspect")) {
                return true;
            }
        }
        return false;
    }

    private Declared code() {
        Place place = member.place;
        return place == null ? member : Objects.requireNonNull(place.caller());
    }
}
