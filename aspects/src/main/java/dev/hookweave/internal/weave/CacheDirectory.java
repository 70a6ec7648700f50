package dev.hookweave.internal.weave;

import dev.hookweave.internal.link.Log;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The cache's files: private to their user, replaced atomically and bounded in size. No failure leaves this class. */
final class CacheDirectory {
    private static final String SUFFIX = ".woven";
    private static final long MAX_BYTES = Long.getLong("hookweave.internal.cacheBytes", 256L << 20);
    private static final long TRIM_EVERY_BYTES = MAX_BYTES / 8;

    private final File directory;

    /** Starts anywhere, so that many JVMs that each write little trim as often as one that writes much. */
    private final AtomicLong untrimmedBytes =
            new AtomicLong(ThreadLocalRandom.current().nextLong(TRIM_EVERY_BYTES));

    private CacheDirectory(File directory) {
        this.directory = directory;
    }

    /** Null if the directory is unusable. One that the user chose and that others can write is refused aloud. */
    static @Nullable CacheDirectory open(@Nullable String chosen) {
        File directory = chosen != null ? new File(chosen) : new File(userCacheHome(), "hookweave");
        try {
            if (chosen == null && !directory.isAbsolute()) {
                return null; // The user has no home.
            }
            Path path = directory.toPath();
            if (File.separatorChar == '\\') {
                Files.createDirectories(path);
                return new CacheDirectory(directory);
            }
            if (!directory.isDirectory()) {
                Files.createDirectories(
                        path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
            if (isPrivate(path)) {
                return new CacheDirectory(directory);
            }
            if (chosen != null) {
                Log.line("warning: cache=" + chosen + " is refused, because other users can write to it and so could"
                        + " plant code. Running without a cache. Use a directory that you own, with mode 700.");
            }
            return null;
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }

    byte @Nullable [] read(String name) {
        try (InputStream in = new FileInputStream(new File(directory, name + SUFFIX))) {
            return in.readAllBytes();
        } catch (IOException e) {
            return null;
        }
    }

    void write(String name, byte[] entry) {
        if (untrimmedBytes.addAndGet(entry.length) >= TRIM_EVERY_BYTES) {
            untrimmedBytes.set(entry.length);
            trim();
        }
        File draft =
                new File(directory, name + "-" + ThreadLocalRandom.current().nextLong() + SUFFIX);
        try {
            Files.write(draft.toPath(), entry, StandardOpenOption.CREATE_NEW);
            draft.setWritable(false, false);
            draft.setWritable(true, true);
            Files.move(draft.toPath(), directory.toPath().resolve(name + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            draft.delete();
        }
    }

    /** Deletes the oldest entries until there is room for all that is written before the next trim. */
    private void trim() {
        record Stored(File file, long modified, long size) {}
        List<Stored> entries = new ArrayList<>();
        long total = 0;
        File[] files = directory.listFiles();
        for (File file : files == null ? new File[0] : files) {
            if (file.getName().endsWith(SUFFIX)) {
                Stored stored = new Stored(file, file.lastModified(), file.length());
                entries.add(stored);
                total += stored.size();
            }
        }
        entries.sort(Comparator.comparingLong(Stored::modified));
        for (int i = 0; i < entries.size() && total > MAX_BYTES - TRIM_EVERY_BYTES; i++) {
            entries.get(i).file().delete();
            total -= entries.get(i).size();
        }
    }

    private static boolean isPrivate(Path path) throws IOException {
        PosixFileAttributes attributes = Files.readAttributes(path, PosixFileAttributes.class);
        Set<PosixFilePermission> permissions = attributes.permissions();
        if (permissions.contains(PosixFilePermission.GROUP_WRITE)
                || permissions.contains(PosixFilePermission.OTHERS_WRITE)) {
            return false;
        }
        // A user without an account entry, as in many containers, has no name; being able to write then proves
        // ownership.
        String user = System.getProperty("user.name", "?");
        return user.equals("?")
                ? Files.isWritable(path)
                : attributes.owner().getName().equals(user);
    }

    private static String userCacheHome() {
        String chosen = System.getenv(File.separatorChar == '\\' ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (chosen != null && new File(chosen).isAbsolute()) {
            return chosen;
        }
        boolean mac = System.getProperty("os.name", "").startsWith("Mac");
        return System.getProperty("user.home") + (mac ? "/Library/Caches" : "/.cache");
    }
}
