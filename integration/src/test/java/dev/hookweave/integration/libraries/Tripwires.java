package dev.hookweave.integration.libraries;

import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Copies a jar so that every method can be called blindly, even one that would delete files or start a server:
 *
 * <pre>{@code
 * void m() { body }      becomes   void m() { Tripwire.cross("C.m()V"); body }
 * C() { super(); body }  becomes   C() { super(); Tripwire.cross("C.<init>()V"); body }
 * }</pre>
 */
final class Tripwires {
    private static final String TRIPWIRE = Type.getInternalName(Tripwire.class);

    private Tripwires() {}

    static Path copy(Path jar, Path directory) throws IOException {
        Path copy = directory.resolve(jar.getFileName());
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            out.setLevel(0);
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] bytes = in.getInputStream(entry).readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(ClassFiles.isClass(entry.getName()) ? withTripwires(bytes) : bytes);
            }
        }
        return copy;
    }

    /** Whether this constructor of a copied class has one: it must be concrete and call only Object's before it. */
    static boolean guardsConstructor(MethodNode constructor) {
        MethodInsnNode first = firstCall(constructor.instructions.getFirst());
        MethodInsnNode second = firstCall(first.getNext());
        return second != null && second.owner.equals(TRIPWIRE);
    }

    private static byte[] withTripwires(byte[] bytes) {
        ClassNode node = new ClassNode();
        new ClassReader(bytes).accept(node, 0);
        for (MethodNode method : node.methods) {
            InsnList code = method.instructions;
            if (method.name.equals("<init>")) {
                MethodInsnNode first = firstCall(code.getFirst());
                if (isConcrete(node) && first.owner.equals("java/lang/Object") && first.name.equals("<init>")) {
                    code.insert(first, tripwire(node, method));
                }
            } else if (code.size() > 0) {
                code.insert(tripwire(node, method));
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        return writer.toByteArray();
    }

    private static boolean isConcrete(ClassNode node) {
        return !Modifier.isAbstract(node.access);
    }

    private static InsnList tripwire(ClassNode node, MethodNode method) {
        InsnList code = new InsnList();
        code.add(new LdcInsnNode(ClassFiles.name(node) + "." + method.name + method.desc));
        code.add(new MethodInsnNode(INVOKESTATIC, TRIPWIRE, "cross", "(Ljava/lang/String;)V"));
        return code;
    }

    private static MethodInsnNode firstCall(AbstractInsnNode from) {
        AbstractInsnNode instruction = from;
        while (instruction != null && !(instruction instanceof MethodInsnNode)) {
            instruction = instruction.getNext();
        }
        return (MethodInsnNode) instruction;
    }
}
