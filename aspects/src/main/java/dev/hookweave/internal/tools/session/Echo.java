package dev.hookweave.internal.tools.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookweave.internal.tools.trace.Escapes;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A script's standard output or error: it goes to the target's own stream, and each line also to the terminal. */
final class Echo extends OutputStream {
    private static final int LONGEST_LINE = 8192;

    private final Message.Kind kind;
    private volatile @Nullable Outbox terminal;
    private final StringBuilder line = new StringBuilder();

    final PrintStream stream = new PrintStream(this, false, UTF_8);

    Echo(Message.Kind kind, Outbox outbox) {
        this.kind = kind;
        this.terminal = outbox;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        String text = new String(bytes, offset, length, UTF_8);
        own().print(text);
        if (terminal != null) {
            collect(text);
        }
    }

    /** Writes whole lines to the terminal alone or, once that has gone, to the target's own stream. */
    synchronized void tell(List<String> lines) {
        Outbox outbox = terminal;
        for (String text : lines) {
            if (outbox == null) {
                own().println(printable(text));
            } else {
                outbox.add(new Message(kind, printable(text)));
            }
        }
    }

    /** Sends a last line that has no line break, and nothing after it. */
    synchronized void leaveTerminal() {
        if (!line.isEmpty()) {
            endLine();
        }
        terminal = null;
    }

    private PrintStream own() {
        return kind == Message.Kind.OUT ? System.out : System.err;
    }

    private synchronized void collect(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c != '\n' && c != '\r') {
                line.append(c);
            }
            if (c == '\n' || line.length() == LONGEST_LINE) {
                endLine();
            }
        }
    }

    private void endLine() {
        Outbox outbox = terminal;
        if (outbox != null && outbox.hasRoom()) {
            outbox.add(new Message(kind, printable(line.toString())));
        } else if (outbox != null) {
            outbox.dropped();
        }
        line.setLength(0);
    }

    private static String printable(String line) {
        return Escapes.printable(line.replace("\t", "    "));
    }
}
