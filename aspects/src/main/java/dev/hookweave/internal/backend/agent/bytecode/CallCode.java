package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.*;

import dev.hookweave.internal.spi.Names;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * The instructions that the guards of methods and of uses share.
 *
 * @param handlerSlot the local with the handler; the next has the hooks
 * @param callerSlot for a use the local with the calling object, and otherwise negative
 */
record CallCode(CallArguments arguments, int handlerSlot, int callerSlot) {
    /** Stores the hooks that are on the stack, and leaves them there. */
    void keepHooks(MethodVisitor out) {
        out.visitInsn(DUP);
        out.visitVarInsn(ASTORE, handlerSlot + 1);
    }

    /** Puts a question about the hooks to the handler, and pushes its yes or no. */
    void ask(MethodVisitor out, String question) {
        out.visitVarInsn(ALOAD, handlerSlot);
        out.visitVarInsn(ALOAD, handlerSlot + 1);
        RelayCalls.invoke(out, question, "(Ljava/lang/Object;)Z");
    }

    /** Pushes a new call with its arguments. */
    void make(MethodVisitor out, boolean fromCopies) {
        out.visitVarInsn(ALOAD, handlerSlot);
        out.visitVarInsn(ALOAD, handlerSlot + 1);
        arguments.loadReceiver(out, fromCopies);
        RelayCalls.invoke(out, "call", "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;");
        out.visitTypeInsn(CHECKCAST, Names.RELAY);
        arguments.writeToCall(out, fromCopies);
        if (callerSlot >= 0) {
            out.visitInsn(DUP);
            out.visitVarInsn(ALOAD, callerSlot);
            RelayCalls.put(out, "caller", "Ljava/lang/Object;");
        }
    }

    /** Reports the result that is on the stack, and leaves it there. */
    void returned(MethodVisitor out, Type result) {
        if (result.getSize() == 0) {
            make(out, true);
            out.visitInsn(ACONST_NULL);
            out.visitInsn(LCONST_0);
        } else if (Code.isPrimitive(result)) {
            out.visitInsn(result.getSize() == 2 ? DUP2 : DUP);
            Code.toBits(out, result);
            make(out, true);
            out.visitInsn(ACONST_NULL);
            out.visitInsn(DUP2_X2);
            out.visitInsn(POP2);
        } else {
            out.visitInsn(DUP);
            make(out, true);
            out.visitInsn(SWAP);
            out.visitInsn(LCONST_0);
        }
        RelayCalls.invoke(out, "returned", "(Ljava/lang/Object;J)V");
    }

    /** Reports the exception that is on the stack, and leaves it there. */
    void failed(MethodVisitor out) {
        out.visitInsn(DUP);
        make(out, true);
        out.visitInsn(SWAP);
        RelayCalls.invoke(out, "failed", "(Ljava/lang/Throwable;)V");
    }
}
