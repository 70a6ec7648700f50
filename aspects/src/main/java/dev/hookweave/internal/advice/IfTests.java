package dev.hookweave.internal.advice;

import dev.hookweave.Condition;
import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.pointcut.KeptHeaders;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.model.Term;
import dev.hookweave.internal.select.LoadedOutline;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The methods of {@code if()}, in advice and in any other pointcut. */
public final class IfTests {
    private static final ClassValue<Map<Method, Advice>> LINKED = new ClassValue<>() {
        @Override
        protected Map<Method, Advice> computeValue(Class<?> holder) {
            return new ConcurrentHashMap<>();
        }
    };

    private IfTests() {}

    /** Null if the pointcut has no {@code if()}. Throws {@link HookException} if a method cannot be called. */
    public static Marks.@Nullable Tester testerFor(Pointcut pointcut) {
        try {
            pointcut.tests().forEach(IfTests::of);
        } catch (IllegalArgumentException | InaccessibleObjectException | LinkageError e) {
            throw new HookException("The if() in " + pointcut + " cannot be called: " + e.getMessage(), e);
        }
        return pointcut.tests().isEmpty() ? null : IfTests::condition;
    }

    /** What is left to test of a pointcut that belongs to no advice. */
    private static Condition<Object> condition(Declared member, Pointcut pointcut, Match match, long[] marks) {
        Flows flows = new Flows(pointcut, marks, Placement.testsOf(match, member, null), null);
        return call -> flows.admit(match, call, null);
    }

    static Advice of(Term.Tested test) {
        Class<?> holder = test.method().getDeclaringClass();
        Advice known = LINKED.get(holder).get(test.method());
        if (known == null) {
            AspectClass.Reading reading = new AspectClass.Reading(
                    holder, LoadedOutline.JVM, KeptHeaders.withParameterNames(), joinPoints(holder));
            known = new Advice(test.method(), test.takesEnclosing(), reading);
            LINKED.get(holder).put(test.method(), known);
        }
        return known;
    }

    private static JoinPoints joinPoints(Class<?> holder) {
        try {
            Class<?> ofRuntime = Class.forName("org.aspectj.lang.annotation.Aspect", false, holder.getClassLoader());
            return (JoinPoints) LinkingLoader.create(ofRuntime, "AspectjJoinPoints");
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("it needs aspectjrt, which " + holder.getName() + " cannot see", e);
        }
    }
}
