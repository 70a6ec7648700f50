package dev.hookweave.internal.link;

import java.io.IOException;
import java.io.InputStream;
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
}
