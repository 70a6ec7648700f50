package dev.hookweave.internal.backend.agent.loading;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_SAME1;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.hookweave.internal.spi.Names;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Makes {@code java.lang.ClassLoader} report each definition of a class to {@link Definitions}. Unlike a transformer,
 * that sees the finished class, and also one that loads inside a transformer.
 *
 * <pre>
 * Class defineClass(String name, ...) { Class c = Relay.defining(this, name); if (c != null) return c; ... }
 * void addClass(Class c)              { ...; Relay.listing(c); }
 * void postDefineClass(Class c, ...)  { ...; Relay.defined(this, c); }
 * </pre>
 */
public final class ClassLoaderProbe extends ClassVisitor {
    private int reports;

    private ClassLoaderProbe(ClassWriter writer) {
        super(ASM9, writer);
    }

    /**
     * It comes before any guard, whose code at a method's end no longer has the arguments. Throws if this JDK's {@code
     * ClassLoader} lacks one of the two methods that report a class.
     */
    public static byte[] insert(byte[] bytes) {
        ClassReader reader = new ClassReader(bytes);
        ClassWriter writer = new ClassWriter(reader, 0);
        ClassLoaderProbe probe = new ClassLoaderProbe(writer);
        reader.accept(probe, 0);
        if (probe.reports != 2) {
            throw new IllegalStateException("this JDK's ClassLoader has no addClass or no postDefineClass");
        }
        return writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] exceptions) {
        MethodVisitor code = super.visitMethod(access, name, type, signature, exceptions);
        boolean reportsClass =
                (name.equals("addClass") || name.equals("postDefineClass")) && type.startsWith("(Ljava/lang/Class;");
        boolean defines = name.equals("defineClass")
                && type.startsWith("(Ljava/lang/String;")
                && type.endsWith("ProtectionDomain;)Ljava/lang/Class;");
        reports += reportsClass ? 1 : 0;
        return reportsClass || defines ? new Calls(code, name) : code;
    }

    private static final class Calls extends MethodVisitor {
        private final String method;

        Calls(MethodVisitor code, String method) {
            super(ASM9, code);
            this.method = method;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            if (method.equals("defineClass")) {
                Label notDefined = new Label();
                super.visitVarInsn(ALOAD, 0);
                call("defining", "(Ljava/lang/ClassLoader;Ljava/lang/String;)Ljava/lang/Class;");
                super.visitInsn(DUP);
                super.visitJumpInsn(IFNULL, notDefined);
                super.visitInsn(ARETURN);
                super.visitLabel(notDefined);
                super.visitFrame(F_SAME1, 0, null, 1, new Object[] {"java/lang/Class"});
                super.visitInsn(POP);
            }
        }

        @Override
        public void visitInsn(int opcode) {
            if (opcode == RETURN && method.equals("addClass")) {
                call("listing", "(Ljava/lang/Class;)V");
            } else if (opcode == RETURN) {
                super.visitVarInsn(ALOAD, 0);
                call("defined", "(Ljava/lang/ClassLoader;Ljava/lang/Class;)V");
            }
            super.visitInsn(opcode);
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            super.visitMaxs(Math.max(stack, 2), locals);
        }

        /** Passes the method's first argument, after what is on the stack. */
        private void call(String name, String descriptor) {
            super.visitVarInsn(ALOAD, 1);
            super.visitMethodInsn(INVOKESTATIC, Names.RELAY, name, descriptor, false);
        }
    }
}
