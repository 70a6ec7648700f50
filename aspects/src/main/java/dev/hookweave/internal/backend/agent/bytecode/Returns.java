package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.DUP2_X1;
import static org.objectweb.asm.Opcodes.DUP2_X2;
import static org.objectweb.asm.Opcodes.DUP_X2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** Leads every return of a method to one exit. Some compilers leave values under the result, which must go first. */
final class Returns {
    private Returns() {}

    /** The exit is to follow the method's last instruction. Returns whether the method returns at all. */
    static boolean redirect(ClassNode type, MethodNode method, boolean hasFrames, LabelNode exit) {
        clearStacks(method, hasFrames ? byFrames(type, method) : Unframed.stacks(type, method));
        boolean returns = false;
        for (AbstractInsnNode at = method.instructions.getFirst(); at != null; at = at.getNext()) {
            if (isReturn(at)) {
                AbstractInsnNode jump = isLast(at) ? new InsnNode(NOP) : new JumpInsnNode(GOTO, exit);
                method.instructions.set(at, jump);
                at = jump;
                returns = true;
            }
        }
        return returns;
    }

    private static void clearStacks(MethodNode method, Map<AbstractInsnNode, List<Integer>> stacks) {
        int resultSize = Type.getReturnType(method.desc).getSize();
        for (Map.Entry<AbstractInsnNode, List<Integer>> at : stacks.entrySet()) {
            InsnList code = new InsnList();
            for (int i = at.getValue().size() - (resultSize == 0 ? 1 : 2); i >= 0; i--) {
                dropUnder(resultSize, at.getValue().get(i), code);
            }
            method.instructions.insertBefore(at.getKey(), code);
        }
    }

    private static void dropUnder(int resultSize, int size, InsnList code) {
        if (resultSize == 1 && size == 1) {
            code.add(new InsnNode(SWAP));
        } else if (resultSize > 0) {
            code.add(new InsnNode(resultSize == 1 ? DUP_X2 : size == 1 ? DUP2_X1 : DUP2_X2));
            code.add(new InsnNode(resultSize == 1 ? POP : POP2));
        }
        code.add(new InsnNode(size == 1 ? POP : POP2));
    }

    private static boolean isReturn(AbstractInsnNode instruction) {
        return instruction.getOpcode() >= IRETURN && instruction.getOpcode() <= RETURN;
    }

    private static boolean isLast(AbstractInsnNode instruction) {
        AbstractInsnNode next = instruction.getNext();
        while (next != null && next.getOpcode() < 0) {
            next = next.getNext();
        }
        return next == null;
    }

    /** The size of each value on the stack at each return, from the bottom up. */
    private static Map<AbstractInsnNode, List<Integer>> byFrames(ClassNode type, MethodNode method) {
        Map<AbstractInsnNode, List<Integer>> stacks = new HashMap<>();
        AnalyzerAdapter analyzer = new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
        for (AbstractInsnNode at = method.instructions.getFirst(); at != null; at = at.getNext()) {
            if (isReturn(at)) {
                List<Integer> sizes = new ArrayList<>();
                for (Object value : Frames.oneEntryEach(analyzer.stack)) {
                    sizes.add(Frames.sizeOf(value));
                }
                stacks.put(at, sizes);
            }
            at.accept(analyzer);
        }
        return stacks;
    }

    /** The same for a class file from before stack map frames. A class of its own, so that few programs load it. */
    private static final class Unframed {
        static Map<AbstractInsnNode, List<Integer>> stacks(ClassNode type, MethodNode method) {
            Map<AbstractInsnNode, List<Integer>> stacks = new HashMap<>();
            try {
                Frame<BasicValue>[] frames = new Analyzer<>(new BasicInterpreter()).analyze(type.name, method);
                for (int index = 0; index < frames.length; index++) {
                    if (frames[index] != null && isReturn(method.instructions.get(index))) {
                        List<Integer> sizes = new ArrayList<>();
                        for (int i = 0; i < frames[index].getStackSize(); i++) {
                            sizes.add(frames[index].getStack(i).getSize());
                        }
                        stacks.put(method.instructions.get(index), sizes);
                    }
                }
                return stacks;
            } catch (AnalyzerException e) {
                throw new IllegalStateException("the code of " + method.name + " is malformed", e);
            }
        }
    }
}
