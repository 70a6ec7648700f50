package dev.hookweave.internal.tools.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs the JDK's compiler on one file, and keeps the classes in memory. */
final class Javac {
    private Javac() {}

    /** The class files by binary name. They run in the target. */
    static Map<String, byte[]> compile(SourceFile source, List<Path> classPath, TargetJava target)
            throws IOException, ScriptException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> options = new ArrayList<>(List.of("-proc:none", "-g", "-parameters"));
        int own = Runtime.version().feature();
        if (target.release() < own) {
            options.addAll(List.of("--release", Integer.toString(target.release())));
        } else if (target.release() == own && target.preview()) {
            options.addAll(List.of("--enable-preview", "-source", Integer.toString(own)));
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            InMemory output = new InMemory(files);
            if (!compiler.getTask(Writer.nullWriter(), output, diagnostics, options, null, List.of(new Source(source)))
                    .call()) {
                throw new ScriptException(explain(source, diagnostics.getDiagnostics(), target));
            }
            return output.classes;
        }
    }

    private static String explain(
            SourceFile source, List<Diagnostic<? extends JavaFileObject>> diagnostics, TargetJava target) {
        String errors = diagnostics.stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(error -> describe(source, error))
                .collect(Collectors.joining("\n"));
        int own = Runtime.version().feature();
        if (target.release() == own || (target.release() < own && !target.preview())) {
            return errors;
        }
        String remedy = "The target runs Java " + target.release() + (target.preview() ? " with preview features" : "")
                + ", and this command Java " + own + ". Run the command on a JDK " + target.release()
                + "; the target's own Java is in " + target.home() + ".";
        boolean unreadable =
                errors.contains("class file has wrong version") || errors.contains("uses preview features");
        return (unreadable ? source.name + " names classes that this compiler cannot read. " : errors + "\n") + remedy;
    }

    private static String describe(SourceFile source, Diagnostic<?> error) {
        String line = error.getLineNumber() == Diagnostic.NOPOS ? "" : ":" + error.getLineNumber();
        String message = error.getMessage(Locale.ROOT).replaceAll("\\s*\\R\\s*", "; ");
        return source.name + line + ": error: " + message.replaceAll(" +", " ");
    }

    /** As with {@code java File.java}, a public class need not have the file's name. */
    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(SourceFile file) {
            // The compiler names an implicitly declared class after the path.
            super(new File(file.name).toURI(), Kind.SOURCE);
            this.text = file.text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && !simpleName.endsWith("-info");
        }
    }

    private static final class InMemory extends ForwardingJavaFileManager<StandardJavaFileManager> {
        final Map<String, byte[]> classes = new LinkedHashMap<>();

        InMemory(StandardJavaFileManager files) {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:/" + classes.size()), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(name, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
