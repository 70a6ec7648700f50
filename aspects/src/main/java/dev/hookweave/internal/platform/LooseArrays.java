package dev.hookweave.internal.platform;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * The verifier takes any array of objects for an array of an interface (JVMS 4.10.1.2), and javac relies on that: for
 * {@code <F extends Flag> count(F...)} and two enums it passes an {@code Enum[]}. A cast would reject such an array.
 */
public final class LooseArrays {
    private LooseArrays() {}

    /** Whether a value is an array of that kind for the type, and each of its elements fits. */
    public static boolean fits(Class<?> type, @Nullable Object value) {
        if (loosened(type) == type || !loosened(type).isInstance(value) || !(value instanceof Object[] elements)) {
            return false;
        }
        Class<?> component = type.getComponentType();
        for (Object element : elements) {
            if (element != null && !component.isInstance(element) && !fits(component, element)) {
                return false;
            }
        }
        return true;
    }

    /** Makes a handle take such arrays as its method does. No public operation on a handle leaves the cast out. */
    public static MethodHandle acceptedBy(MethodHandle handle) {
        MethodType loose = handle.type();
        for (int i = 0; i < loose.parameterCount(); i++) {
            loose = loose.changeParameterType(i, loosened(loose.parameterType(i)));
        }
        if (loose.equals(handle.type())) {
            return handle;
        }
        try {
            MethodType view = MethodType.methodType(MethodHandle.class, MethodType.class, boolean.class);
            return (MethodHandle) PrivateAccess.in(MethodHandle.class)
                    .findVirtual(MethodHandle.class, "viewAsType", view)
                    .invokeExact(handle, loose, false);
        } catch (VirtualMachineError e) {
            throw e;
        } catch (Throwable notInThisJdk) {
            Log.once(
                    "warning: on this JDK proceed() casts each array of an interface, which some generic varargs fail");
            return handle;
        }
    }

    private static Class<?> loosened(Class<?> type) {
        if (!type.isArray()) {
            return type;
        }
        Class<?> component = type.getComponentType();
        return (component.isInterface() ? Object.class : loosened(component)).arrayType();
    }
}
