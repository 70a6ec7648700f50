package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.tools.trace.TraceFormat;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the terminal asks of the target. To end a command, the terminal closes its side of the connection. */
public sealed interface Command {
    /** How long the command may last. */
    long nanos();

    void write(DataOutput out) throws IOException;

    static Command read(DataInput in) throws IOException {
        return in.readBoolean()
                ? new Trace(
                        Message.readText(in),
                        TraceFormat.valueOf(in.readUTF()),
                        in.readLong(),
                        in.readLong(),
                        in.readLong())
                : new Run(Message.readText(in), in.readLong());
    }

    /** Writes at most {@code limit} calls, of those that take {@code leastNanos} or longer. */
    record Trace(String pointcut, TraceFormat format, long limit, long leastNanos, long nanos) implements Command {
        @Override
        public void write(DataOutput out) throws IOException {
            out.writeBoolean(true);
            Message.writeText(pointcut, out);
            out.writeUTF(format.name());
            out.writeLong(limit);
            out.writeLong(leastNanos);
            out.writeLong(nanos);
        }
    }

    /** Runs a source file. Its classes follow once the target has asked for them. */
    record Run(String file, long nanos) implements Command {
        @Override
        public void write(DataOutput out) throws IOException {
            out.writeBoolean(false);
            Message.writeText(file, out);
            out.writeLong(nanos);
        }

        public static void writeClasses(Map<String, byte[]> classes, DataOutput out) throws IOException {
            out.writeInt(classes.size());
            for (Map.Entry<String, byte[]> type : classes.entrySet()) {
                Message.writeText(type.getKey(), out);
                Message.writeBytes(type.getValue(), out);
            }
        }

        static Map<String, byte[]> readClasses(DataInput in) throws IOException {
            Map<String, byte[]> classes = new LinkedHashMap<>();
            for (int count = in.readInt(); count > 0; count--) {
                classes.put(Message.readText(in), Message.readBytes(in));
            }
            return classes;
        }
    }
}
