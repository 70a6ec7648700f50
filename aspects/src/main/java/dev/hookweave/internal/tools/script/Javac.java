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

    /** The class files by binary name. They run on that release of Java. */
    static Map<String, byte[]> compile(SourceFile source, List<Path> classPath, int release)
            throws IOException, ScriptException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> options = new ArrayList<>(List.of("-proc:none", "-g", "-parameters"));
        if (release < Runtime.version().feature()) {
            options.addAll(List.of("--release", Integer.toString(release)));
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            InMemory output = new InMemory(files);
            if (!compiler.getTask(Writer.nullWriter(), output, diagnostics, options, null, List.of(new Source(source)))
                    .call()) {
                throw new ScriptException(diagnostics.getDiagnostics().stream()
                        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                        .map(error -> describe(source, error))
                        .collect(Collectors.joining("\n")));
            }
            return output.classes;
        }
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
