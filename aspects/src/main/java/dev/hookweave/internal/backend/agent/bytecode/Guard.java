package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.DUP2_X2;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.hookweave.internal.spi.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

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
 *     copies = handler.keepsArguments(hooks) ? (this, n) : (null, n);
 *     try { result = ...the body... }
 *     catch (Throwable e) { if (handler.watchesFailure(hooks)) call(copies).failed(e); throw e; }
 *     if (hooks != null) call(copies).returned(null, result);
 *     return result;
 * }
 * </pre>
 *
 * <p>Each of the three places makes a call of its own. One that lived across the body would reach the exception
 * handler, and the JIT could no longer remove it. In a constructor all this follows {@code super(...)}.
 */
public final class Guard {
    private static final int STACK_NEEDED = 11;
    private static final String THROWABLE = "java/lang/Throwable";

    private final ClassNode type;
    private final MethodNode method;
    private final Type result;
    private final InsnList loadHandler;
    private final @Nullable AbstractInsnNode superCall;
    private final @Nullable FrameNode entryFrame;
    private final CallArguments arguments;
    private final int handlerSlot;
    private final int hooksSlot;
    private final LabelNode body = new LabelNode();

    /** The types of the guard's own locals, which follow the method's. */
    private final List<Object> ownLocals = new ArrayList<>();

    /** A method that stands for a write to a field is static, and takes the receiver as its first parameter. */
    public Guard(ClassNode type, MethodNode method, boolean hasReceiver, InsnList loadHandler) {
        this.type = type;
        this.method = method;
        this.result = Type.getReturnType(method.desc);
        this.loadHandler = loadHandler;
        this.superCall =
                method.name.equals("<init>") ? Constructors.superCalls(method).get(0) : null;
        this.entryFrame = Frames.after(type, method, superCall);
        this.handlerSlot = method.maxLocals;
        this.hooksSlot = handlerSlot + 1;
        this.arguments = new CallArguments(method, hasReceiver, hooksSlot + 1);
        ownLocals.add(Names.RELAY);
        ownLocals.add("java/lang/Object");
        arguments.addTypesOfCopies(ownLocals);
    }

    /** With a line number on the guard, a breakpoint on the first line would stop twice in a call that proceeds. */
    public void insert(boolean withLineNumber) {
        LabelNode exit = new LabelNode();
        LabelNode failure = new LabelNode();
        boolean returns = Returns.redirect(type, method, entryFrame != null, exit);
        InsnList code = method.instructions;
        AbstractInsnNode first = code.getFirst();
        Part entry = new Part(Place.ENTRY);
        code.insertBefore(superCall == null ? first : superCall.getNext(), entry);
        code.insert(entry, body);
        if (superCall == null) {
            claimStart(first, withLineNumber);
        }
        code.add(exit);
        if (returns) {
            addExit(Place.RETURN, result.getSize() == 0 ? List.of() : List.of(Frames.typeOf(result)));
        }
        code.add(failure);
        addExit(Place.FAILURE, List.of(THROWABLE));
        method.tryCatchBlocks.add(new TryCatchBlockNode(body, exit, failure, null));
        if (entryFrame != null) {
            Frames.place(method, body, Frames.of(entryFrame.local, List.of()));
            completeFrames(entry, entryFrame.local);
        }
        method.maxLocals = arguments.endOfLocals();
        method.maxStack = Math.max(method.maxStack + 3, STACK_NEEDED);
    }

    private void addExit(Place place, List<Object> stack) {
        if (entryFrame != null) {
            method.instructions.add(Frames.of(List.of(), stack));
        }
        method.instructions.add(new Part(place));
    }

    /** Gives the frames that follow the entry the guard's locals, and all frames their final form. */
    private void completeFrames(Part entry, List<Object> entryLocals) {
        boolean guarded = false;
        List<Object> previous = null;
        for (AbstractInsnNode at = method.instructions.getFirst(); at != null; at = at.getNext()) {
            if (at == entry) {
                guarded = true;
                previous = entryLocals;
            } else if (at instanceof FrameNode frame) {
                List<Object> locals = frame.local;
                if (!Frames.shorten(frame, previous) && guarded) {
                    frame.local = Frames.extended(locals, handlerSlot, ownLocals);
                }
                previous = locals;
            }
        }
    }

    private void writeEntry(MethodVisitor out) {
        Label entered = arguments.hasReferences() ? new Label() : body.getLabel();
        arguments.startCopies(out);
        loadHandler.accept(out);
        out.visitInsn(DUP);
        out.visitVarInsn(ASTORE, handlerSlot);
        out.visitInsn(DUP);
        arguments.loadReceiver(out, false);
        RelayCalls.invoke(out, "hooks", "(Ljava/lang/Object;)Ljava/lang/Object;");
        out.visitInsn(DUP);
        out.visitVarInsn(ASTORE, hooksSlot);
        RelayCalls.invoke(out, "watchesEntry", "(Ljava/lang/Object;)Z");
        out.visitJumpInsn(IFEQ, entered);

        Label inPlace = new Label();
        writeCall(out, false);
        out.visitInsn(DUP);
        RelayCalls.invoke(out, "enter", "()Ljava/lang/Object;");
        out.visitInsn(DUP);
        out.visitVarInsn(ASTORE, hooksSlot);
        out.visitTypeInsn(INSTANCEOF, Names.RELAY);
        out.visitJumpInsn(IFEQ, inPlace);
        RelayCalls.invoke(out, "around", "()Ljava/lang/Object;");
        Code.unbox(result).accept(out);
        out.visitInsn(result.getOpcode(IRETURN));
        out.visitLabel(inPlace);
        if (entryFrame != null) {
            Frames.writeFull(out, Frames.extended(entryFrame.local, handlerSlot, ownLocals), Names.RELAY);
        }
        out.visitInsn(POP);
        if (arguments.hasReferences()) {
            out.visitLabel(entered);
            writeCopies(out);
        }
    }

    private void writeCopies(MethodVisitor out) {
        if (entryFrame != null) {
            Frames.writeSame(out, null);
        }
        out.visitVarInsn(ALOAD, handlerSlot);
        out.visitVarInsn(ALOAD, hooksSlot);
        RelayCalls.invoke(out, "keepsArguments", "(Ljava/lang/Object;)Z");
        out.visitJumpInsn(IFEQ, body.getLabel());
        arguments.copyReferences(out);
    }

    private void writeReturn(MethodVisitor out) {
        Label end = new Label();
        out.visitVarInsn(ALOAD, hooksSlot);
        out.visitJumpInsn(IFNULL, end);
        if (result.getSize() == 0) {
            writeCall(out, true);
            out.visitInsn(ACONST_NULL);
            out.visitInsn(LCONST_0);
        } else if (Code.isPrimitive(result)) {
            out.visitInsn(result.getSize() == 2 ? DUP2 : DUP);
            Code.toBits(out, result);
            writeCall(out, true);
            out.visitInsn(ACONST_NULL);
            out.visitInsn(DUP2_X2);
            out.visitInsn(POP2);
        } else {
            out.visitInsn(DUP);
            writeCall(out, true);
            out.visitInsn(SWAP);
            out.visitInsn(LCONST_0);
        }
        RelayCalls.invoke(out, "returned", "(Ljava/lang/Object;J)V");
        out.visitLabel(end);
        if (entryFrame != null) {
            Frames.writeSame(out, result.getSize() == 0 ? null : Frames.typeOf(result));
        }
        out.visitInsn(result.getOpcode(IRETURN));
    }

    private void writeRethrow(MethodVisitor out) {
        Label end = new Label();
        out.visitVarInsn(ALOAD, handlerSlot);
        out.visitVarInsn(ALOAD, hooksSlot);
        RelayCalls.invoke(out, "watchesFailure", "(Ljava/lang/Object;)Z");
        out.visitJumpInsn(IFEQ, end);
        out.visitInsn(DUP);
        writeCall(out, true);
        out.visitInsn(SWAP);
        RelayCalls.invoke(out, "failed", "(Ljava/lang/Throwable;)V");
        out.visitLabel(end);
        if (entryFrame != null) {
            Frames.writeSame(out, THROWABLE);
        }
        out.visitInsn(ATHROW);
    }

    private void writeCall(MethodVisitor out, boolean atTheEnd) {
        out.visitVarInsn(ALOAD, handlerSlot);
        out.visitVarInsn(ALOAD, hooksSlot);
        arguments.loadReceiver(out, atTheEnd);
        RelayCalls.invoke(out, "call", "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;");
        out.visitTypeInsn(CHECKCAST, Names.RELAY);
        arguments.writeToCall(out, atTheEnd);
    }

    /** Makes the parameters' names, and if asked the first line, begin with the guard. */
    private void claimStart(AbstractInsnNode first, boolean withLineNumber) {
        LabelNode start = new LabelNode();
        for (LocalVariableNode local : method.localVariables) {
            if (local.start == first) {
                local.start = start;
            }
        }
        for (AbstractInsnNode at = first; at != null && withLineNumber; at = at.getNext()) {
            if (at instanceof LineNumberNode line) {
                method.instructions.insert(new LineNumberNode(line.line, start));
                break;
            }
        }
        method.instructions.insert(start);
    }

    private enum Place {
        ENTRY,
        RETURN,
        FAILURE
    }

    /** Stands for all the instructions at one place. They outnumber an ordinary body's, so they get no node each. */
    private final class Part extends AbstractInsnNode {
        private final Place place;

        Part(Place place) {
            super(NOP);
            this.place = place;
        }

        @Override
        public void accept(MethodVisitor out) {
            if (place == Place.ENTRY) {
                writeEntry(out);
            } else if (place == Place.RETURN) {
                writeReturn(out);
            } else {
                writeRethrow(out);
            }
        }

        @Override
        public int getType() {
            return INSN;
        }

        @Override
        public AbstractInsnNode clone(Map<LabelNode, LabelNode> labels) {
            throw new UnsupportedOperationException("a guard belongs to one method");
        }
    }
}
