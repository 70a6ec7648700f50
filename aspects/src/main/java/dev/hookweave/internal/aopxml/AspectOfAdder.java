package dev.hookweave.internal.aopxml;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.hookweave.internal.platform.OwnWork;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives a listed aspect that javac compiled the members that ajc would have, under the same names. {@code
 * Aspects.aspectOf} and Spring look for them.
 *
 * <pre>
 * static { ...; instance = new TheAspect(); }
 * public static TheAspect aspectOf() { return Objects.requireNonNull(instance); }
 * public static boolean hasAspect()  { return Objects.nonNull(instance); }
 * </pre>
 *
 * <p>It is not registered for retransformation, so the JVM keeps what it adds.
 */
final class AspectOfAdder implements ClassFileTransformer {
    private static final String INSTANCE = "ajc$perSingletonInstance";
    private static final String MAKE = "ajc$postClinit";
    private static final String OBJECTS = "java/util/Objects";
    private static final int HIDDEN = ACC_STATIC | ACC_SYNTHETIC;

    /** Those of all loaders, as a file may list an aspect that a parent loader defines. */
    private final Set<String> names = ConcurrentHashMap.newKeySet();

    void expect(String aspect) {
        names.add(aspect.replace('.', '/').replace('$', '/'));
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (loader == null || name == null || !names.contains(name.replace('$', '/'))) {
            return null;
        }
        try (OwnWork work = OwnWork.begin()) {
            ClassReader reader = new ClassReader(bytes);
            ClassNode type = new ClassNode();
            reader.accept(type, 0);
            if ((type.access & ACC_ABSTRACT) != 0
                    || withoutParameters(type, "aspectOf") != null
                    || withoutParameters(type, "<init>") == null) {
                return null;
            }
            addMembers(type);
            makeAtInitialisation(type);
            ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            return writer.toByteArray();
        }
    }

    private static void addMembers(ClassNode type) {
        String own = "L" + type.name + ";";
        type.visitField(ACC_PRIVATE | HIDDEN, INSTANCE, own, null, null);

        MethodVisitor make = type.visitMethod(ACC_PRIVATE | HIDDEN, MAKE, "()V", null, null);
        make.visitTypeInsn(NEW, type.name);
        make.visitInsn(DUP);
        make.visitMethodInsn(INVOKESPECIAL, type.name, "<init>", "()V", false);
        make.visitFieldInsn(PUTSTATIC, type.name, INSTANCE, own);
        make.visitInsn(RETURN);

        MethodVisitor aspectOf = type.visitMethod(ACC_PUBLIC | HIDDEN, "aspectOf", "()" + own, null, null);
        aspectOf.visitFieldInsn(GETSTATIC, type.name, INSTANCE, own);
        aspectOf.visitLdcInsn(
                "its instance is needed while it is being made, as by advice on what its constructor calls");
        String checked = "(Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/Object;";
        aspectOf.visitMethodInsn(INVOKESTATIC, OBJECTS, "requireNonNull", checked, false);
        aspectOf.visitTypeInsn(CHECKCAST, type.name);
        aspectOf.visitInsn(ARETURN);

        if (withoutParameters(type, "hasAspect") == null) {
            MethodVisitor hasAspect = type.visitMethod(ACC_PUBLIC | HIDDEN, "hasAspect", "()Z", null, null);
            hasAspect.visitFieldInsn(GETSTATIC, type.name, INSTANCE, own);
            hasAspect.visitMethodInsn(INVOKESTATIC, OBJECTS, "nonNull", "(Ljava/lang/Object;)Z", false);
            hasAspect.visitInsn(IRETURN);
        }
    }

    private static void makeAtInitialisation(ClassNode type) {
        MethodNode initializer = withoutParameters(type, "<clinit>");
        if (initializer == null) {
            initializer = (MethodNode) type.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
            initializer.visitInsn(RETURN);
        }
        for (AbstractInsnNode instruction : initializer.instructions.toArray()) {
            if (instruction.getOpcode() == RETURN) {
                initializer.instructions.insertBefore(
                        instruction, new MethodInsnNode(INVOKESTATIC, type.name, MAKE, "()V"));
            }
        }
    }

    private static @Nullable MethodNode withoutParameters(ClassNode type, String name) {
        for (MethodNode method : type.methods) {
            if (method.name.equals(name) && method.desc.startsWith("()")) {
                return method;
            }
        }
        return null;
    }
}
