package dev.hookweave.internal.pointcut;

import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A class file cut down to what a pointcut or a join point can ask: the declarations with their annotations, and of each
 * body its first line and the names of its parameters. It runs while classes load.
 */
final class ClassHeader extends ClassVisitor {
    private final String name;

    private ClassHeader(String name, ClassVisitor next) {
        super(Opcodes.ASM9, next);
        this.name = name;
    }

    /** @param withNames whether to read the bodies, for their first lines and the names of their parameters */
    static byte[] of(byte[] classFile, boolean withNames) {
        try {
            ClassReader reader = new ClassReader(classFile);
            ClassWriter writer = new ClassWriter(0);
            reader.accept(
                    new ClassHeader(reader.getClassName(), writer),
                    withNames ? ClassReader.SKIP_FRAMES : ClassReader.SKIP_CODE);
            return writer.toByteArray();
        } catch (IllegalArgumentException | IndexOutOfBoundsException unknownFormat) {
            return classFile;
        }
    }

    @Override
    public void visitInnerClass(String inner, String outer, String simpleName, int access) {
        if (inner.equals(name)) {
            super.visitInnerClass(inner, outer, simpleName, access);
        }
    }

    @Override
    public void visitNestMember(String member) {}

    @Override
    public void visitPermittedSubclass(String subclass) {}

    /** An attribute that ASM does not know may point into the old constant pool. */
    @Override
    public void visitAttribute(Attribute unknown) {}

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        int slots = (Type.getArgumentsAndReturnSizes(descriptor) >> 2) - ((access & Opcodes.ACC_STATIC) != 0 ? 1 : 0);
        return new WithoutBody(super.visitMethod(access, name, descriptor, signature, thrown), slots);
    }

    /** Passes on no instruction, and writes one for the debug information to refer to. */
    private static final class WithoutBody extends MethodVisitor {
        private final MethodVisitor out;
        private final int parameterSlots;
        private final Label start = new Label();
        private final Label end = new Label();
        private boolean hasLine;

        WithoutBody(MethodVisitor out, int parameterSlots) {
            super(Opcodes.ASM9);
            this.out = out;
            this.parameterSlots = parameterSlots;
        }

        @Override
        public void visitParameter(String name, int access) {
            out.visitParameter(name, access);
        }

        @Override
        public AnnotationVisitor visitAnnotationDefault() {
            return out.visitAnnotationDefault();
        }

        @Override
        public AnnotationVisitor visitAnnotation(String type, boolean visible) {
            return out.visitAnnotation(type, visible);
        }

        @Override
        public void visitAnnotableParameterCount(int count, boolean visible) {
            out.visitAnnotableParameterCount(count, visible);
        }

        @Override
        public AnnotationVisitor visitParameterAnnotation(int parameter, String type, boolean visible) {
            return out.visitParameterAnnotation(parameter, type, visible);
        }

        @Override
        public void visitCode() {
            out.visitLabel(start);
            out.visitInsn(Opcodes.RETURN);
            out.visitLabel(end);
            out.visitMaxs(0, parameterSlots);
        }

        @Override
        public void visitLineNumber(int line, Label at) {
            if (!hasLine) {
                out.visitLineNumber(line, start);
                hasLine = true;
            }
        }

        @Override
        public void visitLocalVariable(String name, String type, String signature, Label from, Label to, int slot) {
            if (slot < parameterSlots) {
                out.visitLocalVariable(name, type, null, start, end, slot);
            }
        }
    }
}
