package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.hookweave.internal.spi.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The receiver and the arguments of a woven method, which its guard needs again when the body has ended. */
final class CallArguments {
    // The fields of a call that take the flat arguments.
    private static final String[] REFERENCES = {"reference0", "reference1", "reference2", "reference3"};
    private static final String[] BITS = {"bits0", "bits1", "bits2", "bits3"};

    private final boolean hasReceiver;

    /** The receiver's type, if the method is not static, and each parameter's. */
    private final Type[] types;

    private final List<Object> entryLocals;
    private final int firstFreeSlot;
    private final int slots;

    /** Whether the body overwrites an argument, or drops one from a frame, so that the guard must keep copies. */
    private final boolean copied;

    CallArguments(MethodNode method, boolean hasReceiver, @Nullable FrameNode entry, int firstFreeSlot) {
        this.hasReceiver = hasReceiver;
        this.firstFreeSlot = firstFreeSlot;
        this.slots = Code.argumentSlots(method);
        Type[] parameters = Type.getArgumentTypes(method.desc);
        this.types = new Type[parameters.length + (Code.isStatic(method) ? 0 : 1)];
        Arrays.fill(types, Code.OBJECT);
        System.arraycopy(parameters, 0, types, types.length - parameters.length, parameters.length);
        this.entryLocals = entry == null ? List.of() : new ArrayList<>(entry.local.subList(0, types.length));
        this.copied = areDisturbed(method);
    }

    int endOfLocals() {
        return firstFreeSlot + (copied ? slots : 0);
    }

    /** The method's own locals that the code after the body relies on. */
    List<Object> localsKept() {
        return copied ? List.of() : entryLocals;
    }

    void addTypesOfCopies(List<Object> locals) {
        for (int index = 0; copied && index < types.length; index++) {
            locals.add(Frames.typeOf(Code.isPrimitive(types[index]) ? types[index] : Code.OBJECT));
        }
    }

    void save(MethodVisitor out) {
        for (int index = 0, slot = 0; copied && index < types.length; slot += types[index++].getSize()) {
            out.visitVarInsn(types[index].getOpcode(ILOAD), slot);
            out.visitVarInsn(types[index].getOpcode(ISTORE), firstFreeSlot + slot);
        }
    }

    void loadReceiver(MethodVisitor out) {
        if (hasReceiver) {
            out.visitVarInsn(ALOAD, copied ? firstFreeSlot : 0);
        } else {
            out.visitInsn(ACONST_NULL);
        }
    }

    /** Writes the arguments to the call that is on the stack, and leaves it there. */
    void writeToCall(MethodVisitor out) {
        int first = hasReceiver ? 1 : 0;
        int count = types.length - first;
        int slot = (copied ? firstFreeSlot : 0) + first;
        for (int index = 0; index < count; index++) {
            Type type = types[first + index];
            out.visitInsn(DUP);
            if (index == Names.FLAT_ARGUMENTS) {
                Code.push(count - index).accept(out);
                out.visitTypeInsn(ANEWARRAY, "java/lang/Object");
                out.visitInsn(DUP);
            }
            if (index >= Names.FLAT_ARGUMENTS) {
                Code.push(index - Names.FLAT_ARGUMENTS).accept(out);
                out.visitVarInsn(type.getOpcode(ILOAD), slot);
                Code.box(out, type);
                out.visitInsn(AASTORE);
            } else if (Code.isPrimitive(type)) {
                out.visitVarInsn(type.getOpcode(ILOAD), slot);
                Code.toBits(out, type);
                RelayCalls.put(out, BITS[index], "J");
            } else {
                out.visitVarInsn(ALOAD, slot);
                RelayCalls.put(out, REFERENCES[index], "Ljava/lang/Object;");
            }
            slot += type.getSize();
        }
        if (count > Names.FLAT_ARGUMENTS) {
            RelayCalls.put(out, "more", "[Ljava/lang/Object;");
        }
    }

    private boolean areDisturbed(MethodNode method) {
        for (AbstractInsnNode at = method.instructions.getFirst(); at != null; at = at.getNext()) {
            int opcode = at.getOpcode();
            if ((opcode >= ISTORE && opcode <= ASTORE && ((VarInsnNode) at).var < slots)
                    || (opcode == IINC && ((IincInsnNode) at).var < slots)
                    || (at instanceof FrameNode frame && !areKeptIn(frame.local))) {
                return true;
            }
        }
        return false;
    }

    private boolean areKeptIn(List<Object> locals) {
        boolean kept = locals.size() >= entryLocals.size();
        for (int index = 0; kept && index < entryLocals.size(); index++) {
            kept = locals.get(index).equals(entryLocals.get(index));
        }
        return kept;
    }
}
