package dev.hookweave.integration.jdk;

import static org.objectweb.asm.Opcodes.*;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes the calling instruction that a method needs if it is hooked at its calls, since reflection has none. */
final class DirectCalls {
    private static int made;

    private DirectCalls() {}

    /** Calls the method on the receiver that it is given, with zeros and nulls. */
    @SuppressWarnings("unchecked")
    static Consumer<Object> of(Method method) throws ReflectiveOperationException {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String name = Type.getInternalName(DirectCalls.class) + made++;
        type.visit(V17, ACC_PUBLIC, name, null, "java/lang/Object", new String[] {"java/util/function/Consumer"});
        MethodVisitor code = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
        code.visitVarInsn(ALOAD, 0);
        code.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        code.visitInsn(RETURN);
        code.visitMaxs(0, 0);
        writeCall(type.visitMethod(ACC_PUBLIC, "accept", "(Ljava/lang/Object;)V", null, null), method);
        return (Consumer<Object>) MethodHandles.lookup()
                .defineClass(type.toByteArray())
                .getConstructor()
                .newInstance();
    }

    private static void writeCall(MethodVisitor code, Method method) {
        String owner = Type.getInternalName(method.getDeclaringClass());
        boolean inInterface = method.getDeclaringClass().isInterface();
        boolean isStatic = Modifier.isStatic(method.getModifiers());
        if (!isStatic) {
            code.visitVarInsn(ALOAD, 1);
            code.visitTypeInsn(CHECKCAST, owner);
        }
        for (Type parameter : Type.getArgumentTypes(method)) {
            code.visitInsn(
                    switch (parameter.getSort()) {
                        case Type.OBJECT, Type.ARRAY -> ACONST_NULL;
                        case Type.LONG -> LCONST_0;
                        case Type.FLOAT -> FCONST_0;
                        case Type.DOUBLE -> DCONST_0;
                        default -> ICONST_0;
                    });
        }
        int opcode = isStatic ? INVOKESTATIC : inInterface ? INVOKEINTERFACE : INVOKEVIRTUAL;
        code.visitMethodInsn(opcode, owner, method.getName(), Type.getMethodDescriptor(method), inInterface);
        code.visitInsn(RETURN);
        code.visitMaxs(0, 0);
    }
}
