package dev.hookweave.internal.backend.agent.scope;

import dev.hookweave.internal.platform.Launch;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Outcome.Status;
import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The classes that are the user's own without any option, going by how the program was started. */
final class Application {
    private static final String QUARKUS = "io.quarkus.bootstrap.runner.QuarkusEntryPoint";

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
            "io.quarkus.bootstrap.",
            "io.quarkus.deployment.",
            "io.quarkus.runner.",
            "org.openjdk.jmh.",
            "com.intellij.",
            "org.eclipse.jdt.",
            "org.codehaus.groovy.tools.",
            "groovy.ui.",
            "org.jetbrains.kotlin.runner.");

    private final @Nullable Rule mainPackage;
    private final Set<String> classes = new HashSet<>();
    private final Outcome outcome;

    Application(Launch launch) {
        String name = packageOf(launch.startClass.isEmpty() ? launch.mainClass : launch.startClass);
        mainPackage = name == null ? null : new Rule(Rule.Kind.INCLUDE, name);
        if (launch.jar != null && launch.mainClass.equals(QUARKUS)) {
            addClassesBeside(launch.jar);
            outcome = Outcome.of(Status.OWN, "it is in the Quarkus application's own jar");
        } else {
            outcome = Outcome.of(Status.OWN, "it is in the main class's package, " + name);
        }
    }

    /** Null if the class of this internal name is not the application's. */
    @Nullable
    Outcome verdict(String name) {
        return (mainPackage == null ? classes.contains(name) : mainPackage.covers(name)) ? outcome : null;
    }

    /** Null for a launcher, and for the unnamed package. */
    private static @Nullable String packageOf(String main) {
        for (String launcher : LAUNCHERS) {
            if (main.startsWith(launcher)) {
                return null;
            }
        }
        int dot = main.lastIndexOf('.');
        return dot < 0 ? null : main.substring(0, dot);
    }

    /**
     * Quarkus keeps the application in the folder {@code app} beside its launcher. The names count, and not the place
     * that a class loads from, as Quarkus loads those that it has enhanced from a jar that also holds libraries' classes.
     */
    private void addClassesBeside(String launcher) {
        try {
            File folder = new File(new File(launcher).getCanonicalFile().getParentFile(), "app");
            File[] files = folder.listFiles();
            if (files == null) {
                throw new IOException(folder + " is no readable directory");
            }
            for (File file : files) {
                if (file.getName().endsWith(".jar")) {
                    addClassesOf(file);
                }
            }
        } catch (IOException e) {
            Log.line("warning: the Quarkus application does not count as your own code, because " + e.getMessage()
                    + ". Name its package in include=.");
        }
    }

    private void addClassesOf(File file) throws IOException {
        try (ZipFile jar = new ZipFile(file)) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String path = entry.getName();
                if (path.endsWith(".class")) {
                    classes.add(path.substring(0, path.lastIndexOf('.')));
                }
            }
        }
    }
}
