package dev.hookweave.internal.tools.cli;

import com.sun.tools.attach.VirtualMachine;
import dev.hookweave.internal.tools.attach.AttachException;
import dev.hookweave.internal.tools.script.ScriptException;
import dev.hookweave.internal.tools.trace.Escapes;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Comparator;
import java.util.List;

/** What {@code java -jar hookweave.jar} runs. */
public final class Main {
    private static final String HELP = """
            Usage:
              java -jar hookweave.jar list
              java -jar hookweave.jar trace PID POINTCUT [--limit N] [--seconds S] [--slower-than MS] [--json]
              java -jar hookweave.jar run PID FILE.java [--seconds S]

            list    Shows the running JVMs with their process ids.
            trace   Shows each call that an AspectJ pointcut matches, as a tree for each thread.
            run     Compiles FILE.java against the JVM's classes and runs its Runnable or its main method there.
                    The command goes on while the file's code runs or one of its hooks stands.

              --limit N          Stop after N calls.
              --seconds S        Stop after S seconds.
              --slower-than MS   Show only the calls that take MS milliseconds or longer.
              --json             Write one JSON object for each call.
              --help             Show this text.

            Ctrl-C stops a command. However it ends, its hooks are removed and the JVM goes on.
            The exit code is 1 after a failure, and 2 after a mistake in these words.

            Example:
              java -jar hookweave.jar trace 4711 'execution(* com.acme.Cart.*(..))' --limit 20
            """;

    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        System.exit(execute(List.of(args), System.out, System.err));
    }

    /** Runs one command to its end, and returns its exit code. */
    public static int execute(List<String> words, PrintStream out, PrintStream err) throws InterruptedException {
        if (words.isEmpty()) {
            err.print(HELP);
            return 2;
        }
        if (words.contains("--help") || words.contains("-h") || words.get(0).equals("help")) {
            out.print(HELP);
            return 0;
        }
        try {
            if (ModuleLayer.boot().findModule("jdk.attach").isEmpty()) {
                throw new AttachException(
                        "This Java runtime lacks the module jdk.attach. Run the command on a full JDK.");
            }
            List<String> rest = words.subList(1, words.size());
            return switch (words.get(0)) {
                case "list" -> list(rest, out);
                case "trace" -> Client.execute(Arguments.ofTrace(rest), out, err);
                case "run" -> Client.execute(Arguments.ofRun(rest), out, err);
                default ->
                    throw new UsageException(
                            "Unknown command \"" + words.get(0) + "\". The commands are list, trace and run.");
            };
        } catch (UsageException e) {
            say(e.getMessage() + " See --help.", err);
            return 2;
        } catch (ScriptException e) {
            String.valueOf(e.getMessage()).lines().forEach(line -> say(line, err));
        } catch (AttachException e) {
            say(String.valueOf(e.getMessage()), err);
        } catch (IOException e) {
            say("No connection could be made: " + e + ".", err);
        }
        return 1;
    }

    private static int list(List<String> words, PrintStream out) throws UsageException {
        if (!words.isEmpty()) {
            throw new UsageException("list takes no arguments.");
        }
        VirtualMachine.list().stream()
                .filter(jvm ->
                        !jvm.id().equals(Long.toString(ProcessHandle.current().pid())))
                .sorted(Comparator.comparing(jvm -> Long.parseLong(jvm.id())))
                .forEach(jvm -> out.println(jvm.id() + " " + Escapes.printable(jvm.displayName())));
        return 0;
    }

    private static void say(String line, PrintStream err) {
        err.println("[hookweave] " + Escapes.printable(line));
    }
}
