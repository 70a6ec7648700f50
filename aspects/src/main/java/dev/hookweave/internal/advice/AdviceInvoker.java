package dev.hookweave.internal.advice;

import static java.lang.invoke.MethodType.methodType;

import dev.hookweave.Call;
import dev.hookweave.internal.platform.AgentJar;
import dev.hookweave.internal.platform.Hints;
import dev.hookweave.internal.pointcut.model.Definition;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the handle that calls one advice method with its parameters, and the copy of {@link AdviceStep} for it. */
final class AdviceInvoker {
    /** Takes the step, the call, the change that outer advice made, and the result or the exception. */
    private static final MethodType SHAPE =
            methodType(Object.class, BoundAdvice.class, Call.class, Change.class, Object.class);

    /** Read when the first aspect is, as a later copy may be made in a hooked call. */
    private static volatile byte @Nullable [] stepFile;

    private AdviceInvoker() {}

    /**
     * A step that is only there to be copied.
     *
     * @param values for some parameters, the index of the argument that each takes, or that of the receiver
     */
    static BoundAdvice prototype(Advice advice, Map<Integer, Integer> values) {
        Method method = advice.method;
        try {
            method.setAccessible(true);
            List<Object> data = List.of(advice.kind, handle(advice, values));
            Class<?> copy = Hints.define(MethodHandles.lookup(), stepFile(), data);
            return (BoundAdvice) copy.getDeclaredConstructors()[0].newInstance(null, null, null, null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot link " + method, e);
        }
    }

    private static byte[] stepFile() {
        byte[] bytes = stepFile;
        if (bytes == null) {
            bytes = AgentJar.read(BoundAdvice.class.getPackageName().replace('.', '/') + "/AdviceStep");
            stepFile = bytes;
        }
        return bytes;
    }

    private static MethodHandle handle(Advice advice, Map<Integer, Integer> values)
            throws ReflectiveOperationException {
        Method method = advice.method;
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        MethodHandle target = lookup.unreflect(method).asFixedArity();
        if (Modifier.isStatic(method.getModifiers())) {
            target = MethodHandles.dropArguments(target, 0, Object.class);
        }
        // As in the weaver, null becomes zero and numbers are converted.
        target = MethodHandles.explicitCastArguments(target, target.type().generic());
        Class<?>[] types = method.getParameterTypes();
        target = MethodHandles.dropArguments(target, types.length + 1, SHAPE.parameterList());
        for (int i = types.length - 1; i >= 0; i--) {
            MethodHandle value;
            if (i == advice.outcome) {
                value = MethodHandles.dropArguments(
                        MethodHandles.identity(Object.class), 0, BoundAdvice.class, Call.class, Change.class);
            } else if (values.containsKey(i)) {
                MethodType taken = methodType(Object.class, Call.class, Change.class, int.class);
                value = MethodHandles.insertArguments(
                        lookup.findStatic(Change.class, "value", taken), 2, values.get(i));
                value = MethodHandles.dropArguments(value, 0, BoundAdvice.class);
            } else if (!Definition.isImplicit(types[i].descriptorString())) {
                MethodType bound = methodType(Object.class, int.class, Call.class, Change.class);
                value = MethodHandles.insertArguments(lookup.findVirtual(BoundAdvice.class, "bound", bound), 1, i);
            } else if (types[i].getName().endsWith("StaticPart")) {
                String part = i == advice.enclosing ? "enclosingPart" : "staticPart";
                value = lookup.findVirtual(BoundAdvice.class, part, methodType(Object.class));
            } else if (types[i].getName().endsWith("AroundClosure")) {
                Class<?> closure = LinkingLoader.load(types[i], "RunningClosure");
                value = lookup.unreflectConstructor(closure.getConstructors()[0]);
            } else {
                value = advice.reading.joinPoints().constructor();
            }
            target = MethodHandles.foldArguments(
                    target, i + 1, value.asType(value.type().changeReturnType(Object.class)));
        }
        return MethodHandles.foldArguments(
                target, lookup.findVirtual(BoundAdvice.class, "instance", methodType(Object.class)));
    }
}
