package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.TOP;

import dev.hookweave.internal.spi.WeaveInfo.Delegation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Splits a constructor at its call of {@code super} or {@code this}. Hooks see the part after it. */
final class Constructors {
    private Constructors() {}

    /** The calls that initialise {@code this}: none in a method, and one in all constructors but some of Groovy's. */
    static List<AbstractInsnNode> superCalls(MethodNode method) {
        if (!method.name.equals("<init>")) {
            return List.of();
        }
        List<AbstractInsnNode> calls = new ArrayList<>();
        int pendingNews = 0;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction.getOpcode() == NEW) {
                pendingNews++;
            } else if (instruction instanceof MethodInsnNode call && call.name.equals("<init>")) {
                if (pendingNews == 0) {
                    calls.add(call);
                } else {
                    pendingNews--;
                }
            }
        }
        return calls;
    }

    /** The calls of {@code this(...)} in the given methods of a class. */
    static List<Delegation> delegations(ClassNode type) {
        List<Delegation> found = new ArrayList<>();
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode first : superCalls(method)) {
                if (first instanceof MethodInsnNode call && call.owner.equals(type.name)) {
                    found.add(new Delegation(method.desc, call.desc, lineIfAmbiguous(method, call)));
                }
            }
        }
        return found.isEmpty() ? List.of() : found;
    }

    private static @Nullable Integer lineIfAmbiguous(MethodNode method, MethodInsnNode call) {
        Integer line = null;
        boolean passed = false;
        boolean creates = false;
        for (AbstractInsnNode at : method.instructions) {
            if (at.equals(call)) {
                passed = true;
            } else if (at instanceof LineNumberNode number && !passed) {
                line = number.line;
            } else if (at instanceof MethodInsnNode other && other.name.equals("<init>")) {
                creates |= other.owner.equals(call.owner) && other.desc.equals(call.desc);
            }
        }
        return creates ? line : null;
    }

    /** The {@code new} whose object a constructor call initialises. Compilers nest the two as the source does. */
    static AbstractInsnNode newFor(AbstractInsnNode constructorCall) {
        AbstractInsnNode at = constructorCall;
        for (int pending = 1; pending > 0; ) {
            at = at.getPrevious();
            pending += at.getOpcode() == NEW
                    ? -1
                    : at instanceof MethodInsnNode call && call.name.equals("<init>") ? 1 : 0;
        }
        return at;
    }

    /** Why no guard can follow the call of {@code super}, or null if one can. */
    static @Nullable String whyNotHookable(ClassNode type, MethodNode constructor) {
        List<AbstractInsnNode> calls = superCalls(constructor);
        if (calls.size() != 1) {
            return "it does not call super(...) or this(...) in exactly one place";
        }
        FrameNode frame = Frames.after(type, constructor, calls.get(0));
        int arguments = Type.getArgumentCount(constructor.desc) + 1;
        boolean unclean = frame != null
                && (!frame.stack.isEmpty()
                        || frame.local.size() < arguments
                        || frame.local.subList(0, arguments).contains(TOP));
        return unclean || isCrossed(constructor, calls.get(0))
                ? "its code before and after super(...) cannot be told apart"
                : null;
    }

    /** Why the part after {@code super} cannot move to a method, or null if it can. */
    static @Nullable String whyNotWrappable(ClassNode type, MethodNode constructor) {
        for (AbstractInsnNode instruction : head(constructor)) {
            if (instruction.getOpcode() >= ISTORE && instruction.getOpcode() <= ASTORE) {
                return "it sets local variables before super(...)";
            }
        }
        for (AbstractInsnNode at = superCalls(constructor).get(0); at != null; at = at.getNext()) {
            if (at instanceof FieldInsnNode write && write.getOpcode() == PUTFIELD && write.owner.equals(type.name)) {
                for (FieldNode field : type.fields) {
                    if (field.name.equals(write.name) && (field.access & ACC_FINAL) != 0) {
                        return "it sets the final field " + field.name;
                    }
                }
            }
        }
        return null;
    }

    /** What the copy of a body leaves out: a constructor's code up to its call of {@code super}. */
    static Set<AbstractInsnNode> head(MethodNode method) {
        Set<AbstractInsnNode> head = new HashSet<>();
        for (AbstractInsnNode call : superCalls(method)) {
            boolean lineKept = false;
            AbstractInsnNode probes = coverageProbes(method);
            for (AbstractInsnNode at = call; at != null && at != probes; at = at.getPrevious()) {
                if (at instanceof LineNumberNode && !lineKept) {
                    lineKept = true;
                } else if (!(at instanceof LabelNode)) {
                    head.add(at);
                }
            }
        }
        return head;
    }

    /** The end of JaCoCo's opening code, which puts its probes in a local variable that the copy needs too. */
    private static @Nullable AbstractInsnNode coverageProbes(MethodNode method) {
        AbstractInsnNode at = method.instructions.getFirst();
        while (at.getOpcode() < 0) {
            at = at.getNext();
        }
        String name = at instanceof MethodInsnNode call
                ? call.name
                : at instanceof LdcInsnNode load && load.cst instanceof ConstantDynamic constant
                        ? constant.getName()
                        : "";
        if (!name.startsWith("$jacoco")) {
            return null;
        }
        while (at != null && at.getOpcode() != ASTORE) {
            at = at.getNext();
        }
        return at;
    }

    /** Whether a jump or a try block leads from one side of the call to the other. */
    private static boolean isCrossed(MethodNode constructor, AbstractInsnNode call) {
        int border = constructor.instructions.indexOf(call);
        for (TryCatchBlockNode block : constructor.tryCatchBlocks) {
            if (crosses(constructor, border, block.start, List.of(block.end, block.handler))) {
                return true;
            }
        }
        for (AbstractInsnNode instruction : constructor.instructions) {
            if (crosses(constructor, border, instruction, targets(instruction))) {
                return true;
            }
        }
        return false;
    }

    private static boolean crosses(MethodNode method, int border, AbstractInsnNode from, List<LabelNode> targets) {
        for (LabelNode target : targets) {
            if ((method.instructions.indexOf(from) < border) != (method.instructions.indexOf(target) < border)) {
                return true;
            }
        }
        return false;
    }

    private static List<LabelNode> targets(AbstractInsnNode instruction) {
        List<LabelNode> targets = new ArrayList<>();
        if (instruction instanceof JumpInsnNode jump) {
            targets.add(jump.label);
        } else if (instruction instanceof TableSwitchInsnNode table) {
            targets.addAll(table.labels);
            targets.add(table.dflt);
        } else if (instruction instanceof LookupSwitchInsnNode lookup) {
            targets.addAll(lookup.labels);
            targets.add(lookup.dflt);
        }
        return targets;
    }
}
