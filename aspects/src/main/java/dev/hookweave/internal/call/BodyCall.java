package dev.hookweave.internal.call;

import dev.hookweave.internal.platform.Erasure;
import dev.hookweave.internal.spi.Names;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The two handles with which {@code proceed} runs a body. All bodies of one shape share the adapter, so the JDK
 * generates and compiles its code once, however many methods are hooked.
 *
 * @param adapter takes the target and then what {@link #GENERIC} says, and returns the result, boxed
 */
record BodyCall(MethodHandle adapter, MethodHandle target, boolean takesReceiver) {
    /** The receiver, the flat arguments boxed, and an array of the rest. */
    static final MethodType GENERIC = MethodType.genericMethodType(1 + Names.FLAT_ARGUMENTS, true);

    /** By the target's type, with {@code Void} for a missing receiver. The keys name no class of the program. */
    private static final Map<MethodType, MethodHandle> ADAPTERS = new ConcurrentHashMap<>();

    static BodyCall ofGeneric(MethodHandle target) {
        return new BodyCall(MethodHandles.exactInvoker(GENERIC), target, true);
    }

    /** The target has the member's own parameters, erased. */
    static BodyCall of(MethodHandle target, boolean takesReceiver) throws ReflectiveOperationException {
        MethodType shape = takesReceiver ? target.type() : target.type().insertParameterTypes(0, Void.class);
        MethodHandle adapter = ADAPTERS.get(shape);
        if (adapter == null) {
            adapter = adapt(Erasure.invoker(target.type()), takesReceiver);
            ADAPTERS.put(shape, adapter);
        }
        return new BodyCall(adapter, target, takesReceiver);
    }

    /**
     * For a tuned copy: an adapter that has the target inside. The JIT cannot inline through the unchecked invoker, and
     * a checking one would give the target new code without a profile, through which it would not inline either.
     */
    BodyCall inlinable() throws ReflectiveOperationException {
        MethodHandle bound = MethodHandles.dropArguments(target, 0, MethodHandle.class);
        return new BodyCall(target.type().equals(GENERIC) ? bound : adapt(bound, takesReceiver), target, takesReceiver);
    }

    private static MethodHandle adapt(MethodHandle invoker, boolean takesReceiver) throws ReflectiveOperationException {
        MethodHandle adapter = boxingResult(invoker);
        adapter = adapter.asType(invoker.type().generic().changeParameterType(0, MethodHandle.class));
        adapter = takesReceiver ? adapter : MethodHandles.dropArguments(adapter, 1, Object.class);
        int given = adapter.type().parameterCount() - 1;
        int beyondFlat = given - 1 - Names.FLAT_ARGUMENTS;
        return beyondFlat > 0
                ? adapter.asSpreader(Object[].class, beyondFlat)
                : MethodHandles.dropArguments(
                        adapter, given + 1, GENERIC.parameterList().subList(given, GENERIC.parameterCount()));
    }

    /** The two smallest types have a cached box for every value, so the JDK's own conversion does for them. */
    private static MethodHandle boxingResult(MethodHandle handle) throws ReflectiveOperationException {
        Class<?> type = handle.type().returnType();
        if (!type.isPrimitive() || type == void.class || type == boolean.class || type == byte.class) {
            return handle;
        }
        MethodType boxing = MethodType.methodType(Object.class, type);
        return MethodHandles.filterReturnValue(handle, MethodHandles.lookup().findStatic(Boxes.class, "of", boxing));
    }
}
