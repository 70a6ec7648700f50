package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.POP;

import dev.hookweave.internal.spi.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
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
final class Guard {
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
    private final CallCode call;
    private final LabelNode body = new LabelNode();

    /** The types of the guard's own locals, which follow the method's. */
    private final List<Object> ownLocals = new ArrayList<>();

    Guard(ClassNode type, MethodNode method, InsnList loadHandler) {
        this.type = type;
        this.method = method;
        this.result = Type.getReturnType(method.desc);
        this.loadHandler = loadHandler;
        this.superCall =
                method.name.equals("<init>") ? Constructors.superCalls(method).get(0) : null;
        this.entryFrame = Frames.after(type, method, superCall);
        this.handlerSlot = method.maxLocals;
        this.arguments = new CallArguments(Type.getArgumentTypes(method.desc), !Code.isStatic(method), handlerSlot + 2);
        this.call = new CallCode(arguments, handlerSlot, -1);
        ownLocals.add(Names.RELAY);
        ownLocals.add("java/lang/Object");
        arguments.addTypesOfCopies(ownLocals);
    }

    /** With a line number on the guard, a breakpoint on the first line would stop twice in a call that proceeds. */
    void insert(boolean withLineNumber) {
        LabelNode exit = new LabelNode();
        LabelNode failure = new LabelNode();
        boolean returns = Returns.redirect(type, method, entryFrame != null, exit);
        InsnList code = method.instructions;
        AbstractInsnNode first = code.getFirst();
        code.insertBefore(superCall == null ? first : superCall.getNext(), body);
        if (entryFrame != null) {
            Frames.place(method, body, Frames.of(entryFrame.local, List.of()));
            for (AbstractInsnNode at = body; at != null; at = at.getNext()) {
                if (at instanceof FrameNode frame) {
                    frame.local = Frames.extended(frame.local, handlerSlot, ownLocals);
                }
            }
        }
        code.insertBefore(body, entry());
        if (superCall == null) {
            moveStart(first, withLineNumber);
        }
        code.add(exit);
        if (returns) {
            code.add(returning());
        }
        code.add(failure);
        code.add(rethrowing());
        method.tryCatchBlocks.add(new TryCatchBlockNode(body, exit, failure, null));
        method.maxLocals = arguments.endOfLocals();
        method.maxStack = Math.max(method.maxStack + 3, STACK_NEEDED);
    }

    private InsnList entry() {
        MethodNode out = new MethodNode();
        List<Object> locals = entryFrame == null ? List.of() : entryFrame.local;
        Label entered = new Label();
        arguments.startCopies(out);
        out.instructions.add(loadHandler);
        out.visitInsn(DUP);
        out.visitVarInsn(ASTORE, handlerSlot);
        out.visitInsn(DUP);
        arguments.loadReceiver(out, false);
        RelayCalls.invoke(out, "hooks", "(Ljava/lang/Object;)Ljava/lang/Object;");
        call.keepHooks(out);
        RelayCalls.invoke(out, "watchesEntry", "(Ljava/lang/Object;)Z");
        out.visitJumpInsn(IFEQ, entered);

        Label inPlace = new Label();
        call.make(out, false);
        out.visitInsn(DUP);
        RelayCalls.invoke(out, "enter", "()Ljava/lang/Object;");
        call.keepHooks(out);
        out.visitTypeInsn(INSTANCEOF, Names.RELAY);
        out.visitJumpInsn(IFEQ, inPlace);
        RelayCalls.invoke(out, "around", "()Ljava/lang/Object;");
        out.instructions.add(Code.unbox(result));
        out.visitInsn(result.getOpcode(IRETURN));
        out.visitLabel(inPlace);
        addFrame(out, locals, List.of(Names.RELAY));
        out.visitInsn(POP);
        out.visitLabel(entered);
        if (arguments.hasReferences()) {
            addFrame(out, locals, List.of());
            call.ask(out, "keepsArguments");
            out.instructions.add(new JumpInsnNode(IFEQ, body));
            arguments.copyReferences(out);
        }
        return out.instructions;
    }

    private InsnList returning() {
        MethodNode out = new MethodNode();
        List<Object> stack = result.getSize() == 0 ? List.of() : List.of(Frames.typeOf(result));
        Label end = new Label();
        addFrame(out, List.of(), stack);
        out.visitVarInsn(ALOAD, handlerSlot + 1);
        out.visitJumpInsn(IFNULL, end);
        call.returned(out, result);
        out.visitLabel(end);
        addFrame(out, List.of(), stack);
        out.visitInsn(result.getOpcode(IRETURN));
        return out.instructions;
    }

    private InsnList rethrowing() {
        MethodNode out = new MethodNode();
        Label end = new Label();
        addFrame(out, List.of(), List.of(THROWABLE));
        call.ask(out, "watchesFailure");
        out.visitJumpInsn(IFEQ, end);
        call.failed(out);
        out.visitLabel(end);
        addFrame(out, List.of(), List.of(THROWABLE));
        out.visitInsn(ATHROW);
        return out.instructions;
    }

    /** The frame has these of the method's own locals, and all of the guard's. */
    private void addFrame(MethodNode out, List<Object> locals, List<Object> stack) {
        if (entryFrame != null) {
            out.instructions.add(Frames.of(Frames.extended(locals, handlerSlot, ownLocals), stack));
        }
    }

    /** Makes the parameters' names, and if asked the first line, begin with the guard. */
    private void moveStart(AbstractInsnNode first, boolean withLineNumber) {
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
}
