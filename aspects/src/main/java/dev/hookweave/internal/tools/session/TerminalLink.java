package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.tools.script.ProgramClasses;
import dev.hookweave.internal.tools.script.TargetJava;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.LinkedHashMap;
import java.util.Map;

/** The target's end of the connection to one terminal. Only the session's thread uses it. */
public final class TerminalLink {
    final Outbox outbox = new Outbox();

    private final SocketChannel channel;
    private final Instrumentation instrumentation;
    private final DataInputStream in;

    TerminalLink(SocketChannel channel, Instrumentation instrumentation) {
        this.channel = channel;
        this.instrumentation = instrumentation;
        this.in = new DataInputStream(Channels.newInputStream(channel));
    }

    /** The terminal's answer to {@link #compile}. */
    public static void writeClasses(Map<String, byte[]> classes, DataOutput out) throws IOException {
        out.writeInt(classes.size());
        for (Map.Entry<String, byte[]> type : classes.entrySet()) {
            Message.writeText(type.getKey(), out);
            Message.writeBytes(type.getValue(), out);
        }
    }

    JobRequest readRequest() throws IOException {
        return JobRequest.read(in);
    }

    Class<?>[] loadedClasses() {
        return instrumentation.getAllLoadedClasses();
    }

    /**
     * Has the terminal compile the command's source against these classes, and waits for the class files. After a
     * compile error, the terminal reports it and hangs up.
     */
    Map<String, byte[]> compile(ProgramClasses program) throws IOException {
        outbox.add(new Message(
                Message.Kind.COMPILE, TargetJava.current().text() + "\0" + String.join("\0", program.files())));
        sendAll();
        Map<String, byte[]> classes = new LinkedHashMap<>();
        for (int count = in.readInt(); count > 0; count--) {
            classes.put(Message.readText(in), Message.readBytes(in));
        }
        return classes;
    }

    /** Sends what the terminal takes without waiting, and returns whether that was anything. */
    boolean sendSome() throws IOException {
        channel.configureBlocking(false);
        return outbox.send(channel);
    }

    /** Waits for the terminal, so it is not for a command whose hooks must come off on time. */
    void sendAll() throws IOException {
        channel.configureBlocking(true);
        while (!outbox.isEmpty()) {
            outbox.send(channel);
        }
    }

    /** Whether the terminal has closed its side. It does not wait. */
    boolean hasHungUp() throws IOException {
        channel.configureBlocking(false);
        return channel.read(ByteBuffer.allocate(1)) != 0;
    }
}
