package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;

import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;

/** Counts the slots on a method's operand stack, which is far quicker than working out their types. */
final class StackDepth {
    /** By opcode, four more than the slots that an instruction adds, leaving out what its operand decides. */
    private static final String EFFECTS =
            "4555555556655566554445656544444444444444444444343433333232344444444444444444444101011113255566643232"
                    + "3232323232323232444433333332323245453344553434441331133333322222222454333232344433334345444344334433";

    private StackDepth() {}

    /** Whether each return has nothing but the result on the stack, as all of javac's have. The method has frames. */
    static boolean isBareAtEachReturn(MethodNode method) {
        int depth = 0;
        for (AbstractInsnNode at = method.instructions.getFirst(); at != null; at = at.getNext()) {
            int opcode = at.getOpcode();
            if (at instanceof FrameNode frame) {
                depth = 0;
                for (Object value : frame.stack) {
                    depth += Frames.sizeOf(value);
                }
            } else if (opcode >= 0) {
                depth += effectOf(at);
                if (opcode >= IRETURN && opcode <= RETURN && depth != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int effectOf(AbstractInsnNode instruction) {
        int fixed = EFFECTS.charAt(instruction.getOpcode()) - '4';
        if (instruction instanceof MethodInsnNode call) {
            return fixed + effectOfCall(call.desc);
        } else if (instruction instanceof InvokeDynamicInsnNode call) {
            return effectOfCall(call.desc);
        } else if (instruction instanceof FieldInsnNode field) {
            int size = field.desc.equals("J") || field.desc.equals("D") ? 2 : 1;
            return fixed + (field.getOpcode() == GETSTATIC || field.getOpcode() == GETFIELD ? size : -size);
        } else if (instruction instanceof LdcInsnNode constant) {
            return constant.cst instanceof ConstantDynamic dynamic
                    ? dynamic.getSize()
                    : constant.cst instanceof Long || constant.cst instanceof Double ? 2 : 1;
        }
        return instruction instanceof MultiANewArrayInsnNode array ? 1 - array.dims : fixed;
    }

    private static int effectOfCall(String descriptor) {
        int sizes = Type.getArgumentsAndReturnSizes(descriptor);
        // The size of the arguments counts a receiver, whether there is one or not.
        return (sizes & 3) - ((sizes >> 2) - 1);
    }
}
