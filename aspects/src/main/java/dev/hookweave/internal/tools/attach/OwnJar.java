package dev.hookweave.internal.tools.attach;

import dev.hookweave.internal.platform.AgentJar;
import java.io.File;
import java.nio.file.Path;

/** The jar that another JVM is asked to load as its agent. */
public final class OwnJar {
    private OwnJar() {}

    public static Path find() throws AttachException {
        File jar = AgentJar.file();
        if (jar == null || !AgentJar.isAgent()) {
            throw new AttachException("Hookweave does not run from a jar file of its own, and a JVM loads an agent from"
                    + " nothing else. Run the command with java -jar hookweave.jar.");
        }
        return jar.toPath();
    }
}
