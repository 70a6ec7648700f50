package dev.hookweave.integration.libraries;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Lists classes from the jars themselves, so that no count depends on what the agent reports. */
final class ClassFiles {
    private ClassFiles() {}

    /** Every class that this JDK would load from the jars, by name. */
    static List<ClassNode> in(List<String> jars) throws IOException {
        List<ClassNode> classes = new ArrayList<>();
        for (String path : jars) {
            try (JarFile jar = new JarFile(new File(path), false, JarFile.OPEN_READ, Runtime.version())) {
                for (JarEntry entry : jar.versionedStream().toList()) {
                    if (isClass(entry.getName())) {
                        ClassNode node = new ClassNode();
                        new ClassReader(jar.getInputStream(entry)).accept(node, ClassReader.SKIP_DEBUG);
                        classes.add(node);
                    }
                }
            }
        }
        classes.sort(Comparator.comparing(node -> node.name));
        return classes;
    }

    static boolean isClass(String entryName) {
        return entryName.endsWith(".class")
                && !entryName.endsWith("module-info.class")
                && !entryName.endsWith("package-info.class");
    }

    static String name(ClassNode node) {
        return node.name.replace('/', '.');
    }
}
