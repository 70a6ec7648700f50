package dev.hookweave.internal.pointcut;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * AspectJ's annotations in one class file, and its debug information. Reflection would give neither the order of
 * declaration, which decides the precedence of advice, nor every name of a parameter.
 */
public final class AnnotatedClass {
    private static final String ANNOTATIONS = "Lorg/aspectj/lang/annotation/";

    /** The annotations on the class, by simple name, with their text elements. */
    public final Map<String, Map<String, String>> annotations = new LinkedHashMap<>();

    /** The field that each annotation of a field stands on. */
    public final Map<String, String> annotatedFields = new LinkedHashMap<>();

    /** All methods, in the order of declaration. */
    public final List<AnnotatedMethod> methods = new ArrayList<>();

    /** The first line of each method that has one, by its name and descriptor. */
    public final Map<String, Integer> lines = new HashMap<>();

    public String sourceFile = "<Unknown>";

    /** What {@code @RequiredTypes} names. */
    public final List<String> requiredTypes = new ArrayList<>();

    /** Whether it has the attributes in which ajc describes an aspect or a pointcut. */
    boolean compiledByAjc;

    private AnnotatedClass() {}

    public static AnnotatedClass read(Class<?> type, Surroundings surroundings) {
        byte[] bytes = bytes(type, surroundings);
        if (bytes == null) {
            throw new IllegalArgumentException("the class file of " + type.getName() + " cannot be read");
        }
        return of(bytes);
    }

    static byte @Nullable [] bytes(Class<?> type, Surroundings surroundings) {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return in != null ? in.readAllBytes() : surroundings.classFile(type);
        } catch (IOException e) {
            return surroundings.classFile(type);
        }
    }

    public static AnnotatedClass of(byte[] bytes) {
        AnnotatedClass file = new AnnotatedClass();
        new ClassReader(bytes).accept(file.new Reader(), ClassReader.SKIP_FRAMES);
        return file;
    }

    /** The names that the compiler has kept, by the parameter's index. */
    public Map<Integer, String> parameterNames(Executable member) {
        String key = member instanceof Method method
                ? method.getName() + Type.getMethodDescriptor(method)
                : "<init>" + Type.getConstructorDescriptor((Constructor<?>) member);
        for (AnnotatedMethod method : methods) {
            if (key.equals(method.name() + method.descriptor())) {
                return method.compiledNames();
            }
        }
        return Map.of();
    }

    private @Nullable AnnotationVisitor record(String descriptor, Map<String, Map<String, String>> into) {
        if (!descriptor.startsWith(ANNOTATIONS)) {
            return null;
        }
        Map<String, String> elements = new HashMap<>();
        into.put(descriptor.substring(ANNOTATIONS.length(), descriptor.length() - 1), elements);
        return new AnnotationVisitor(Opcodes.ASM9) {
            @Override
            public void visit(String name, Object value) {
                elements.put(name, value.toString());
            }

            /** Only one of AspectJ's annotations has an array. */
            @Override
            public AnnotationVisitor visitArray(String name) {
                return new AnnotationVisitor(Opcodes.ASM9) {
                    @Override
                    public void visit(@Nullable String unnamed, Object value) {
                        requiredTypes.add(value.toString());
                    }
                };
            }
        };
    }

    private final class Reader extends ClassVisitor {
        Reader() {
            super(Opcodes.ASM9);
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            return record(descriptor, annotations);
        }

        @Override
        public void visitAttribute(Attribute attribute) {
            compiledByAjc |= attribute.type.equals("org.aspectj.weaver.Aspect")
                    || attribute.type.equals("org.aspectj.weaver.PointcutDeclaration");
        }

        @Override
        public void visitSource(@Nullable String file, @Nullable String debug) {
            sourceFile = file == null ? sourceFile : file;
        }

        @Override
        public FieldVisitor visitField(int access, String name, String type, String signature, Object value) {
            return new FieldVisitor(Opcodes.ASM9) {
                @Override
                public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
                    if (descriptor.startsWith(ANNOTATIONS)) {
                        annotatedFields.put(descriptor.substring(ANNOTATIONS.length(), descriptor.length() - 1), name);
                    }
                    return null;
                }
            };
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
            AnnotatedMethod method =
                    new AnnotatedMethod(access, name, descriptor, new LinkedHashMap<>(), new HashMap<>());
            methods.add(method);
            return new MethodReader(method);
        }
    }

    private final class MethodReader extends MethodVisitor {
        private final AnnotatedMethod method;
        private int parameters;

        MethodReader(AnnotatedMethod method) {
            super(Opcodes.ASM9);
            this.method = method;
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            return record(descriptor, method.annotations());
        }

        @Override
        public void visitAttribute(Attribute attribute) {
            compiledByAjc |= attribute.type.equals("org.aspectj.weaver.PointcutDeclaration");
        }

        @Override
        public void visitParameter(@Nullable String name, int access) {
            if (name != null) {
                method.compiledNames().put(parameters, name);
            }
            parameters++;
        }

        @Override
        public void visitLineNumber(int line, Label start) {
            lines.putIfAbsent(method.name() + method.descriptor(), line);
        }

        @Override
        public void visitLocalVariable(String name, String type, String signature, Label start, Label end, int slot) {
            int next = Modifier.isStatic(method.access()) ? 0 : 1;
            Type[] types = Type.getArgumentTypes(method.descriptor());
            for (int i = 0; i < types.length; next += types[i++].getSize()) {
                if (next == slot) {
                    method.compiledNames().putIfAbsent(i, name);
                }
            }
        }
    }
}
