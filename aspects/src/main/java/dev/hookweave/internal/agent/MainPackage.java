package dev.hookweave.internal.agent;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** Finds how the program was started. The package of its main class is the user's own without any option. */
final class MainPackage {
    private static final String SPRING_BOOT = "org.springframework.boot.loader.";

    /** Main classes that only start someone else's code. */
    private static final List<String> LAUNCHERS = List.of(
            "org.apache.maven.",
            "org.codehaus.plexus.",
            "org.gradle.",
            "worker.org.gradle.",
            "org.junit.",
            "junit.",
            "org.testng.",
            SPRING_BOOT,
            "org.openjdk.jmh.",
            "com.intellij.",
            "org.eclipse.jdt.",
            "org.codehaus.groovy.tools.",
            "groovy.ui.",
            "org.jetbrains.kotlin.runner.");

    private MainPackage() {}

    /** The package, or null if the main class is unknown, a launcher or in the unnamed package. */
    static @Nullable String find() {
        String main = mainClass(true);
        for (String launcher : LAUNCHERS) {
            if (main.startsWith(launcher)) {
                return null;
            }
        }
        int dot = main.lastIndexOf('.');
        return dot < 0 ? null : main.substring(0, dot);
    }

    /** The main class, if it is one of Spring Boot's launchers. */
    static @Nullable String springBootLauncher() {
        String main = mainClass(false);
        return main.startsWith(SPRING_BOOT) && main.endsWith("Launcher") ? main : null;
    }

    /** The jar after {@code -jar}, if the JVM was started that way. */
    static @Nullable String executableJar() {
        String classPath = System.getProperty("java.class.path", "");
        return (command() + " ").startsWith(classPath + " ") && new File(classPath).isFile() ? classPath : null;
    }

    private static String command() {
        return System.getProperty("sun.java.command", "");
    }

    /** Empty if unknown. The JVM's launcher, too, trims the name and takes slashes for dots. */
    private static String mainClass(boolean behindSpringBoot) {
        String jar = executableJar();
        String written = jar != null ? fromManifest(jar, behindSpringBoot) : fromCommand();
        return written == null ? "" : written.trim().replace('/', '.');
    }

    private static @Nullable String fromCommand() {
        String word = command().split(" ", 2)[0];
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

    private static @Nullable String fromManifest(String path, boolean behindSpringBoot) {
        try (JarFile jar = new JarFile(path, false)) {
            Manifest manifest = jar.getManifest();
            Attributes attributes = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String start = behindSpringBoot ? attributes.getValue("Start-Class") : null;
            return start != null && !start.isBlank() ? start : attributes.getValue("Main-Class");
        } catch (IOException e) {
            return null; // The JVM's launcher reports an unreadable jar itself.
        }
    }
}
