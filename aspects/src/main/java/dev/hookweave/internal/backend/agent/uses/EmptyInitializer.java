package dev.hookweave.internal.backend.agent.uses;

import dev.hookweave.internal.backend.agent.bytecode.AddedMembers;
import dev.hookweave.internal.backend.agent.bytecode.ClassScan;
import dev.hookweave.internal.backend.agent.hierarchy.Hierarchy;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Gives a class a static initialiser, in which {@code staticinitialization} can be advised.
 *
 * @param earlier what the class has been given besides
 * @param pinsUid whether the class is serializable, as an initialiser counts in its default {@code serialVersionUID}
 */
public record EmptyInitializer(@Nullable AddedMembers earlier, boolean pinsUid) implements AddedMembers {
    /** Null if the class has an initialiser, or must not get one. */
    public static @Nullable EmptyInitializer of(Hierarchy hierarchy, @Nullable AddedMembers earlier) {
        if (isIn(hierarchy.scan) || Forwarders.hasUidThatCannotBePinned(hierarchy)) {
            return null;
        }
        return new EmptyInitializer(
                earlier,
                !hierarchy.scan.isInterface() && hierarchy.isSubtype(hierarchy.scan.name(), "java/io/Serializable"));
    }

    @Override
    public byte[] apply(byte[] given) {
        byte[] bytes = earlier == null ? given : earlier.apply(given);
        if (isIn(new ClassScan(bytes))) {
            return bytes;
        }
        ClassReader reader = new ClassReader(bytes);
        ClassNode type = new ClassNode();
        reader.accept(type, 0);
        if (pinsUid) {
            Forwarders.pinUid(type);
        }
        MethodVisitor code = type.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        ClassWriter writer = new ClassWriter(reader, 0);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static boolean isIn(ClassScan scan) {
        for (ClassScan.DeclaredMethod method : scan.methods()) {
            if (method.name().equals("<clinit>")) {
                return true;
            }
        }
        return false;
    }
}
