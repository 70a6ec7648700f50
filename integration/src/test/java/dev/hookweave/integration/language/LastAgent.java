package dev.hookweave.integration.language;

import dev.hookweave.integration.Jvm;
import java.io.IOException;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * An agent that runs after Hookweave. It keeps the bytes that Hookweave hands on for generated classes, swaps code as a
 * debugger does, and stands in for a future JVM by accepting class files that are too new for
 * this one, up to {@link #FUTURE_VERSION}.
 */
public final class LastAgent implements ClassFileTransformer {
    static final int FUTURE_VERSION = 120;
    private static final Map<String, byte[]> RECEIVED = new ConcurrentHashMap<>();

    private static volatile byte[] original;
    private static Instrumentation instrumentation;

    public static void premain(String options, Instrumentation given) {
        instrumentation = given;
        instrumentation.addTransformer(new LastAgent(), true);
    }

    static byte[] received(Class<?> type) {
        return RECEIVED.get(keyOf(type.getClassLoader(), type.getName().replace('.', '/')));
    }

    /** An earlier test's class of the same name may be restored at any moment. */
    private static String keyOf(ClassLoader loader, String name) {
        return System.identityHashCode(loader) + " " + name;
    }

    /** The number of instructions of a method as it was last handed on. */
    static int codeSize(Class<?> type, String method) {
        return codeSize(received(type), method);
    }

    static int codeSize(byte[] classFile, String method) {
        ClassNode node = new ClassNode();
        new ClassReader(classFile).accept(node, 0);
        return node.methods.stream()
                .filter(candidate -> candidate.name.equals(method))
                .mapToInt(found -> found.instructions.size())
                .sum();
    }

    /** Gives a loaded class the code that the samples have under its name. */
    static void swap(Class<?> type, Samples edition) throws ReflectiveOperationException, UnmodifiableClassException {
        instrumentation.redefineClasses(new ClassDefinition(type, edition.bytes(type.getName())));
    }

    /** Defines a class with exactly these bytes, whatever Hookweave makes of them. */
    static Class<?> unwoven(String name, byte[] bytes) {
        original = bytes;
        try {
            return new Samples().define(name, bytes);
        } finally {
            original = null;
        }
    }

    static void retransform(Class<?> type) throws UnmodifiableClassException {
        instrumentation.retransformClasses(type);
    }

    static Path jar() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", LastAgent.class.getName());
        manifest.getMainAttributes().putValue("Can-Retransform-Classes", "true");
        manifest.getMainAttributes().putValue("Can-Redefine-Classes", "true");
        Path jar = Files.createTempFile(Jvm.TEST_CLASSES.getParent(), "last-agent", ".jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    @Override
    public byte[] transform(ClassLoader loader, String name, Class<?> old, ProtectionDomain domain, byte[] bytes) {
        if (name == null || !(name.startsWith("sample/") || name.startsWith("library/"))) {
            return null;
        }
        if (original != null && old == null) {
            return original;
        }
        RECEIVED.put(keyOf(loader, name), bytes);
        boolean simulated = bytes[7] > Runtime.version().feature() + 44 && bytes[7] <= FUTURE_VERSION;
        return simulated ? Samples.withVersion(61, bytes) : null;
    }
}
