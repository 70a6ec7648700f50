package dev.hookweave.internal.tools.script;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A class path that the compiler can read. It cannot look inside a Spring Boot jar or a web archive, so their classes
 * and libraries are unpacked into a private directory until this is closed.
 */
final class CompileClassPath implements Closeable {
    private final List<Path> entries = new ArrayList<>();
    private final Path scratch = Files.createTempDirectory("hookweave-classes");

    CompileClassPath() throws IOException {}

    List<Path> entries() {
        return entries;
    }

    /** Passes over what the JVM passes over: a file that is absent, or is no archive. */
    void add(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            entries.add(file);
        } else if (Files.isReadable(file)) {
            try (ZipFile archive = new ZipFile(file.toFile())) {
                entries.add(file);
                unpack(archive);
            } catch (ZipException noArchive) {
                // The compiler would stop at it.
            }
        }
    }

    void add(Map<String, byte[]> classes) throws IOException {
        Path root = newDirectory();
        for (Map.Entry<String, byte[]> type : classes.entrySet()) {
            Path file = root.resolve(type.getKey().replace('.', '/') + ".class");
            Files.createDirectories(file.getParent());
            Files.write(file, type.getValue());
        }
    }

    private void unpack(ZipFile archive) throws IOException {
        Path classes = null;
        for (ZipEntry entry : Collections.list(archive.entries())) {
            String name = entry.getName();
            if (!name.startsWith("BOOT-INF/") && !name.startsWith("WEB-INF/")) {
                continue;
            }
            String inner = name.substring(name.indexOf('/') + 1);
            if (inner.startsWith("lib") && inner.endsWith(".jar")) {
                Path library = scratch.resolve(entries.size() + ".jar");
                copy(archive, entry, library);
                entries.add(library);
            } else if (inner.startsWith("classes/") && inner.endsWith(".class")) {
                classes = classes == null ? newDirectory() : classes;
                Path file =
                        classes.resolve(inner.substring("classes/".length())).normalize();
                if (file.startsWith(classes)) {
                    copy(archive, entry, file);
                }
            }
        }
    }

    private Path newDirectory() throws IOException {
        Path directory = Files.createDirectory(scratch.resolve(Integer.toString(entries.size())));
        entries.add(directory);
        return directory;
    }

    private static void copy(ZipFile archive, ZipEntry entry, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        try (InputStream in = archive.getInputStream(entry)) {
            Files.write(to, in.readAllBytes());
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
