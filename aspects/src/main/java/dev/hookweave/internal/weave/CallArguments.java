package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.hookweave.internal.link.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The receiver and the arguments of a woven method, which its guard needs again when the body has ended. */
final class CallArguments {
    private final boolean hasReceiver;

    /** The receiver's type, if the method is not static, and each parameter's. */
    private final List<Type> types = new ArrayList<>();

    private final List<Object> entryLocals;
    private final int firstFreeSlot;
    private final int slots;

    /** Whether the body overwrites an argument, or drops one from a frame, so that the guard must keep copies. */
    private final boolean copied;

    CallArguments(MethodNode method, boolean hasReceiver, @Nullable FrameNode entry, int firstFreeSlot) {
        this.hasReceiver = hasReceiver;
        this.firstFreeSlot = firstFreeSlot;
        this.slots = Code.argumentSlots(method);
        if (!Code.isStatic(method)) {
            types.add(Code.OBJECT);
        }
        Collections.addAll(types, Type.getArgumentTypes(method.desc));
        this.entryLocals = entry == null ? List.of() : new ArrayList<>(entry.local.subList(0, types.size()));
        this.copied = areDisturbed(method);
    }

    int endOfLocals() {
        return firstFreeSlot + (copied ? slots : 0);
    }

    /** The method's own locals that the code after the body relies on. */
    List<Object> localsKept() {
        return copied ? List.of() : entryLocals;
    }

    /** The types of the copies. */
    List<Object> localsAdded() {
        List<Object> added = new ArrayList<>();
        for (Type type : copied ? types : List.<Type>of()) {
            added.add(Frames.typeOf(Code.isPrimitive(type) ? type : Code.OBJECT));
        }
        return added;
    }

    InsnList save() {
        InsnList code = new InsnList();
        int slot = 0;
        for (Type type : copied ? types : List.<Type>of()) {
            code.add(new VarInsnNode(type.getOpcode(ILOAD), slot));
            code.add(new VarInsnNode(type.getOpcode(ISTORE), firstFreeSlot + slot));
            slot += type.getSize();
        }
        return code;
    }

    AbstractInsnNode loadReceiver() {
        return hasReceiver ? new VarInsnNode(ALOAD, copied ? firstFreeSlot : 0) : new InsnNode(ACONST_NULL);
    }

    /** Writes the arguments to the call that is on the stack, and leaves it there. */
    InsnList writeToCall() {
        InsnList code = new InsnList();
        List<Type> parameters = types.subList(hasReceiver ? 1 : 0, types.size());
        int slot = (copied ? firstFreeSlot : 0) + (hasReceiver ? 1 : 0);
        for (int index = 0; index < parameters.size(); index++) {
            Type type = parameters.get(index);
            VarInsnNode load = new VarInsnNode(type.getOpcode(ILOAD), slot);
            slot += type.getSize();
            code.add(new InsnNode(DUP));
            if (index < Names.FLAT_ARGUMENTS) {
                code.add(load);
                code.add(Code.isPrimitive(type) ? Code.toBits(type) : new InsnList());
                code.add(
                        Code.isPrimitive(type)
                                ? RelayCalls.put("bits" + index, "J")
                                : RelayCalls.put("reference" + index, "Ljava/lang/Object;"));
                continue;
            }
            if (index == Names.FLAT_ARGUMENTS) {
                code.add(Code.push(parameters.size() - index));
                code.add(new TypeInsnNode(ANEWARRAY, "java/lang/Object"));
                code.add(new InsnNode(DUP));
            }
            code.add(Code.push(index - Names.FLAT_ARGUMENTS));
            code.add(load);
            code.add(Code.box(type));
            code.add(new InsnNode(AASTORE));
        }
        if (parameters.size() > Names.FLAT_ARGUMENTS) {
            code.add(RelayCalls.put("more", "[Ljava/lang/Object;"));
        }
        return code;
    }

    private boolean areDisturbed(MethodNode method) {
        for (AbstractInsnNode at = method.instructions.getFirst(); at != null; at = at.getNext()) {
            int opcode = at.getOpcode();
            if ((opcode >= ISTORE && opcode <= ASTORE && ((VarInsnNode) at).var < slots)
                    || (opcode == IINC && ((IincInsnNode) at).var < slots)
                    || (at instanceof FrameNode frame
                            && (frame.local.size() < entryLocals.size()
                                    || !frame.local
                                            .subList(0, entryLocals.size())
                                            .equals(entryLocals)))) {
                return true;
            }
        }
        return false;
    }
}
