package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.DUP2_X2;
import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.hookweave.internal.link.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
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
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Weaves one method. Its body stays where it is, so under observers it has its own caller, name and lines.
 *
 * <pre>
 * int add(int n) {
 *     Relay handler = invokedynamic();              // a constant to the JIT
 *     Object hooks = handler.hooks(this);
 *     if (handler.watchesEntry(hooks)) {
 *         Relay call = call(n);                     // handler.call(hooks, this), with n written to it
 *         hooks = call.enter();
 *         if (hooks instanceof Relay) return (Integer) call.around();
 *     }
 *     try { result = ...the body... }
 *     catch (Throwable e) { if (handler.watchesFailure(hooks)) call(n).failed(e); throw e; }
 *     if (hooks != null) call(n).returned(null, result);
 *     return result;
 * }
 * </pre>
 *
 * <p>Each of the three places makes a call of its own. One that lived across the body would reach the exception
 * handler, and the JIT could no longer remove it. In a constructor all this follows {@code super(...)}.
 */
final class Guard {
    private static final int STACK_NEEDED = 11;

    private final ClassNode type;
    private final MethodNode method;
    private final @Nullable AbstractInsnNode superCall;
    private final @Nullable FrameNode entryFrame;
    private final CallArguments arguments;
    private final int handlerSlot;
    private final int hooksSlot;

    /** A method that stands for a write to a field is static, and takes the receiver as its first parameter. */
    Guard(ClassNode type, MethodNode method, boolean hasReceiver) {
        this.type = type;
        this.method = method;
        this.superCall =
                method.name.equals("<init>") ? Constructors.superCalls(method).get(0) : null;
        this.entryFrame = Frames.after(type, method, superCall);
        this.handlerSlot = method.maxLocals;
        this.hooksSlot = handlerSlot + 1;
        this.arguments = new CallArguments(method, hasReceiver, entryFrame, hooksSlot + 1);
    }

    /** With a line number on the guard, a breakpoint on the first line would stop twice in a call that proceeds. */
    void insert(InsnList loadHandler, boolean withLineNumber) {
        LabelNode exit = new LabelNode();
        boolean returns = Returns.redirect(type, method, entryFrame != null, exit);
        AbstractInsnNode first = superCall == null ? method.instructions.getFirst() : superCall.getNext();
        for (AbstractInsnNode at = first; at != null; at = at.getNext()) {
            if (at instanceof FrameNode frame) {
                frame.local = withOwnLocals(frame.local);
            }
        }
        LabelNode body = new LabelNode();
        InsnList entry = entry(loadHandler, body);
        if (superCall == null) {
            claimStart(entry, withLineNumber);
            method.instructions.insert(entry);
        } else {
            method.instructions.insert(superCall, entry);
        }
        Frames.place(method, body, entryFrame == null ? null : frame(entryFrame.local));
        method.instructions.add(exit);
        if (returns) {
            addReturn();
        }
        LabelNode failure = new LabelNode();
        method.instructions.add(failure);
        method.tryCatchBlocks.add(new TryCatchBlockNode(body, exit, failure, null));
        addRethrow();
        method.maxLocals = arguments.endOfLocals();
        method.maxStack = Math.max(method.maxStack + 3, STACK_NEEDED);
    }

    private InsnList entry(InsnList loadHandler, LabelNode body) {
        InsnList code = arguments.save();
        code.add(loadHandler);
        code.add(new InsnNode(DUP));
        code.add(new VarInsnNode(ASTORE, handlerSlot));
        code.add(new InsnNode(DUP));
        code.add(arguments.loadReceiver());
        code.add(RelayCalls.invoke("hooks", "(Ljava/lang/Object;)Ljava/lang/Object;"));
        code.add(new InsnNode(DUP));
        code.add(new VarInsnNode(ASTORE, hooksSlot));
        code.add(RelayCalls.invoke("watchesEntry", "(Ljava/lang/Object;)Z"));
        code.add(new JumpInsnNode(IFEQ, body));

        LabelNode inPlace = new LabelNode();
        code.add(call());
        code.add(new InsnNode(DUP));
        code.add(RelayCalls.invoke("enter", "()Ljava/lang/Object;"));
        code.add(new InsnNode(DUP));
        code.add(new VarInsnNode(ASTORE, hooksSlot));
        code.add(new TypeInsnNode(INSTANCEOF, Names.RELAY));
        code.add(new JumpInsnNode(IFEQ, inPlace));
        code.add(RelayCalls.invoke("around", "()Ljava/lang/Object;"));
        code.add(Code.unbox(Type.getReturnType(method.desc)));
        code.add(Code.returnFrom(method));
        code.add(inPlace);
        if (entryFrame != null) {
            code.add(frame(entryFrame.local, Names.RELAY));
        }
        code.add(new InsnNode(POP));
        code.add(body);
        return code;
    }

    private void addReturn() {
        Type result = Type.getReturnType(method.desc);
        InsnList report = new InsnList();
        if (result.getSize() == 0) {
            report.add(call());
            report.add(new InsnNode(ACONST_NULL));
            report.add(new InsnNode(LCONST_0));
        } else if (Code.isPrimitive(result)) {
            report.add(new InsnNode(result.getSize() == 2 ? DUP2 : DUP));
            report.add(Code.toBits(result));
            report.add(call());
            report.add(new InsnNode(ACONST_NULL));
            report.add(new InsnNode(DUP2_X2));
            report.add(new InsnNode(POP2));
        } else {
            report.add(new InsnNode(DUP));
            report.add(call());
            report.add(new InsnNode(SWAP));
            report.add(new InsnNode(LCONST_0));
        }
        report.add(RelayCalls.invoke("returned", "(Ljava/lang/Object;J)V"));
        addIfHooked(report, false, result.getSize() == 0 ? new Object[0] : new Object[] {Frames.typeOf(result)});
        method.instructions.add(Code.returnFrom(method));
    }

    private void addRethrow() {
        InsnList report = new InsnList();
        report.add(new InsnNode(DUP));
        report.add(call());
        report.add(new InsnNode(SWAP));
        report.add(RelayCalls.invoke("failed", "(Ljava/lang/Throwable;)V"));
        addIfHooked(report, true, "java/lang/Throwable");
        method.instructions.add(new InsnNode(ATHROW));
    }

    private void addIfHooked(InsnList report, boolean failed, Object... stack) {
        LabelNode end = new LabelNode();
        InsnList code = method.instructions;
        if (entryFrame != null) {
            code.add(frame(arguments.localsKept(), stack));
        }
        if (failed) {
            code.add(new VarInsnNode(ALOAD, handlerSlot));
            code.add(new VarInsnNode(ALOAD, hooksSlot));
            code.add(RelayCalls.invoke("watchesFailure", "(Ljava/lang/Object;)Z"));
        } else {
            code.add(new VarInsnNode(ALOAD, hooksSlot));
        }
        code.add(new JumpInsnNode(failed ? IFEQ : IFNULL, end));
        code.add(report);
        code.add(end);
        if (entryFrame != null) {
            code.add(frame(arguments.localsKept(), stack));
        }
    }

    private InsnList call() {
        InsnList code = new InsnList();
        code.add(new VarInsnNode(ALOAD, handlerSlot));
        code.add(new VarInsnNode(ALOAD, hooksSlot));
        code.add(arguments.loadReceiver());
        code.add(RelayCalls.invoke("call", "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;"));
        code.add(new TypeInsnNode(CHECKCAST, Names.RELAY));
        code.add(arguments.writeToCall());
        return code;
    }

    private FrameNode frame(List<Object> locals, Object... stack) {
        Object[] all = withOwnLocals(locals).toArray();
        return new FrameNode(F_NEW, all.length, all, stack.length, stack);
    }

    private List<Object> withOwnLocals(List<Object> locals) {
        List<Object> all = Frames.padded(locals, handlerSlot);
        all.add(Names.RELAY);
        all.add("java/lang/Object");
        all.addAll(arguments.localsAdded());
        return all;
    }

    /** Makes the parameters' names, and if asked the first line, begin with the guard. */
    private void claimStart(InsnList entry, boolean withLineNumber) {
        LabelNode start = new LabelNode();
        AbstractInsnNode first = method.instructions.getFirst();
        for (LocalVariableNode local : method.localVariables) {
            if (local.start == first) {
                local.start = start;
            }
        }
        for (AbstractInsnNode at = first; at != null && withLineNumber; at = at.getNext()) {
            if (at instanceof LineNumberNode line) {
                entry.insert(new LineNumberNode(line.line, start));
                break;
            }
        }
        entry.insert(start);
    }
}
