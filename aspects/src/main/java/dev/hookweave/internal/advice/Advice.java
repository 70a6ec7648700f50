package dev.hookweave.internal.advice;

import dev.hookweave.internal.pointcut.AnnotatedMethod;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Source;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Type;

/** One advice method of an aspect's class. */
public final class Advice {
    public final Pointcut pointcut;
    final AdviceKind kind;
    final Method method;

    /** The parameter that takes the result or the exception, or -1. */
    final int outcome;

    private final JoinPoints joinPoints;

    /** By the values that the parameters take, as {@link AdviceInvoker#prototype} has them. */
    private final Map<Map<Integer, Integer>, BoundAdvice> prototypes = new ConcurrentHashMap<>();

    /** Throws {@link IllegalArgumentException} with a clause that says why the advice cannot run. */
    Advice(AdviceKind kind, AnnotatedMethod declared, Class<?> holder, AspectClass.Reading reading) {
        this.kind = kind;
        this.method = reflect(holder, declared);
        List<String> names = declared.parameterNames(kind.annotation);
        String outcomeName = declared.element(kind.annotation, kind.outcome).strip();
        this.outcome = outcomeName.isEmpty() ? -1 : names.indexOf(outcomeName);
        if (outcome < 0 && !outcomeName.isEmpty()) {
            throw new IllegalArgumentException(kind.outcome + " names " + outcomeName + ", which is not a parameter");
        }
        Class<?>[] types = method.getParameterTypes();
        if (kind == AdviceKind.AFTER_THROWING
                && outcome >= 0
                && !Throwable.class.isAssignableFrom(types[outcome])
                && types[outcome] != Object.class) {
            throw new IllegalArgumentException("its parameter " + outcomeName + " cannot hold an exception");
        }
        List<NameScope.Formal> formals = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            if (kind != AdviceKind.AROUND && types[i].getName().equals("org.aspectj.lang.ProceedingJoinPoint")) {
                throw new IllegalArgumentException("only @Around advice can take a ProceedingJoinPoint");
            }
            if (i != outcome && !names.get(i).isEmpty()) {
                formals.add(new NameScope.Formal(names.get(i), Type.getDescriptor(types[i]), i));
            }
        }
        // As in Spring, "pointcut" wins over "value".
        String expression = declared.element(kind.annotation, "pointcut");
        expression = expression.isBlank() ? declared.element(kind.annotation, "value") : expression;
        this.pointcut = Pointcut.ofAdvice(expression, formals, holder, reading.type(), reading.surroundings());
        this.joinPoints = reading.joinPoints();
        // This finds out now, and not in a call, whether the method can be called.
        prototype(Map.of());
    }

    /** A step to copy, which has compiled in those bindings that are simply the receiver or an argument. */
    BoundAdvice prototype(Map<Integer, Source> bound) {
        Map<Integer, Integer> values = new HashMap<>();
        for (Map.Entry<Integer, Source> entry : bound.entrySet()) {
            if (entry.getValue() instanceof Source.Value value) {
                values.put(entry.getKey(), value.index());
            }
        }
        BoundAdvice known = prototypes.get(values);
        if (known == null) {
            known = AdviceInvoker.prototype(kind, method, outcome, values, joinPoints);
            prototypes.put(values, known);
        }
        return known;
    }

    static String name(AdviceKind kind, Class<?> holder, String method) {
        return "@" + kind.annotation + " " + AspectClass.nameOf(holder) + "." + method;
    }

    @Override
    public String toString() {
        return name(kind, method.getDeclaringClass(), method.getName());
    }

    private static Method reflect(Class<?> holder, AnnotatedMethod declared) {
        for (Method method : holder.getDeclaredMethods()) {
            if (method.getName().equals(declared.name())
                    && Type.getMethodDescriptor(method).equals(declared.descriptor())) {
                return method;
            }
        }
        throw new IllegalArgumentException("the loaded class lacks this method, which its class file has");
    }
}
