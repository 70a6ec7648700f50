package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.V1_5;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What AspectJ is given in place of a class: its join points, with bodies cut out and reference types erased. The code
 * that AspectJ weaves around a body depends on neither. So the weaver reads no other class, computes no stack map, and
 * cannot stumble over a method's size, a class file's version or another weaver's traces.
 */
final class Outline {
    /** Well below the 32,767 constants at which AspectJ gives up. */
    private static final int STUBS_PER_CLASS = 256;

    private static final AtomicLong SERIAL = new AtomicLong();
    private static final Type OBJECT = Type.getType(Object.class);

    private final Map<String, MethodNode> woven = new HashMap<>();

    Outline(List<JoinPoint> points, Engine engine) {
        for (int from = 0; from < points.size(); from += STUBS_PER_CLASS) {
            byte[] outline = write(points.subList(from, Math.min(points.size(), from + STUBS_PER_CLASS)));
            ClassNode result = new ClassNode();
            new ClassReader(engine.weave(outline)).accept(result, ClassReader.SKIP_DEBUG);
            for (MethodNode method : result.methods) {
                woven.put(method.name, method);
            }
        }
    }

    /** The join point's stub as AspectJ left it. */
    MethodNode wovenStub(JoinPoint point) {
        MethodNode stub = woven.get(stubName(point));
        if (stub == null) {
            throw new IllegalStateException("AspectJ's output lacks " + point.method().name);
        }
        return stub;
    }

    private static byte[] write(List<JoinPoint> points) {
        ClassWriter outline = new ClassWriter(0);
        outline.visit(V1_5, ACC_PUBLIC, "Outline" + SERIAL.incrementAndGet(), null, OBJECT.getInternalName(), null);
        for (JoinPoint point : points) {
            int access = point.method().access & ACC_STATIC;
            MethodVisitor stub =
                    outline.visitMethod(access, stubName(point), erase(point.wrapperDescriptor()), null, null);
            stub.visitInsn(ACONST_NULL);
            stub.visitInsn(ATHROW);
            stub.visitMaxs(1, Code.argumentSlots(point.method()));
        }
        return outline.toByteArray();
    }

    private static String stubName(JoinPoint point) {
        return "member" + point.index();
    }

    private static String erase(String descriptor) {
        Type[] parameters = Type.getArgumentTypes(descriptor);
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = erase(parameters[i]);
        }
        return Type.getMethodDescriptor(erase(Type.getReturnType(descriptor)), parameters);
    }

    private static Type erase(Type type) {
        return type.getSort() >= Type.ARRAY ? OBJECT : type;
    }
}
