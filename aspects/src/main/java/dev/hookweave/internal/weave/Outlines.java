package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.V1_5;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Has AspectJ weave outlines in place of classes: their join points with bodies cut out and reference types erased. The
 * code that AspectJ weaves around a body depends on neither. So the weaver reads no other class, computes no stack map,
 * cannot stumble over a method's size or a class file's version, and is asked only once about each shape of method.
 */
final class Outlines {
    /** Well below the 32,767 constants at which AspectJ gives up. */
    private static final int STUBS_PER_OUTLINE = 256;

    private static final int MOST_SHAPES_KEPT = 2_000;

    private final Engine engine;

    /** By shape. */
    private final Map<String, Stub> woven = new HashMap<>();

    private long outlines;

    Outlines(Engine engine) {
        this.engine = engine;
    }

    /** The stub of each join point. The lock is safe, as an outline names no application class. */
    synchronized List<Stub> weave(List<JoinPoint> points) {
        if (woven.size() > MOST_SHAPES_KEPT) {
            woven.clear();
        }
        List<String> shapes = new ArrayList<>();
        List<String> unseen = new ArrayList<>();
        for (JoinPoint point : points) {
            String shape = (Code.isStatic(point.method()) ? "static" : "") + erase(point.wrapperDescriptor());
            shapes.add(shape);
            if (!woven.containsKey(shape) && !unseen.contains(shape)) {
                unseen.add(shape);
            }
        }
        for (int from = 0; from < unseen.size(); from += STUBS_PER_OUTLINE) {
            weaveOutline(unseen.subList(from, Math.min(unseen.size(), from + STUBS_PER_OUTLINE)));
        }
        List<Stub> stubs = new ArrayList<>();
        for (String shape : shapes) {
            stubs.add(Objects.requireNonNull(woven.get(shape), "AspectJ's output lacks a method"));
        }
        return stubs;
    }

    private void weaveOutline(List<String> shapes) {
        ClassWriter outline = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        outline.visit(V1_5, ACC_PUBLIC, "Outline" + ++outlines, null, Code.OBJECT.getInternalName(), null);
        Map<String, String> shapeOfStub = new HashMap<>();
        for (String shape : shapes) {
            String name = "member" + shapeOfStub.size();
            shapeOfStub.put(name, shape);
            int access = shape.startsWith("static") ? ACC_STATIC : 0;
            MethodVisitor stub = outline.visitMethod(access, name, shape.substring(shape.indexOf('(')), null, null);
            stub.visitInsn(ACONST_NULL);
            stub.visitInsn(ATHROW);
            stub.visitMaxs(0, 0);
        }
        ClassNode result = new ClassNode();
        new ClassReader(engine.weave(outline.toByteArray())).accept(result, ClassReader.SKIP_DEBUG);
        for (MethodNode method : result.methods) {
            String shape = shapeOfStub.get(method.name);
            if (shape != null) {
                woven.put(shape, Stub.read(method));
            }
        }
    }

    private static String erase(String descriptor) {
        Type[] parameters = Type.getArgumentTypes(descriptor);
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = erase(parameters[i]);
        }
        return Type.getMethodDescriptor(erase(Type.getReturnType(descriptor)), parameters);
    }

    private static Type erase(Type type) {
        return type.getSort() >= Type.ARRAY ? Code.OBJECT : type;
    }
}
