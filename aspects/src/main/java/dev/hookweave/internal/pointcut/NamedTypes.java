package dev.hookweave.internal.pointcut;

import java.util.Collection;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Remapper;

/** Finds the types that a class's own declaration names, and those of some of its methods. It runs while classes load. */
final class NamedTypes extends ClassVisitor {
    private final @Nullable Predicate<String> methods;
    private final Remapper collector;
    private boolean leftOutAMethod;

    private NamedTypes(@Nullable Predicate<String> methods, Collection<String> found) {
        super(Opcodes.ASM9);
        this.methods = methods;
        this.collector = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String type) {
                found.add(type.replace('/', '.'));
                return type;
            }
        };
    }

    /** Adds their binary names, and returns whether every method was chosen. Constructors do not count for that. */
    static boolean addAll(ClassReader header, @Nullable Predicate<String> methods, Collection<String> found) {
        NamedTypes visitor = new NamedTypes(methods, found);
        header.accept(visitor, ClassReader.SKIP_CODE);
        return !visitor.leftOutAMethod;
    }

    @Override
    public void visit(int version, int access, String name, String signature, String parent, String[] interfaces) {
        collector.mapSignature(signature, false);
        collector.mapType(parent);
        collector.mapTypes(interfaces);
    }

    @Override
    public void visitOuterClass(String owner, String method, String descriptor) {
        collector.mapType(owner);
    }

    @Override
    public void visitInnerClass(String inner, String outer, String simpleName, int access) {
        collector.mapType(outer);
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
        collector.mapDesc(type);
        return null;
    }

    @Override
    public @Nullable FieldVisitor visitField(int access, String name, String type, String signature, Object value) {
        if (!(methods instanceof UsedNames) || !methods.test(name)) {
            return null;
        }
        collector.mapDesc(type);
        collector.mapSignature(signature, true);
        return new FieldVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
                return NamedTypes.this.visitAnnotation(annotation, visible);
            }
        };
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String @Nullable [] thrown) {
        if (methods == null || !methods.test(name)) {
            leftOutAMethod |= !name.startsWith("<");
            return null;
        }
        collector.mapMethodDesc(descriptor);
        collector.mapSignature(signature, false);
        if (thrown != null) {
            collector.mapTypes(thrown);
        }
        return new MethodVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
                return NamedTypes.this.visitAnnotation(type, visible);
            }

            @Override
            public @Nullable AnnotationVisitor visitParameterAnnotation(int parameter, String type, boolean visible) {
                return NamedTypes.this.visitAnnotation(type, visible);
            }
        };
    }
}
