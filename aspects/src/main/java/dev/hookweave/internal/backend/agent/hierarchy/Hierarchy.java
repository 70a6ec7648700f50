package dev.hookweave.internal.backend.agent.hierarchy;

import dev.hookweave.internal.backend.agent.bytecode.ClassScan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** A class that is being loaded, and the classes around it. */
public final class Hierarchy extends ClassTree {
    public final ClassScan scan;

    private final String subject;
    private final byte[] subjectBytes;
    private final Map<String, @Nullable ClassNode> declarations = new HashMap<>();

    public Hierarchy(@Nullable ClassLoader loader, byte[] subjectBytes) {
        super(loader);
        this.scan = new ClassScan(subjectBytes);
        this.subjectBytes = subjectBytes;
        this.subject = scan.name();
    }

    public static boolean inSamePackage(String one, String other) {
        int length = one.lastIndexOf('/') + 1;
        return length == other.lastIndexOf('/') + 1 && one.regionMatches(0, other, 0, length);
    }

    /** The declarations of the class that is being loaded. */
    public ClassNode subject() {
        return Objects.requireNonNull(declarationsOf(subject));
    }

    /** The class and its superclasses, as far as the loader has class files for them. This throws if the loader does. */
    public List<ClassNode> lineage(String name) {
        List<ClassNode> lineage = new ArrayList<>();
        for (ClassNode type = declarationsOf(name);
                type != null && !lineage.contains(type);
                type = declarationsOf(type.superName)) {
            lineage.add(type);
        }
        return lineage;
    }

    private @Nullable ClassNode declarationsOf(@Nullable String name) {
        if (name != null && !declarations.containsKey(name)) {
            byte[] bytes = name.equals(subject) ? subjectBytes : classFile(name);
            declarations.put(name, bytes == null ? null : parse(bytes));
        }
        return declarations.get(name);
    }

    private static ClassNode parse(byte[] bytes) {
        // The declarations of a class file newer than ASM knows, the JDK's own for one, are still laid out the same.
        byte[] anyVersion = bytes.clone();
        anyVersion[6] = 0;
        anyVersion[7] = (byte) Math.min(Byte.toUnsignedInt(bytes[7]), 61);
        ClassNode type = new ClassNode();
        new ClassReader(anyVersion).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        return type;
    }

    @Override
    @Nullable
    List<String> parentsOf(String name) {
        if (name.equals(subject)) {
            List<String> own = scan.parents();
            PARENTS.putIfAbsent(loader, name, own);
            return own;
        }
        return super.parentsOf(name);
    }
}
