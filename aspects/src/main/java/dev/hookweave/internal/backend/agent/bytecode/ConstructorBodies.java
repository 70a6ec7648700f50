package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.V1_6;

import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.WeaveInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Fills the method that {@link Splice} has reserved. A constructor cannot be entered again, so {@code proceed} runs a
 * copy of its code after {@code super(...)}.
 *
 * <pre>
 * private void $hookweave$new(Object[] arguments, String which) {
 *     if (which == "(I)V") { int size = (Integer) arguments[0]; ...the rest of Cart(int size)... }
 * }
 * </pre>
 */
final class ConstructorBodies {
    private ConstructorBodies() {}

    /**
     * Takes the constructors among the methods that are about to be guarded, and notes those that it cannot take. One
     * that a hot swap has made so under a wrapper leaves the list, as {@code proceed} would skip its body.
     */
    static void fill(ClassNode type, List<MethodNode> guarded, boolean room, WeaveInfo weaveInfo) {
        Map<String, String> onlyObservable = weaveInfo.onlyObservable;
        MethodNode holder = null;
        for (MethodNode method : type.methods) {
            holder = method.name.equals(Names.CONSTRUCTOR_BODY) ? method : holder;
        }
        InsnList code = new InsnList();
        for (MethodNode method : List.copyOf(guarded)) {
            if (method.name.equals("<init>")) {
                String key = method.name + method.desc;
                String obstacle =
                        room ? Constructors.whyNotWrappable(type, method) : "its class's constructors are too large";
                if (obstacle != null) {
                    onlyObservable.put(key, obstacle);
                    if (weaveInfo.wrapped.contains(key)) {
                        guarded.remove(method);
                        weaveInfo.skipped.put(key, "it had an around or a replace, and now " + obstacle);
                        Log.once("warning: no hook fires any more in a constructor of " + type.name.replace('/', '.')
                                + ", because " + weaveInfo.skipped.get(key) + ". Restart the JVM.");
                    }
                } else if (holder != null) {
                    onlyObservable.remove(key);
                    add(type, method, holder, code);
                }
            }
        }
        if (holder != null) {
            holder.instructions.insert(code);
        }
    }

    private static void add(ClassNode type, MethodNode constructor, MethodNode holder, InsnList code) {
        LabelNode next = new LabelNode();
        code.add(new VarInsnNode(ALOAD, 2));
        code.add(new LdcInsnNode(constructor.desc));
        code.add(new JumpInsnNode(IF_ACMPNE, next));
        code.add(new VarInsnNode(ALOAD, 1));
        Type[] parameters = Type.getArgumentTypes(constructor.desc);
        for (int index = 0, slot = 1; index < parameters.length; slot += parameters[index++].getSize()) {
            code.add(new InsnNode(DUP));
            code.add(Code.push(index));
            code.add(new InsnNode(AALOAD));
            code.add(Code.unbox(parameters[index]));
            code.add(new VarInsnNode(parameters[index].getOpcode(ISTORE), slot));
        }
        code.add(new InsnNode(POP));
        copyTail(constructor, holder, code);
        code.add(next);
        if ((type.version & 0xFFFF) >= V1_6) {
            code.add(Frames.of(List.of(type.name, "[Ljava/lang/Object;", "java/lang/String"), List.of()));
        }
        holder.maxLocals = Math.max(holder.maxLocals, constructor.maxLocals);
        holder.maxStack = Math.max(holder.maxStack, Math.max(constructor.maxStack, 3));
    }

    private static void copyTail(MethodNode constructor, MethodNode holder, InsnList code) {
        Set<AbstractInsnNode> head = Constructors.head(constructor);
        Map<LabelNode, LabelNode> labels = new HashMap<>();
        for (AbstractInsnNode instruction : constructor.instructions) {
            if (instruction instanceof LabelNode label) {
                labels.put(label, new LabelNode());
            }
        }
        for (AbstractInsnNode instruction : constructor.instructions) {
            if (!head.contains(instruction)) {
                code.add(instruction.clone(labels));
            }
        }
        int border = constructor.instructions.indexOf(
                Constructors.superCalls(constructor).get(0));
        for (TryCatchBlockNode block : constructor.tryCatchBlocks) {
            if (constructor.instructions.indexOf(block.start) > border) {
                holder.tryCatchBlocks.add(new TryCatchBlockNode(
                        labels.get(block.start), labels.get(block.end), labels.get(block.handler), block.type));
            }
        }
        // Debuggers and the messages of NullPointerException show these names.
        for (LocalVariableNode local : constructor.localVariables) {
            holder.localVariables.add(new LocalVariableNode(
                    local.name, local.desc, null, labels.get(local.start), labels.get(local.end), local.index));
        }
    }
}
