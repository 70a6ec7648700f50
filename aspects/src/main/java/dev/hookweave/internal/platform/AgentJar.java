package dev.hookweave.internal.platform;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** Where Hookweave's own class files are: in its jar, in a program's jar that it is shaded into, or in a directory. */
public final class AgentJar {
    /** The class that the manifest of the shipped jar names as the agent. */
    public static final String AGENT_CLASS = "dev.hookweave.internal.agent.Agent";

    /** Not set by an initialiser, which a full stack could make fail for good. */
    private static volatile @Nullable AgentJar located;

    private final @Nullable File location;

    /** Stays open, as it does in the class loader. */
    private final @Nullable JarFile jar;

    private AgentJar(@Nullable File location) throws IOException {
        this.location = location;
        this.jar = location != null && location.isFile() ? new JarFile(location, false) : null;
    }

    /** The bytes of a class, by its internal name. */
    public static byte[] read(String className) {
        String name = className + ".class";
        JarFile jar = get().jar;
        // Asking the class loader would have the JDK load forty classes for its URLs.
        try (InputStream in = jar == null
                ? AgentJar.class.getResourceAsStream("/" + name)
                : jar.getInputStream(Objects.requireNonNull(jar.getEntry(name), name))) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The jar or directory on disk, or null if there is none, as inside another jar. */
    public static @Nullable File location() {
        return get().location;
    }

    /** The location, if it is a jar. */
    public static @Nullable File file() {
        return get().jar == null ? null : location();
    }

    /** Whether a JVM can load the location as Hookweave's agent. Shading leaves the manifest behind that says so. */
    public static boolean isAgent() {
        try {
            JarFile jar = get().jar;
            Manifest manifest = jar == null ? null : jar.getManifest();
            return manifest != null
                    && AGENT_CLASS.equals(manifest.getMainAttributes().getValue("Premain-Class"));
        } catch (IOException | SecurityException e) {
            return false;
        }
    }

    /** The flag that starts a JVM with the agent, as it is typed. Options may follow it. */
    public static String flag() {
        String flag = "-javaagent:" + (isAgent() ? location() : "hookweave.jar");
        return flag.contains(" ") ? '"' + flag + '"' : flag;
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

    private static AgentJar get() {
        AgentJar known = located;
        if (known == null) {
            try {
                known = new AgentJar(locate());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            located = known;
        }
        return known;
    }

    private static @Nullable File locate() {
        CodeSource source = AgentJar.class.getProtectionDomain().getCodeSource();
        URL url = source == null ? null : source.getLocation();
        try {
            return url == null ? null : new File(url.toURI());
        } catch (URISyntaxException | IllegalArgumentException insideAnotherJar) {
            return null;
        }
    }
}
