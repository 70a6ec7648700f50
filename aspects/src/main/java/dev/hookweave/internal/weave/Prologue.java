package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.hookweave.internal.link.WovenMember.Kind;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Puts the guard in front of a body, which stays where it is, so an idle method has its own frames and lines.
 *
 * <pre>
 * int add(int n) { if (guard(this)) return hookweave$add(n); ... }
 * Cart(int n)    { super(); if (guard(this)) { hookweave$new(n); return; } ... }
 * Point(int x)   { super(); Object rest = guard(this) ? hookweave$new(x) : null; ...; Relay.finish(rest); }
 * </pre>
 */
final class Prologue {
    private Prologue() {}

    static void insert(ClassNode type, JoinPoint point, MethodNode wrapper) {
        MethodNode method = point.method();
        AbstractInsnNode superCall =
                method.name.equals("<init>") ? Constructors.superCalls(method).get(0) : null;
        FrameNode frame = Frames.after(type, method, superCall);
        LabelNode idle = new LabelNode();
        InsnList code = new InsnList();
        boolean observed = point.kind() == Kind.OBSERVED;
        int rest = method.maxLocals;
        if (observed) {
            code.add(new InsnNode(ACONST_NULL));
            code.add(new VarInsnNode(ASTORE, rest));
        }
        code.add(point.hasReceiver() ? new VarInsnNode(ALOAD, 0) : new InsnNode(ACONST_NULL));
        code.add(RelayCalls.guard(type, point.index()));
        code.add(new JumpInsnNode(IFEQ, idle));
        code.add(Code.delegateTo(type, wrapper));
        code.add(observed ? new VarInsnNode(ASTORE, rest) : Code.returnFrom(method));
        code.add(idle);
        if (superCall == null) {
            claimFirstLine(method, code);
            method.instructions.insert(code);
        } else {
            method.instructions.insert(superCall, code);
        }
        Frames.place(method, idle, frame);
        if (observed) {
            finishOnReturn(method, idle, rest);
        }
    }

    /** Makes the first line and the parameters' names begin with the prologue, so a breakpoint there is hit once. */
    private static void claimFirstLine(MethodNode method, InsnList prologue) {
        LabelNode start = new LabelNode();
        AbstractInsnNode first = method.instructions.getFirst();
        for (LocalVariableNode local : method.localVariables) {
            if (local.start == first) {
                local.start = start;
            }
        }
        for (AbstractInsnNode at = first; at != null; at = at.getNext()) {
            if (at instanceof LineNumberNode line) {
                prologue.insert(new LineNumberNode(line.line, start));
                if (line.start == first && !(line.getNext() instanceof FrameNode)) {
                    method.instructions.remove(line);
                }
                break;
            }
        }
        prologue.insert(start);
    }

    private static void finishOnReturn(MethodNode method, AbstractInsnNode from, int rest) {
        for (AbstractInsnNode at = from; at != null; at = at.getNext()) {
            if (at instanceof FrameNode frame) {
                Frames.addLocal(frame, rest);
            } else if (at.getOpcode() == RETURN) {
                method.instructions.insertBefore(at, new VarInsnNode(ALOAD, rest));
                method.instructions.insertBefore(at, RelayCalls.finish());
            }
        }
    }
}
