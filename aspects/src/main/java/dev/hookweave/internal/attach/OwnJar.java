package dev.hookweave.internal.attach;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;

/** Finds the jar file that Hookweave runs from. */
public final class OwnJar {
    private OwnJar() {}

    public static Path find() throws AttachException {
        CodeSource source = OwnJar.class.getProtectionDomain().getCodeSource();
        try {
            File jar = source == null ? null : new File(source.getLocation().toURI());
            if (jar != null && jar.isFile()) {
                return jar.toPath();
            }
        } catch (URISyntaxException | IllegalArgumentException insideAnotherJar) {
            // Refused below, as a directory is.
        }
        throw new AttachException(
                "Hookweave does not run from a jar file of its own, and a JVM loads an agent from" + " nothing else.");
    }
}
