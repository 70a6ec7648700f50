package dev.hookweave.internal.tools.cli;

import dev.hookweave.internal.tools.attach.AttachException;
import dev.hookweave.internal.tools.attach.TargetProcess;
import dev.hookweave.internal.tools.script.ScriptException;
import dev.hookweave.internal.tools.script.SourceFile;
import dev.hookweave.internal.tools.script.TargetJava;
import dev.hookweave.internal.tools.session.JobRequest;
import dev.hookweave.internal.tools.session.Message;
import dev.hookweave.internal.tools.session.TerminalLink;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Sends one command to a target, and prints what comes back. */
final class Client {
    private static final int BUFFER = 64 << 10;
    private static final int LAST_LINES_SECONDS = 5;

    private final TargetProcess target;
    private final SocketChannel channel;
    private final PrintStream out;
    private final PrintStream err;
    private final StringBuilder unprinted = new StringBuilder();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private Client(TargetProcess target, SocketChannel channel, PrintStream out, PrintStream err) {
        this.target = target;
        this.channel = channel;
        this.out = out;
        this.err = err;
    }

    /** Returns the exit code once the command has ended. The source is compiled if the target asks for that. */
    static int execute(long pid, JobRequest request, @Nullable SourceFile source, PrintStream out, PrintStream err)
            throws AttachException, ScriptException, IOException, InterruptedException {
        TargetProcess target = TargetProcess.find(pid);
        try (SocketChannel channel = Connector.connect(pid, target)) {
            Client client = new Client(target, channel, out, err);
            Thread onCtrlC = new Thread(client::stopAndWait);
            Runtime.getRuntime().addShutdownHook(onCtrlC);
            try {
                return client.converse(request, source);
            } catch (IOException e) {
                throw new AttachException("The connection to process " + pid + " has ended.");
            } finally {
                client.print();
                client.ended.complete(true);
            }
        }
    }

    private int converse(JobRequest request, @Nullable SourceFile source) throws IOException, ScriptException {
        DataOutputStream requests = new DataOutputStream(Channels.newOutputStream(channel));
        DataInputStream replies =
                new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel), BUFFER));
        request.write(requests);
        while (true) {
            Message message = Message.read(replies);
            switch (message.kind()) {
                case OUT -> unprinted.append(message.text()).append(System.lineSeparator());
                case ERR -> {
                    print();
                    err.println(message.text());
                }
                case COMPILE -> compile(Objects.requireNonNull(source), message.text(), requests);
                case END -> {
                    return Integer.parseInt(message.text());
                }
            }
            if (unprinted.length() > BUFFER || replies.available() == 0) {
                print();
            }
        }
    }

    private void compile(SourceFile source, String request, DataOutputStream requests)
            throws ScriptException, IOException {
        List<String> parts = List.of(request.split("\0"));
        List<Path> files =
                parts.stream().skip(1).map(Path::of).map(target::locate).toList();
        TerminalLink.writeClasses(source.compile(files, TargetJava.parse(parts.get(0))), requests);
    }

    private void print() {
        out.print(unprinted);
        unprinted.setLength(0);
        if (out.checkError()) {
            stop(); // The reader of a pipe, such as head, has had enough.
        }
    }

    private void stop() {
        try {
            channel.shutdownOutput();
        } catch (IOException alreadyClosed) {
            // That stops the command too.
        }
    }

    private void stopAndWait() {
        stop();
        ended.completeOnTimeout(false, LAST_LINES_SECONDS, TimeUnit.SECONDS).join();
    }
}
