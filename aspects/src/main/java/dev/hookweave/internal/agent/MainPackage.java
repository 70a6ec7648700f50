package dev.hookweave.internal.agent;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** Finds the package of the program's main class, which is woven without any option. */
final class MainPackage {
    /** Main classes that only start someone else's code. */
    private static final List<String> LAUNCHERS = List.of(
            "org.apache.maven.",
            "org.codehaus.plexus.",
            "org.gradle.",
            "worker.org.gradle.",
            "org.junit.",
            "junit.",
            "org.testng.",
            "org.springframework.boot.loader.",
            "org.openjdk.jmh.",
            "com.intellij.",
            "org.eclipse.jdt.",
            "org.codehaus.groovy.tools.",
            "groovy.ui.",
            "org.jetbrains.kotlin.runner.");

    private MainPackage() {}

    /** The package, or null if the main class is unknown, a launcher or in the unnamed package. */
    static @Nullable String find() {
        String main = mainClass(System.getProperty("sun.java.command", ""));
        if (main == null) {
            return null;
        }
        main = main.replace('/', '.');
        for (String launcher : LAUNCHERS) {
            if (main.startsWith(launcher)) {
                return null;
            }
        }
        int dot = main.lastIndexOf('.');
        return dot < 0 ? null : main.substring(0, dot);
    }

    private static @Nullable String mainClass(String command) {
        String classPath = System.getProperty("java.class.path", "");
        if ((command + " ").startsWith(classPath + " ") && new File(classPath).isFile()) {
            return fromManifest(classPath);
        }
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

    private static @Nullable String fromManifest(String path) {
        try (JarFile jar = new JarFile(path, false)) {
            Manifest manifest = jar.getManifest();
            Attributes attributes = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String springBootMain = attributes.getValue("Start-Class");
            return springBootMain != null ? springBootMain : attributes.getValue("Main-Class");
        } catch (IOException e) {
            return null; // The JVM's launcher reports an unreadable jar itself.
        }
    }
}
