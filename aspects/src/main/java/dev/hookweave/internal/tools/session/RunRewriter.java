package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.tools.script.ProgramClasses;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes one method of a script report to its {@link RunLoader}. The target's own streams and classes stay as they are:
 * in the script alone, {@code System.out} becomes {@code RunLoader.out(Script.class)}, and so on.
 */
final class RunRewriter extends MethodVisitor {
    private static final String LOADER = Type.getInternalName(RunLoader.class);
    private static final String STREAM = "Ljava/io/PrintStream;";
    private static final String TAKES_THROWABLE = "(Ljava/lang/Throwable;)V";
    private static final Set<String> EXECUTORS = Set.of(
            "java/util/Timer",
            "java/util/concurrent/ThreadPoolExecutor",
            "java/util/concurrent/ScheduledThreadPoolExecutor",
            "java/util/concurrent/ForkJoinPool");

    private final Type script;
    private final Map<String, byte[]> classes;
    private final ProgramClasses program;

    /** Tells the constructor call that ends a {@code new} from a subclass's {@code super(...)}. */
    private int unfinishedExecutors;

    private RunRewriter(MethodVisitor next, Type script, Map<String, byte[]> classes, ProgramClasses program) {
        super(Opcodes.ASM9, next);
        this.script = script;
        this.classes = classes;
        this.program = program;
    }

    /** The class files are by binary name. */
    static Map<String, byte[]> rewrite(Map<String, byte[]> classes, ProgramClasses program) {
        Map<String, byte[]> rewritten = new LinkedHashMap<>();
        classes.forEach((name, bytes) -> {
            Type script = Type.getObjectType(name.replace('.', '/'));
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            ClassVisitor methods = new ClassVisitor(Opcodes.ASM9, writer) {
                @Override
                public MethodVisitor visitMethod(
                        int access, String name, String type, String generic, String[] thrown) {
                    return new RunRewriter(
                            super.visitMethod(access, name, type, generic, thrown), script, classes, program);
                }
            };
            new ClassReader(bytes).accept(methods, 0);
            rewritten.put(name, writer.toByteArray());
        });
        return rewritten;
    }

    @Override
    public void visitCode() {
        super.visitCode();
        callLoader("entered", "(Ljava/lang/Class;)V");
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String field, String descriptor) {
        if (owner.equals("java/lang/System") && descriptor.equals(STREAM)) {
            callLoader(field, "(Ljava/lang/Class;)" + STREAM);
        } else {
            super.visitFieldInsn(opcode, owner, field, descriptor);
        }
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        unfinishedExecutors += opcode == Opcodes.NEW && EXECUTORS.contains(type) ? 1 : 0;
        super.visitTypeInsn(opcode, type);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean onInterface) {
        if (opcode == Opcodes.INVOKEVIRTUAL && printsStackTrace(owner, name, descriptor)) {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, LOADER, name, TAKES_THROWABLE, false);
            return;
        }
        boolean dumpsStack = owner.equals("java/lang/Thread") && name.equals("dumpStack");
        super.visitMethodInsn(opcode, dumpsStack ? LOADER : owner, name, descriptor, onInterface);
        boolean constructs = name.equals("<init>") && EXECUTORS.contains(owner);
        if (constructs && unfinishedExecutors == 0) {
            super.visitVarInsn(Opcodes.ALOAD, 0);
        } else if (constructs || (owner.equals("java/util/concurrent/Executors") && name.startsWith("new"))) {
            unfinishedExecutors -= constructs ? 1 : 0;
            super.visitInsn(Opcodes.DUP);
        } else {
            return;
        }
        callLoader("made", "(Ljava/lang/Object;Ljava/lang/Class;)V");
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        if (bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && arguments[1] instanceof Handle method
                && printsStackTrace(method.getOwner(), method.getName(), method.getDesc())) {
            Object[] redirected = arguments.clone();
            redirected[1] = new Handle(Opcodes.H_INVOKESTATIC, LOADER, method.getName(), TAKES_THROWABLE, false);
            // What a reference to a static method captures must have exactly the parameter's type.
            String captures = descriptor.replaceFirst("^\\(L[^;]*;", "(Ljava/lang/Throwable;");
            super.visitInvokeDynamicInsn(name, captures, bootstrap, redirected);
        } else {
            super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
        }
    }

    private void callLoader(String method, String descriptor) {
        super.visitLdcInsn(script);
        super.visitMethodInsn(Opcodes.INVOKESTATIC, LOADER, method, descriptor, false);
    }

    private boolean printsStackTrace(String owner, String name, String descriptor) {
        return name.equals("printStackTrace") && descriptor.equals("()V") && isThrowable(owner);
    }

    private boolean isThrowable(String internalName) {
        String name = internalName.replace('/', '.');
        byte[] own = classes.get(name);
        try {
            return own != null
                    ? isThrowable(new ClassReader(own).getSuperName())
                    : Throwable.class.isAssignableFrom(program.load(name));
        } catch (ClassNotFoundException leftToTheJvm) {
            return false;
        }
    }
}
