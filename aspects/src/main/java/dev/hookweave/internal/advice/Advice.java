package dev.hookweave.internal.advice;

import dev.hookweave.internal.pointcut.AspectFiles;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.TypeArguments;
import dev.hookweave.internal.pointcut.model.Definition;
import dev.hookweave.internal.pointcut.model.Source;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Type;

/** One advice method of an aspect's class, or the method of an {@code if()}, which takes its values in the same way. */
public final class Advice {
    public final Pointcut pointcut;
    final AdviceKind kind;
    final Method method;

    /** The parameter that takes the result or the exception, or -1. */
    final int outcome;

    /** The parameter that takes the enclosing static part, or -1. */
    final int enclosing;

    /** As in the weaver, they narrow the parameters only of advice that ajc has compiled. */
    final TypeArguments typeArguments;

    final AspectClass.Reading reading;

    /** By the values that the parameters take, as {@link AdviceInvoker#prototype} has them. */
    private final Map<Map<Integer, Integer>, BoundAdvice> prototypes = new ConcurrentHashMap<>();

    /** Throws {@link IllegalArgumentException} with a clause that says why the advice cannot run. */
    Advice(Definition declared, Class<?> holder, AspectFiles files, AspectClass.Reading reading) {
        this.pointcut = Pointcut.ofAdvice(declared, holder, reading.type(), files);
        this.kind = AdviceKind.of(declared.kind());
        this.method = reflect(holder, declared.method());
        this.outcome = declared.outcome();
        this.typeArguments = new TypeArguments(declared.compiled() != null ? reading.type() : holder);
        this.enclosing = enclosing(method, declared.method().takesEnclosing());
        this.reading = reading;
        Class<?>[] types = method.getParameterTypes();
        if (kind == AdviceKind.AFTER_THROWING
                && outcome >= 0
                && !Throwable.class.isAssignableFrom(types[outcome])
                && types[outcome] != Object.class) {
            throw new IllegalArgumentException("a parameter of " + types[outcome] + " cannot hold an exception");
        }
        for (Class<?> type : types) {
            if (kind != AdviceKind.AROUND && type.getName().equals("org.aspectj.lang.ProceedingJoinPoint")) {
                throw new IllegalArgumentException("only @Around advice can take a ProceedingJoinPoint");
            }
        }
        // This finds out now, and not in a call, whether the method can be called.
        prototype(Map.of());
    }

    Advice(Method condition, boolean takesEnclosing, AspectClass.Reading reading) {
        this.pointcut = Pointcut.anyOf(List.of());
        this.kind = AdviceKind.BEFORE;
        this.method = condition;
        this.outcome = -1;
        this.typeArguments = new TypeArguments(reading.type());
        this.enclosing = enclosing(condition, takesEnclosing);
        this.reading = reading;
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
            known = AdviceInvoker.prototype(this, values);
            prototypes.put(values, known);
        }
        return known;
    }

    /** Code style gives advice no name, and ajc numbers it, as in {@code ajc$before$com_acme_Audit$2$9f1c}. */
    static String name(String kind, Class<?> holder, String method) {
        String[] words = method.split("\\$", -1);
        return method.startsWith("ajc$") && words.length > 4
                ? "@" + kind + " " + AspectClass.nameOf(holder) + " (advice " + words[words.length - 2] + ")"
                : "@" + kind + " " + AspectClass.nameOf(holder) + "." + method;
    }

    @Override
    public String toString() {
        return name(kind.annotation, method.getDeclaringClass(), method.getName());
    }

    private static int enclosing(Method method, boolean isTheLastPart) {
        Class<?>[] types = method.getParameterTypes();
        for (int i = types.length - 1; i >= 0; i--) {
            String name = types[i].getName();
            if (name.equals("org.aspectj.lang.JoinPoint$EnclosingStaticPart")
                    || (isTheLastPart && name.equals("org.aspectj.lang.JoinPoint$StaticPart"))) {
                return i;
            }
        }
        return -1;
    }

    private static Method reflect(Class<?> holder, Definition.Header declared) {
        for (Method method : holder.getDeclaredMethods()) {
            if (method.getName().equals(declared.name())
                    && Type.getMethodDescriptor(method).equals(declared.descriptor())) {
                return method;
            }
        }
        throw new IllegalArgumentException("the loaded class lacks this method, which its class file has");
    }
}
