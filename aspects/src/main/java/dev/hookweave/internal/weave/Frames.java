package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.DOUBLE;
import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Opcodes.LONG;
import static org.objectweb.asm.Opcodes.TOP;
import static org.objectweb.asm.Opcodes.V1_6;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/** Stack map frames for inserted branches. They follow from the method's own, so no class has to be looked at. */
final class Frames {
    private Frames() {}

    /** The frame after an instruction, or at the method's start. Null in a class file that has no frames. */
    static @Nullable FrameNode after(ClassNode type, MethodNode method, @Nullable AbstractInsnNode last) {
        if ((type.version & 0xFFFF) < V1_6) {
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
        Object[] locals = oneEntryEach(analyzer.locals);
        Object[] stack = oneEntryEach(analyzer.stack);
        return new FrameNode(F_NEW, locals.length, locals, stack.length, stack);
    }

    /** Puts a frame at a new jump target, unless the code there has one already. */
    static void place(MethodNode method, LabelNode target, @Nullable FrameNode frame) {
        AbstractInsnNode at = target;
        while (at.getOpcode() < 0 && !(at instanceof FrameNode)) {
            at = at.getNext();
        }
        if (frame != null && !(at instanceof FrameNode)) {
            method.instructions.insertBefore(at, frame);
        }
    }

    /** Declares an {@code Object} in a slot beyond all that the frame has. */
    static void addLocal(FrameNode frame, int slot) {
        int used = 0;
        for (Object local : frame.local) {
            used += isWide(local) ? 2 : 1;
        }
        for (; used < slot; used++) {
            frame.local.add(TOP);
        }
        frame.local.add("java/lang/Object");
    }

    private static Object[] oneEntryEach(List<Object> slots) {
        List<Object> entries = new ArrayList<>();
        for (int slot = 0; slot < slots.size(); slot += isWide(slots.get(slot)) ? 2 : 1) {
            entries.add(slots.get(slot));
        }
        return entries.toArray();
    }

    private static boolean isWide(Object type) {
        return LONG.equals(type) || DOUBLE.equals(type);
    }
}
