package dev.hookweave.internal.weave;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The jar that the agent runs from. */
public final class AgentJar {
    private final File file;
    private final ZipFile zip;

    private AgentJar(File file) throws IOException {
        this.file = file;
        this.zip = new ZipFile(file);
    }

    public static AgentJar open() throws IOException {
        try {
            return new AgentJar(new File(AgentJar.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    public byte[] read(String path) throws IOException {
        ZipEntry entry = zip.getEntry(path);
        if (entry == null) {
            throw new FileNotFoundException(path + " in " + file);
        }
        try (InputStream in = zip.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }

    @Nullable
    URL url(String path) {
        try {
            String jar = file.toURI().toString().replace("!", "%21");
            return zip.getEntry(path) == null
                    ? null
                    : URI.create("jar:" + jar + "!/" + path).toURL();
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Users' classes may share Hookweave's packages, so the name alone does not tell. */
    boolean holdsClass(String internalName) {
        return internalName.startsWith("dev/hookweave/") && zip.getEntry(internalName + ".class") != null;
    }

    /** Differs between any two builds, also of one version. */
    String fingerprint() throws IOException {
        CRC32 crc = new CRC32();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = new FileInputStream(file)) {
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                crc.update(buffer, 0, count);
            }
        }
        return file.length() + "-" + crc.getValue();
    }
}
