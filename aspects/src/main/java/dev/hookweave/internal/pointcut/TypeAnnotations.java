package dev.hookweave.internal.pointcut;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The annotations on the classes of one loader, on their supertypes and on the classes around them. Without these, a
 * pattern such as {@code within(@Transactional *)} would have every class woven.
 */
final class TypeAnnotations {
    /** Stands among the descriptors if a class file cannot be had. No descriptor holds a dot. */
    private static final String UNKNOWN = ".";

    /** One class's own descriptors, one after the other, and the names of its parents and its outer class. */
    record Declaration(String descriptors, List<String> related) {}

    private final Map<String, Declaration> files = new ConcurrentHashMap<>();

    /** All the descriptors for a class, by its name. Most are empty. */
    private final Map<String, String> gathered = new ConcurrentHashMap<>();

    /** False only if none of these annotations of the class has the text in its descriptor. */
    boolean mayHold(String text, TypeOutline type, ClassLoader loader) {
        String descriptors = gathered.get(type.name());
        try {
            if (descriptors == null && type.mayReadFiles()) {
                descriptors = gather(type, loader);
                gathered.put(type.name(), descriptors);
            }
        } catch (Throwable fromTheUsersLoader) {
            return true; // Matching meets it again, and reports it.
        }
        return descriptors == null || descriptors.contains(text) || descriptors.contains(UNKNOWN);
    }

    private String gather(TypeOutline type, ClassLoader loader) throws IOException {
        String descriptors = "";
        List<String> names = new ArrayList<>(List.of(type.name()));
        for (int i = 0; i < names.size(); i++) {
            Declaration declared = declared(names.get(i), i == 0 ? type.classFile() : null, loader);
            descriptors = descriptors.concat(declared.descriptors);
            for (int next = 0; next < declared.related.size(); next++) {
                if (!names.contains(declared.related.get(next))) {
                    names.add(declared.related.get(next));
                }
            }
        }
        return descriptors;
    }

    private Declaration declared(String name, byte @Nullable [] loading, ClassLoader loader) throws IOException {
        Declaration declared = files.get(name);
        if (declared == null || loading != null) {
            byte[] classFile = loading != null ? loading : KeptHeaders.classFile(loader, name);
            declared = classFile == null ? new Declaration(UNKNOWN, List.of()) : read(name, new ClassReader(classFile));
            files.put(name, declared);
        }
        return declared;
    }

    private static Declaration read(String name, ClassReader classFile) {
        Collector collector = new Collector();
        classFile.accept(collector, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        List<String> related = new ArrayList<>();
        for (String implemented : classFile.getInterfaces()) {
            related.add(implemented.replace('/', '.'));
        }
        if (classFile.getSuperName() != null) {
            related.add(classFile.getSuperName().replace('/', '.'));
        }
        if (name.lastIndexOf('$') > name.lastIndexOf('.') + 1) {
            related.add(name.substring(0, name.lastIndexOf('$')));
        }
        return new Declaration(collector.descriptors, related);
    }

    static final class Collector extends ClassVisitor {
        private String descriptors = "";

        Collector() {
            super(Opcodes.ASM9);
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            descriptors = descriptors.concat(descriptor);
            return null;
        }
    }
}
