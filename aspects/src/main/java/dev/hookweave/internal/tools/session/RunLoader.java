package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.tools.script.ProgramClasses;
import dev.hookweave.internal.tools.script.ScriptLoader;
import java.io.PrintStream;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Holds the classes of one {@code run}, and lets the terminal see what they print. The target's own streams stay as
 * they are: in the script alone, {@code System.out} becomes {@code RunLoader.out(Script.class)}.
 */
public final class RunLoader extends ScriptLoader {
    private static final AtomicLong RUNS = new AtomicLong();

    private final Echo out;
    private final Echo err;

    RunLoader(Map<String, byte[]> classes, ProgramClasses program, Outbox outbox) {
        super("hookweave-run-" + RUNS.incrementAndGet(), echoing(classes), program);
        this.out = new Echo(Message.Kind.OUT, outbox);
        this.err = new Echo(Message.Kind.ERR, outbox);
    }

    /** Called by a script's code. */
    public static PrintStream out(Class<?> script) {
        return ((RunLoader) script.getClassLoader()).out.stream;
    }

    /** Called by a script's code. */
    public static PrintStream err(Class<?> script) {
        return ((RunLoader) script.getClassLoader()).err.stream;
    }

    void finishOutput() {
        out.finish();
        err.finish();
    }

    private static Map<String, byte[]> echoing(Map<String, byte[]> classes) {
        classes.replaceAll((name, bytes) -> {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(bytes).accept(new Redirect(writer, Type.getObjectType(name.replace('.', '/'))), 0);
            return writer.toByteArray();
        });
        return classes;
    }

    private static final class Redirect extends ClassVisitor {
        private static final String STREAM = "Ljava/io/PrintStream;";

        private final Type script;

        Redirect(ClassVisitor next, Type script) {
            super(Opcodes.ASM9, next);
            this.script = script;
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
            return new MethodVisitor(api, super.visitMethod(access, name, type, signature, thrown)) {
                @Override
                public void visitFieldInsn(int opcode, String owner, String field, String descriptor) {
                    if (owner.equals("java/lang/System") && descriptor.equals(STREAM)) {
                        String loader = Type.getInternalName(RunLoader.class);
                        visitLdcInsn(script);
                        visitMethodInsn(Opcodes.INVOKESTATIC, loader, field, "(Ljava/lang/Class;)" + STREAM, false);
                    } else {
                        super.visitFieldInsn(opcode, owner, field, descriptor);
                    }
                }
            };
        }
    }
}
