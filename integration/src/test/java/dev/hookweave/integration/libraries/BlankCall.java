package dev.hookweave.integration.libraries;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** A call of any method with zeros and nulls, on an object that no constructor has run for. */
record BlankCall(MethodHandle method, List<Object> arguments) {
    private static final Map<Class<?>, Object> RECEIVERS = new HashMap<>();

    static BlankCall to(Class<?> type, MethodNode method, MethodType signature) throws ReflectiveOperationException {
        Lookup lookup = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
        List<Object> arguments = new ArrayList<>();
        signature.parameterList().forEach(parameter -> arguments.add(Array.get(Array.newInstance(parameter, 1), 0)));
        if (method.name.equals("<init>")) {
            return new BlankCall(lookup.findConstructor(type, signature), arguments);
        }
        if ((method.access & ACC_STATIC) != 0) {
            return new BlankCall(lookup.findStatic(type, method.name, signature), arguments);
        }
        if (!RECEIVERS.containsKey(type)) {
            RECEIVERS.put(type, allocate(Modifier.isAbstract(type.getModifiers()) ? bareSubtype(lookup) : type));
        }
        arguments.add(0, RECEIVERS.get(type));
        return new BlankCall(lookup.findVirtual(type, method.name, signature), arguments);
    }

    /** Makes the call, and names the method whose tripwire ended it. */
    String reachedBody() {
        Tripwire.armedFor = Thread.currentThread();
        try {
            return "returned " + method.asFixedArity().invokeWithArguments(arguments);
        } catch (Tripwire tripped) {
            return tripped.getMessage();
        } catch (Throwable other) {
            return other.toString();
        } finally {
            Tripwire.armedFor = null;
        }
    }

    /** Overrides nothing, so that dispatch picks the abstract type's own methods. */
    private static Class<?> bareSubtype(Lookup lookup) throws IllegalAccessException {
        String parent = Type.getInternalName(lookup.lookupClass());
        ClassWriter writer = new ClassWriter(0);
        if (lookup.lookupClass().isInterface()) {
            writer.visit(V17, ACC_SUPER, parent + "_Bare", null, "java/lang/Object", new String[] {parent});
        } else {
            writer.visit(V17, ACC_SUPER, parent + "_Bare", null, parent, null);
        }
        return lookup.defineClass(writer.toByteArray());
    }

    private static Object allocate(Class<?> type) throws ReflectiveOperationException {
        Field unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
        unsafe.setAccessible(true);
        return unsafe.getType().getMethod("allocateInstance", Class.class).invoke(unsafe.get(null), type);
    }
}
