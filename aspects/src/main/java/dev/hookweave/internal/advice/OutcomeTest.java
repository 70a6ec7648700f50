package dev.hookweave.internal.advice;

import dev.hookweave.internal.pointcut.TypeArguments;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the type of a {@code returning} or {@code throwing} parameter narrows an advice, by the weaver's rules.
 *
 * @param type what the outcome must be an instance of, or null if every outcome passes
 */
record OutcomeTest(@Nullable Class<?> type) {
    private static final OutcomeTest ANY = new OutcomeTest(null);
    private static final List<Class<?>> WIDENING =
            List.of(byte.class, short.class, int.class, long.class, float.class, double.class);

    /** Null if no outcome of this member passes. */
    static @Nullable OutcomeTest of(Advice advice, Execution execution) {
        if (advice.outcome < 0) {
            return ANY;
        }
        TypeArguments given = advice.typeArguments;
        Type declared = given.resolve(advice.method.getGenericParameterTypes()[advice.outcome]);
        Class<?> wanted = given.erasure(declared);
        Member member = execution.reflectedIfPossible();
        if (advice.kind == AdviceKind.AFTER_THROWING) {
            return member == null || mayThrow(member, wanted) ? new OutcomeTest(wanted) : null;
        }
        if (!execution.kind().hasResult()) {
            return null;
        }
        if (wanted == Object.class) {
            return ANY;
        }
        Class<?> box = Conversions.box(wanted);
        if (member == null) {
            return new OutcomeTest(box);
        }
        Class<?> returned = execution.member().type().returnType();
        if (returned.isPrimitive()) {
            return box == Conversions.box(returned) || widens(returned, wanted) ? ANY : null;
        }
        if (differ(declared, execution.genericResult(), given)) {
            return null;
        }
        if (box.isAssignableFrom(returned)) {
            return ANY;
        }
        return wanted.isPrimitive() ? null : new OutcomeTest(box);
    }

    /** The weaver leaves out advice for a checked exception unless the method declares it, or a subclass of it. */
    private static boolean mayThrow(Member member, Class<?> wanted) {
        boolean may = !Exception.class.isAssignableFrom(wanted)
                || wanted == Exception.class
                || RuntimeException.class.isAssignableFrom(wanted);
        if (member instanceof Executable code) {
            for (Class<?> declared : code.getExceptionTypes()) {
                may |= wanted.isAssignableFrom(declared);
            }
        }
        return may;
    }

    private static boolean widens(Class<?> from, Class<?> to) {
        int rank = WIDENING.indexOf(from == char.class ? short.class : from);
        return rank >= 0 && WIDENING.indexOf(to) > rank;
    }

    /** Such as {@code List<String>} and {@code List<Integer>}. */
    private static boolean differ(Type wanted, Type returned, TypeArguments given) {
        if (wanted instanceof ParameterizedType left && returned instanceof ParameterizedType right) {
            Type[] lefts = left.getActualTypeArguments();
            Type[] rights = right.getActualTypeArguments();
            for (int i = 0; i < lefts.length && left.getRawType() == right.getRawType(); i++) {
                if (given.resolve(lefts[i]) instanceof Class<?> one
                        && rights[i] instanceof Class<?> other
                        && one != other) {
                    return true;
                }
            }
        }
        return false;
    }
}
