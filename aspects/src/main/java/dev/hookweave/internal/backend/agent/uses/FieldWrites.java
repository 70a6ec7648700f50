package dev.hookweave.internal.backend.agent.uses;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V1_8;

import dev.hookweave.internal.backend.agent.bytecode.Code;
import dev.hookweave.internal.backend.agent.bytecode.Constructors;
import dev.hookweave.internal.backend.agent.hierarchy.Hierarchy;
import dev.hookweave.internal.backend.agent.scope.Rule;
import dev.hookweave.internal.backend.agent.scope.Scope;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns writes to the fields that {@code fields=} selects into calls, which are then woven like any other method.
 *
 * <pre>
 * cart.total = 5;   // becomes   write0$total(cart, 5);
 * private static void write0$total(Cart cart, int value) { cart.total = value; }
 * </pre>
 */
public final class FieldWrites {
    /**
     * All writes in one class that name a field in the same way.
     *
     * @param receiver the type that the verifier demands of the object; empty for a static field
     */
    public record Write(String owner, String name, String descriptor, String declarer, String receiver) {
        boolean matches(FieldInsnNode instruction) {
            return owner.equals(instruction.owner)
                    && name.equals(instruction.name)
                    && descriptor.equals(instruction.desc);
        }
    }

    private FieldWrites() {}

    static boolean isHookable(FieldNode field) {
        return (field.access & (ACC_FINAL | ACC_SYNTHETIC)) == 0;
    }

    public static List<Write> find(Scope scope, Hierarchy hierarchy, byte[] bytes) {
        ClassNode writer = new ClassNode();
        new ClassReader(bytes).accept(writer, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        List<Write> writes = new ArrayList<>();
        if ((writer.access & ACC_INTERFACE) != 0 && (writer.version & 0xFFFF) < V1_8) {
            return writes; // Such an interface can have no method with a body.
        }
        for (MethodNode method : writer.methods) {
            for (FieldInsnNode instruction : writesIn(writer, method)) {
                Write write = resolve(scope, hierarchy, instruction);
                if (write != null && !writes.contains(write)) {
                    writes.add(write);
                }
            }
        }
        return writes;
    }

    /** The method that does the write. */
    static MethodNode writer(Write write, int number) {
        boolean isStatic = write.receiver().isEmpty();
        String descriptor = "(" + (isStatic ? "" : "L" + write.receiver() + ";") + write.descriptor() + ")V";
        MethodNode writer = new MethodNode(
                ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC,
                "write" + number + "$" + write.name(),
                descriptor,
                null,
                null);
        writer.instructions.add(Code.loadArguments(writer));
        writer.visitFieldInsn(isStatic ? PUTSTATIC : PUTFIELD, write.owner(), write.name(), write.descriptor());
        writer.visitInsn(RETURN);
        writer.visitMaxs(Code.argumentSlots(writer), Code.argumentSlots(writer));
        return writer;
    }

    /** Turns the class's matching writes into calls of that method. */
    static void redirect(ClassNode type, Write write, MethodNode writer) {
        for (MethodNode method : type.methods) {
            for (FieldInsnNode instruction : writesIn(type, method)) {
                if (write.matches(instruction)) {
                    method.instructions.set(
                            instruction,
                            new MethodInsnNode(
                                    INVOKESTATIC, type.name, writer.name, writer.desc, Code.isInterface(type)));
                }
            }
        }
    }

    /** Leaves out a constructor's writes to its own class before {@code super()}: there is no object to pass yet. */
    private static List<FieldInsnNode> writesIn(ClassNode type, MethodNode method) {
        List<AbstractInsnNode> superCalls = Constructors.superCalls(method);
        int early = superCalls.size();
        List<FieldInsnNode> writes = new ArrayList<>();
        for (AbstractInsnNode instruction : method.instructions) {
            early -= superCalls.contains(instruction) ? 1 : 0;
            if (instruction instanceof FieldInsnNode field
                    && (field.getOpcode() == PUTSTATIC
                            || (field.getOpcode() == PUTFIELD && (early == 0 || !field.owner.equals(type.name))))) {
                writes.add(field);
            }
        }
        return writes;
    }

    private static @Nullable Write resolve(Scope scope, Hierarchy hierarchy, FieldInsnNode write) {
        for (ClassNode type : hierarchy.lineage(write.owner)) {
            for (FieldNode field : type.fields) {
                if (field.name.equals(write.name) && field.desc.equals(write.desc)) {
                    if (!isHookable(field) || !scope.selects(Rule.Kind.FIELDS, type.name)) {
                        return null;
                    }
                    String writer = hierarchy.subject().name;
                    boolean throughSubclass = (field.access & ACC_PROTECTED) != 0
                            && !Hierarchy.inSamePackage(writer, type.name)
                            && !hierarchy.isSubtype(write.owner, writer);
                    String receiver = write.getOpcode() == PUTSTATIC ? "" : throughSubclass ? writer : write.owner;
                    return new Write(write.owner, write.name, write.desc, type.name, receiver);
                }
            }
        }
        return null;
    }
}
