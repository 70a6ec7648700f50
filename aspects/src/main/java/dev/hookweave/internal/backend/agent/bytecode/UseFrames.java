package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.NEW;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.*;

/** The stack map frames on both sides of one instruction, which the branches of its guard need. */
record UseFrames(FrameNode before, FrameNode after) {
    /** For a method that {@linkplain Frames#areUsedIn has frames}. An instruction that cannot be reached gets none. */
    static Map<AbstractInsnNode, UseFrames> around(Set<AbstractInsnNode> uses, ClassNode type, MethodNode method) {
        Map<AbstractInsnNode, UseFrames> found = new HashMap<>();
        Map<Label, LabelNode> labels = new HashMap<>();
        for (AbstractInsnNode at : method.instructions.toArray()) {
            if (at instanceof LabelNode label) {
                labels.put(label.getLabel(), label);
            } else if (at.getOpcode() == NEW) {
                // A frame names an object that is not yet initialised by a label at its "new" (JVMS 4.7.4).
                LabelNode label = new LabelNode();
                labels.put(label.getLabel(), label);
                method.instructions.insertBefore(at, label);
            }
        }
        AnalyzerAdapter analyzer = new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
        for (AbstractInsnNode at : method.instructions) {
            FrameNode before = uses.contains(at) && analyzer.locals != null ? frameOf(analyzer, labels) : null;
            at.accept(analyzer);
            if (before != null) {
                found.put(at, new UseFrames(before, frameOf(analyzer, labels)));
            }
        }
        return found;
    }

    private static FrameNode frameOf(AnalyzerAdapter analyzer, Map<Label, LabelNode> labels) {
        return Frames.of(entries(analyzer.locals, labels), entries(analyzer.stack, labels));
    }

    private static List<Object> entries(List<Object> slots, Map<Label, LabelNode> labels) {
        List<Object> entries = new ArrayList<>();
        for (Object entry : Frames.oneEntryEach(slots)) {
            entries.add(entry instanceof Label label ? labels.get(label) : entry);
        }
        return entries;
    }
}
