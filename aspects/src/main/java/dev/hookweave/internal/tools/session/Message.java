package dev.hookweave.internal.tools.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** What the target says to the terminal. */
public record Message(Kind kind, String text) {
    /** What the text is. */
    public enum Kind {
        /** A line for standard output. */
        OUT,
        /** A line for standard error. */
        ERR,
        /** The target's Java, then the files of its classes, each after a NUL. It asks for compiled classes. */
        COMPILE,
        /** The exit code. It is the last message, and the command's hooks are gone by then. */
        END
    }

    /** A line of Hookweave's own. */
    static Message notice(String text) {
        return new Message(Kind.ERR, "[hookweave] " + text);
    }

    public static Message read(DataInput in) throws IOException {
        return new Message(Kind.valueOf(in.readUTF()), readText(in));
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(kind.name());
        writeText(text, out);
    }

    static String readText(DataInput in) throws IOException {
        return new String(readBytes(in), UTF_8);
    }

    static void writeText(String text, DataOutput out) throws IOException {
        writeBytes(text.getBytes(UTF_8), out);
    }

    static byte[] readBytes(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    static void writeBytes(byte[] bytes, DataOutput out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
