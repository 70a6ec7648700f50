package dev.hookweave.internal.platform;

import java.io.IOException;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** The {@code -javaagent} flags of this JVM, also those whose agents have not started yet. */
public final class JavaAgents {
    private static final String FLAG = "-javaagent:";

    private JavaAgents() {}

    /** The path of the jar whose agent is the given class, or null. */
    public static @Nullable String jarOf(String premainClass) {
        for (String argument : Internals.get().jvmArguments()) {
            if (argument.startsWith(FLAG)) {
                String jar = argument.substring(FLAG.length()).split("=", 2)[0];
                if (premainClass.equals(premainClassOf(jar))) {
                    return jar;
                }
            }
        }
        return null;
    }

    private static @Nullable String premainClassOf(String path) {
        try (JarFile jar = new JarFile(path, false)) {
            Manifest manifest = jar.getManifest();
            return manifest == null ? null : manifest.getMainAttributes().getValue("Premain-Class");
        } catch (IOException e) {
            return null; // The JVM reports an unreadable agent itself.
        }
    }
}
