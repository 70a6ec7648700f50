package dev.hookweave.integration.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** Catches the lines that some code prints to standard error. */
final class Printed {
    private Printed() {}

    static List<String> by(Executable code) throws Throwable {
        PrintStream original = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            code.execute();
        } finally {
            System.setErr(original);
        }
        return printed.toString(UTF_8).lines().toList();
    }
}
