package dev.hookweave.internal.platform;

import java.io.File;
import java.io.IOException;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * How the program was started. No supported API tells that before the main class loads. In a JVM that does not note its
 * command, the names are empty.
 */
public final class Launch {
    /** The jar after {@code -jar}, if the JVM was started that way. */
    public final @Nullable String jar;

    public final String mainClass;

    /** The class that the manifest of a Spring Boot jar tells its launcher to start, or else empty. */
    public final String startClass;

    public Launch() {
        String command = System.getProperty("sun.java.command", "");
        String classPath = System.getProperty("java.class.path", "");
        jar = (command + " ").startsWith(classPath + " ") && new File(classPath).isFile() ? classPath : null;
        Attributes manifest = jar == null ? new Attributes() : manifestOf(jar);
        mainClass = className(jar == null ? mainClassIn(command) : manifest.getValue("Main-Class"));
        startClass = className(manifest.getValue("Start-Class"));
    }

    /** The name of the encoding of standard error, if the JVM knows one. The first property came with JDK 19. */
    public static @Nullable String errorEncoding() {
        return System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding"));
    }

    /** The JVM's launcher, too, trims the name and takes slashes for dots. */
    private static String className(@Nullable String written) {
        return written == null ? "" : written.trim().replace('/', '.');
    }

    private static @Nullable String mainClassIn(String command) {
        String word = command.split(" ", 2)[0];
        String moduleName = System.getProperty("jdk.module.main");
        if (moduleName == null) {
            return word;
        }
        if (word.contains("/")) {
            return word.substring(word.indexOf('/') + 1);
        }
        Optional<Module> module = ModuleLayer.boot().findModule(moduleName);
        return module.isPresent() ? module.get().getDescriptor().mainClass().orElse(null) : null;
    }

    private static Attributes manifestOf(String path) {
        try (JarFile file = new JarFile(path, false)) {
            Manifest manifest = file.getManifest();
            return manifest == null ? new Attributes() : manifest.getMainAttributes();
        } catch (IOException e) {
            return new Attributes(); // The JVM's launcher reports an unreadable jar itself.
        }
    }
}
