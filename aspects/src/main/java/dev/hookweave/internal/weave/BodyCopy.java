package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_STRICT;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import dev.hookweave.internal.link.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** The private copy of a body that {@code proceed} runs. It stays synchronized, so a late proceed takes the monitor. */
final class BodyCopy {
    private BodyCopy() {}

    static MethodNode of(MethodNode method, Set<AbstractInsnNode> leftOut) {
        int access = (method.access & (ACC_STATIC | ACC_SYNCHRONIZED | ACC_STRICT)) | ACC_PRIVATE | ACC_SYNTHETIC;
        MethodNode copy = new MethodNode(access, Names.body(method.name), method.desc, null, null);
        Map<LabelNode, LabelNode> labels = new HashMap<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LabelNode label) {
                labels.put(label, new LabelNode());
            }
        }
        for (AbstractInsnNode instruction : method.instructions) {
            if (!leftOut.contains(instruction)) {
                copy.instructions.add(instruction.clone(labels));
            }
        }
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            copy.tryCatchBlocks.add(new TryCatchBlockNode(
                    labels.get(block.start), labels.get(block.end), labels.get(block.handler), block.type));
        }
        // Debuggers and the messages of NullPointerException show these names.
        for (LocalVariableNode local : method.localVariables) {
            copy.localVariables.add(new LocalVariableNode(
                    local.name, local.desc, null, labels.get(local.start), labels.get(local.end), local.index));
        }
        return copy;
    }
}
