package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.DOUBLE;
import static org.objectweb.asm.Opcodes.FLOAT;
import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.INTEGER;
import static org.objectweb.asm.Opcodes.LONG;
import static org.objectweb.asm.Opcodes.TOP;
import static org.objectweb.asm.Opcodes.V1_6;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/** Stack map frames for inserted branches. They follow from the method's own, so no class has to be looked at. */
final class Frames {
    private Frames() {}

    /** The frame after an instruction, or at the method's start. Null in a class file that has no frames. */
    static @Nullable FrameNode after(ClassNode type, MethodNode method, @Nullable AbstractInsnNode last) {
        if (!areUsedIn(type, method)) {
            return null;
        }
        AnalyzerAdapter analyzer = new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
        if (last != null) {
            for (AbstractInsnNode at = method.instructions.getFirst(); at != last.getNext(); at = at.getNext()) {
                at.accept(analyzer);
            }
        }
        if (analyzer.locals == null) {
            return null;
        }
        return of(oneEntryEach(analyzer.locals), oneEntryEach(analyzer.stack));
    }

    /** Puts a frame at a new jump target, unless the code there has one already. */
    static void place(MethodNode method, LabelNode target, FrameNode frame) {
        AbstractInsnNode at = target;
        while (at.getOpcode() < 0 && !(at instanceof FrameNode)) {
            at = at.getNext();
        }
        if (!(at instanceof FrameNode)) {
            method.instructions.insertBefore(at, frame);
        }
    }

    /** An expanded frame that shares its lists, which nobody may change afterwards. */
    static FrameNode of(List<Object> locals, List<Object> stack) {
        FrameNode frame = new FrameNode(F_SAME, 0, null, 0, null);
        frame.type = F_NEW;
        frame.local = locals;
        frame.stack = stack;
        return frame;
    }

    /** A copy of a frame's locals with more of them from this slot on. */
    static List<Object> extended(List<Object> locals, int slots, List<Object> more) {
        List<Object> all = new ArrayList<>(slots + more.size());
        all.addAll(locals);
        int used = 0;
        for (int i = 0; i < locals.size(); i++) {
            used += sizeOf(locals.get(i));
        }
        for (; used < slots; used++) {
            all.add(TOP);
        }
        all.addAll(more);
        return all;
    }

    /** A type as a frame gives it. */
    static Object typeOf(Type type) {
        return switch (type.getSort()) {
            case Type.LONG -> LONG;
            case Type.FLOAT -> FLOAT;
            case Type.DOUBLE -> DOUBLE;
            case Type.ARRAY, Type.OBJECT -> type.getInternalName();
            default -> INTEGER;
        };
    }

    static List<Object> oneEntryEach(List<Object> slots) {
        List<Object> entries = new ArrayList<>();
        for (int slot = 0; slot < slots.size(); slot += sizeOf(slots.get(slot))) {
            entries.add(slots.get(slot));
        }
        return entries;
    }

    static int sizeOf(Object type) {
        return LONG.equals(type) || DOUBLE.equals(type) ? 2 : 1;
    }

    /** They are optional in a class file of Java 6, and JDK 17 drops those of the classes that it does not verify. */
    static boolean areUsedIn(ClassNode type, MethodNode method) {
        int version = type.version & 0xFFFF;
        boolean branches = !method.tryCatchBlocks.isEmpty();
        for (AbstractInsnNode at = method.instructions.getFirst(); at != null && version >= V1_6; at = at.getNext()) {
            if (at instanceof FrameNode) {
                return true;
            }
            branches |= at instanceof JumpInsnNode
                    || at.getOpcode() == Opcodes.TABLESWITCH
                    || at.getOpcode() == Opcodes.LOOKUPSWITCH;
        }
        return version >= V1_6 && !branches;
    }
}
