package dev.hookweave.internal.link;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Hookweave's own class files. */
public final class AgentJar {
    private AgentJar() {}

    /** The bytes of a class, by its internal name. */
    public static byte[] read(String className) {
        try (InputStream in = AgentJar.class.getResourceAsStream("/" + className + ".class")) {
            return Objects.requireNonNull(in, className).readAllBytes();
        } catch (IOException e) {
            throw new java.io.UncheckedIOException(e);
        }
    }

    /** The class file with one short text of its constant pool replaced. */
    public static byte[] withConstant(byte[] bytes, String old, String replacement) {
        return new String(bytes, StandardCharsets.ISO_8859_1)
                .replace(poolEntry(old), poolEntry(replacement))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** A two-byte length, then the text. */
    private static String poolEntry(String text) {
        return "\0" + (char) text.length() + text;
    }
}
