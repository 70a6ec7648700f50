package dev.hookweave.integration.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;

/** Catches the agent's warnings. */
public final class Printed {
    private Printed() {}

    /** The lines that the work writes to standard error. */
    public static List<String> by(Runnable work) {
        PrintStream original = System.err;
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        System.setErr(new PrintStream(written, true, UTF_8));
        try {
            work.run();
        } finally {
            System.setErr(original);
        }
        return written.toString(UTF_8).lines().toList();
    }
}
