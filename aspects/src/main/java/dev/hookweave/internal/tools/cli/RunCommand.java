package dev.hookweave.internal.tools.cli;

import dev.hookweave.internal.tools.attach.AttachException;
import dev.hookweave.internal.tools.script.ScriptException;
import dev.hookweave.internal.tools.script.SourceFile;
import dev.hookweave.internal.tools.session.JobRequest;
import dev.hookweave.internal.tools.session.RunRequest;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "run",
        sortOptions = false,
        description = {
            "Compiles a source file against the JVM's classes, and runs it there.",
            "The command goes on while the file's code runs or one of its hooks stands. Ctrl-C removes the hooks."
        },
        footer = {
            "",
            "Examples:",
            "  java -jar hookweave.jar run 4711 Fix.java --seconds 60",
            "  java -jar hookweave.jar run 4711 Fix.java --detach fix"
        })
final class RunCommand extends TargetCommand {
    @Parameters(
            index = "1",
            paramLabel = "FILE.java",
            converter = JavaFile.class,
            description = "A file with a Runnable or a main method.")
    Path file = Path.of("");

    @Option(
            names = "--seconds",
            paramLabel = "S",
            converter = Numbers.Seconds.class,
            description = "Stop after S seconds.")
    long nanos = JobRequest.FOREVER;

    @Option(
            names = "--loader",
            paramLabel = "TEXT",
            converter = SomeText.class,
            description =
                    "Take the program's classes from the class loader whose description holds TEXT. A file that names a class of several loaders is refused with their descriptions.")
    String loader = "";

    @Option(
            names = "--detach",
            paramLabel = "NAME",
            converter = RunName.class,
            description =
                    "End the command once the file's main or run method has returned, and leave its hooks and threads until \"remove PID NAME\", or until --seconds are over.")
    String name = "";

    @Override
    public int execute(PrintStream out, PrintStream err)
            throws AttachException, ScriptException, IOException, InterruptedException {
        return Client.execute(
                pid, new RunRequest(file.getFileName().toString(), loader, name, nanos), SourceFile.at(file), out, err);
    }

    static final class RunName implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (!text.matches("\\w[\\w.-]*")) {
                throw new TypeConversionException(
                        "it takes a name of letters, digits, '.', '_' and '-', not '" + text + "'");
            }
            return text;
        }
    }

    static final class JavaFile implements ITypeConverter<Path> {
        @Override
        public Path convert(String text) {
            if (!text.endsWith(".java")) {
                throw new TypeConversionException("it takes one .java file, not '" + text + "'");
            }
            return Path.of(text);
        }
    }
}
