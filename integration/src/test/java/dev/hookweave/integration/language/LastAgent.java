package dev.hookweave.integration.language;

import dev.hookweave.integration.Jvm;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * An agent that runs after Hookweave. It keeps the bytes that Hookweave hands on for package {@code sample}, and stands
 * in for a future JVM by accepting class files of {@link #FUTURE_VERSION}.
 */
public final class LastAgent implements ClassFileTransformer {
    static final int FUTURE_VERSION = 120;
    private static final Map<String, byte[]> RECEIVED = new ConcurrentHashMap<>();

    public static void premain(String options, Instrumentation instrumentation) {
        instrumentation.addTransformer(new LastAgent(), true);
    }

    static byte[] received(Class<?> type) {
        return RECEIVED.get(type.getName().replace('.', '/'));
    }

    static Path jar() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", LastAgent.class.getName());
        manifest.getMainAttributes().putValue("Can-Retransform-Classes", "true");
        Path jar = Files.createTempFile(Jvm.TEST_CLASSES.getParent(), "last-agent", ".jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    @Override
    public byte[] transform(ClassLoader loader, String name, Class<?> old, ProtectionDomain domain, byte[] bytes) {
        if (name == null || !name.startsWith("sample/")) {
            return null;
        }
        RECEIVED.put(name, bytes);
        return bytes[7] == FUTURE_VERSION ? Samples.withVersion(61, bytes) : null;
    }
}
