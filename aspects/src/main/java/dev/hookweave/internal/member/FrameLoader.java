package dev.hookweave.internal.member;

import static dev.hookweave.internal.spi.Names.CONTINUATION;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/**
 * Defines the class of Hookweave's coroutine frames, where it sees one copy of Kotlin's standard library.
 *
 * <pre>
 * final class HookedCall extends ContinuationImpl implements Supplier {
 *     HookedCall(Continuation caller, Function code) { super(caller); this.code = code; }
 *     Object invokeSuspend(Object outcome) { return code.apply(outcome); }
 *     Object get() { return code; }
 * }
 * </pre>
 *
 * <p>A proxy of {@code Continuation} would not do. Kotlin sends only a {@code ContinuationImpl} through the dispatcher,
 * so the caller of {@code suspend fun nap() = delay(1)} would go on in the timer's thread.
 */
final class FrameLoader extends ClassLoader {
    private static final String NAME = "dev/hookweave/internal/member/HookedCall";
    private static final String PARENT = "kotlin/coroutines/jvm/internal/ContinuationImpl";

    private static final String FUNCTION = "java/util/function/Function";
    private static final String CODE = "L" + FUNCTION + ";";
    private static final String UNARY = "(Ljava/lang/Object;)Ljava/lang/Object;";
    private static final int GENERATED = ACC_PUBLIC | ACC_SYNTHETIC;

    private FrameLoader(ClassLoader kotlin) {
        super("hookweave-coroutines", kotlin);
    }

    static Class<?> defineBelow(ClassLoader kotlin) {
        byte[] bytes = write();
        return new FrameLoader(kotlin).defineClass(NAME.replace('/', '.'), bytes, 0, bytes.length);
    }

    private static byte[] write() {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.visit(V17, GENERATED | ACC_FINAL, NAME, null, PARENT, new String[] {"java/util/function/Supplier"});
        type.visitField(ACC_PRIVATE | ACC_FINAL, "code", CODE, null, null);

        MethodVisitor init = type.visitMethod(GENERATED, "<init>", "(" + CONTINUATION + CODE + ")V", null, null);
        init.visitVarInsn(ALOAD, 0);
        init.visitVarInsn(ALOAD, 1);
        init.visitMethodInsn(INVOKESPECIAL, PARENT, "<init>", "(" + CONTINUATION + ")V", false);
        init.visitVarInsn(ALOAD, 0);
        init.visitVarInsn(ALOAD, 2);
        init.visitFieldInsn(PUTFIELD, NAME, "code", CODE);
        end(init, RETURN);

        MethodVisitor resume = loadingCode(type, "invokeSuspend", UNARY);
        resume.visitVarInsn(ALOAD, 1);
        resume.visitMethodInsn(INVOKEINTERFACE, FUNCTION, "apply", UNARY, true);
        end(resume, ARETURN);

        end(loadingCode(type, "get", "()Ljava/lang/Object;"), ARETURN);
        return type.toByteArray();
    }

    private static MethodVisitor loadingCode(ClassWriter type, String name, String descriptor) {
        MethodVisitor method = type.visitMethod(GENERATED, name, descriptor, null, null);
        method.visitVarInsn(ALOAD, 0);
        method.visitFieldInsn(GETFIELD, NAME, "code", CODE);
        return method;
    }

    private static void end(MethodVisitor method, int returning) {
        method.visitInsn(returning);
        method.visitMaxs(0, 0);
    }
}
