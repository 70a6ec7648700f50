package dev.hookweave.internal.platform;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.Objects;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** Hookweave's own class files. */
public final class AgentJar {
    /** Not set by an initialiser, which a full stack could make fail for good. */
    private static volatile @Nullable File located;

    private AgentJar() {}

    /** The bytes of a class, by its internal name. */
    public static byte[] read(String className) {
        String name = className + ".class";
        File file = file();
        // Asking the class loader would have the JDK load forty classes for its URLs.
        try (JarFile jar = file == null ? null : new JarFile(file, false);
                InputStream in = jar == null
                        ? AgentJar.class.getResourceAsStream("/" + name)
                        : jar.getInputStream(Objects.requireNonNull(jar.getEntry(name), name))) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new java.io.UncheckedIOException(e);
        }
    }

    /** Null unless Hookweave is in a jar file of its own on disk. */
    public static @Nullable File file() {
        if (located == null) {
            located = locate();
        }
        return located;
    }

    private static @Nullable File locate() {
        CodeSource source = AgentJar.class.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        try {
            File file = location == null ? null : new File(location.toURI());
            return file != null && file.isFile() ? file : null;
        } catch (URISyntaxException | IllegalArgumentException insideAnotherJar) {
            return null;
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
