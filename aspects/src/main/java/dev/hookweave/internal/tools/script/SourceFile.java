package dev.hookweave.internal.tools.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A user's Java source: a file, or text from the command line. */
public final class SourceFile {
    /** What compile errors call it. */
    final String name;

    final String text;

    private SourceFile(String name, String text) {
        this.name = name;
        this.text = text;
    }

    /** Refuses a file that cannot be read, and a runtime that cannot compile it. */
    public static SourceFile at(Path path) throws ScriptException {
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw new ScriptException("There is no readable file " + path.toAbsolutePath() + ".");
        }
        try {
            String whole = new String(Files.readAllBytes(path), UTF_8);
            return of(path.getFileName().toString(), whole.startsWith("\uFEFF") ? whole.substring(1) : whole);
        } catch (IOException e) {
            throw new ScriptException(path + " could not be read: " + e + ".");
        }
    }

    /** Refuses a runtime that cannot compile it. */
    public static SourceFile of(String name, String text) throws ScriptException {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new ScriptException("This JVM has no compiler for " + name + ". Run on a full JDK; a modular program"
                    + " also needs --add-modules jdk.compiler.");
        }
        return new SourceFile(name, text);
    }

    /**
     * Returns the class files by binary name.
     *
     * @param program as {@link ProgramClasses#files} gives them
     */
    public Map<String, byte[]> compile(List<Path> program, TargetJava target) throws ScriptException {
        try (CompileClassPath classPath = new CompileClassPath()) {
            for (Path file : program) {
                classPath.add(file);
            }
            for (Path file : program) {
                if (file.toString().endsWith(".java") && Files.isRegularFile(file)) {
                    addLaunchedSource(file, classPath, target);
                }
            }
            return Javac.compile(this, classPath.entries(), target);
        } catch (IOException e) {
            throw new ScriptException(name + " could not be compiled: " + e + ".");
        }
    }

    /** A program started as {@code java Main.java} has its classes in no file. */
    private static void addLaunchedSource(Path file, CompileClassPath classPath, TargetJava target) throws IOException {
        try {
            classPath.add(Javac.compile(at(file), classPath.entries(), target));
        } catch (ScriptException editedSince) {
            // Only a script that names those classes suffers, and its own errors then name them.
        }
    }
}
