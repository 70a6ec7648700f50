package dev.hookweave.internal.tools.cli;

import dev.hookweave.internal.tools.attach.AttachException;
import dev.hookweave.internal.tools.script.ScriptException;
import dev.hookweave.internal.tools.trace.Escapes;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** What {@code java -jar hookweave.jar} runs. */
@Command(
        name = "java -jar hookweave.jar",
        synopsisSubcommandLabel = "COMMAND",
        description = "Looks into a running JVM, which needs no agent or flag, and patches it.",
        subcommands = {
            ListCommand.class,
            FindCommand.class,
            TraceCommand.class,
            RunCommand.class,
            HooksCommand.class,
            RemoveCommand.class
        },
        footer = {
            "",
            "Each command has its own --help. The exit code is 1 after a failure, and 2 after a mistake in the words.",
            "",
            "Example:",
            "  java -jar hookweave.jar trace 4711 'execution(* com.acme.Cart.*(..))' --limit 20"
        })
public final class Main {
    private static final int HELP_WIDTH = 110;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this text.")
    boolean help;

    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        System.exit(execute(List.of(args), System.out, System.err));
    }

    /** Runs one command to its end, and returns its exit code. */
    public static int execute(List<String> words, PrintStream out, PrintStream err) throws InterruptedException {
        CommandLine parser = new CommandLine(new Main())
                .setExpandAtFiles(false) // A pointcut may begin with "@".
                .setUsageHelpWidth(HELP_WIDTH)
                .setColorScheme(Help.defaultColorScheme(Ansi.OFF))
                .setOut(new PrintWriter(out, true, Charset.defaultCharset()));
        try {
            ParseResult parsed = parser.parseArgs(words.toArray(String[]::new));
            List<CommandLine> named = parsed.asCommandLineList();
            CommandLine last = named.get(named.size() - 1);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            if (last.getCommand() instanceof Subcommand command) {
                requireAttachModule();
                return command.execute(out, err);
            }
            parser.usage(err);
            return 2;
        } catch (ParameterException e) {
            say(describe(e), err);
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

    private static void requireAttachModule() throws AttachException {
        if (ModuleLayer.boot().findModule("jdk.attach").isEmpty()) {
            throw new AttachException("This Java runtime lacks the module jdk.attach. Run the command on a full JDK.");
        }
    }

    private static String describe(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        boolean topLevel = command.getParent() == null;
        String text = mistake.getMessage() + ".";
        if (mistake instanceof UnmatchedArgumentException extra && !extra.isUnknownOption()) {
            String word = extra.getUnmatched().get(0);
            text = topLevel
                    ? "Unknown command '" + word + "'. The commands are "
                            + String.join(", ", command.getSubcommands().keySet()) + "."
                    : "The word '" + word + "' is one too many. Text that holds spaces goes in quotes.";
        }
        return text + " See " + (topLevel ? "" : command.getCommandName() + " ") + "--help.";
    }

    private static void say(String line, PrintStream err) {
        err.println("[hookweave] " + Escapes.printable(line));
    }
}
