package dev.hookweave.internal.backend.agent.hierarchy;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * The declarations of a class that is being loaded and of those around it. They are read as resources, because the JVM
 * shows no agent a class that is loaded during a transformation.
 */
public final class Hierarchy {
    public final ClassNode subject;
    private final ClassLoader loader;
    private final Map<String, Optional<ClassNode>> read = new HashMap<>();

    public Hierarchy(ClassLoader loader, byte[] subjectBytes) {
        this.loader = loader;
        this.subject = header(subjectBytes);
        read.put(subject.name, Optional.of(subject));
    }

    /** The class and its superclasses, as far as they can be read. */
    public List<ClassNode> lineage(String name) {
        List<ClassNode> lineage = new ArrayList<>();
        for (ClassNode type = find(name); type != null && !lineage.contains(type); type = find(type.superName)) {
            lineage.add(type);
        }
        return lineage;
    }

    public static boolean inSamePackage(String one, String other) {
        int length = one.lastIndexOf('/') + 1;
        return length == other.lastIndexOf('/') + 1 && one.regionMatches(0, other, 0, length);
    }

    public boolean isSubtype(String name, String supertype) {
        return isSubtype(name, supertype, new HashSet<>());
    }

    private boolean isSubtype(String name, String supertype, Set<String> seen) {
        if (name.equals(supertype)) {
            return true;
        }
        ClassNode type = seen.add(name) ? find(name) : null;
        if (type == null) {
            return false;
        }
        for (String implemented : type.interfaces) {
            if (isSubtype(implemented, supertype, seen)) {
                return true;
            }
        }
        return type.superName != null && isSubtype(type.superName, supertype, seen);
    }

    private @Nullable ClassNode find(@Nullable String name) {
        return name == null ? null : read.computeIfAbsent(name, this::load).orElse(null);
    }

    private Optional<ClassNode> load(String name) {
        try (InputStream in = loader.getResourceAsStream(name + ".class")) {
            return in == null ? Optional.empty() : Optional.of(header(in.readAllBytes()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static ClassNode header(byte[] bytes) {
        // The declarations of a class file newer than ASM knows, the JDK's own for one, are still laid out the same.
        byte[] anyVersion = bytes.clone();
        anyVersion[6] = 0;
        anyVersion[7] = (byte) Math.min(Byte.toUnsignedInt(bytes[7]), 61);
        ClassNode type = new ClassNode();
        new ClassReader(anyVersion).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        return type;
    }
}
