package dev.hookweave.internal.tools.attach;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.tools.attach.VirtualMachine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A process that is safe to attach to. The JDK starts an attach by sending SIGQUIT, which kills most programs that are
 * not JVMs and a JVM that has only just started, so each of those is told apart beforehand.
 */
public final class TargetProcess {
    private static final Path PROC = Path.of("/proc");
    private static final long SIGQUIT = 1L << 2;
    private static final int START_UP_MILLIS = 3000;
    private static final int POLL_MILLIS = 50;

    private final ProcessHandle process;
    private final Path entry;

    private TargetProcess(ProcessHandle process) {
        this.process = process;
        this.entry = PROC.resolve(Long.toString(process.pid()));
    }

    /** Refuses all but a running JVM of this user. */
    public static TargetProcess find(long pid) throws AttachException, InterruptedException {
        ProcessHandle process =
                pid > 0 && pid <= Integer.MAX_VALUE ? ProcessHandle.of(pid).orElse(null) : null;
        if (process == null) {
            throw noSuchProcess(pid);
        }
        TargetProcess target = new TargetProcess(process);
        try {
            if (isLinux()) {
                target.checkThroughProc();
            } else if (!target.isListed()) {
                throw target.noJvm();
            }
        } catch (IOException e) {
            throw new AttachException("Process " + pid + " could not be inspected: " + e + ".");
        }
        return target;
    }

    /** What each JVM that shares its counters was started with, by process id. */
    public static SortedMap<Long, String> listed() {
        SortedMap<Long, String> jvms = new TreeMap<>();
        VirtualMachine.list().forEach(jvm -> jvms.put(Long.parseLong(jvm.id()), jvm.displayName()));
        return jvms;
    }

    /** Where this process sees one of the target's absolute paths. A container or a service may have its own /tmp. */
    public Path locate(Path path) {
        Path root = entry.resolve("root");
        return isLinux() && Files.isReadable(root) ? root.resolve(path.getRoot().relativize(path)) : path;
    }

    private static boolean isLinux() {
        return System.getProperty("os.name").equals("Linux");
    }

    private void checkThroughProc() throws AttachException, IOException, InterruptedException {
        long pid = process.pid();
        Map<String, String> status = status(entry);
        if (!Long.toString(pid).equals(status.get("Tgid"))) {
            throw noSuchProcess(pid); // It is the id of a thread.
        }
        if (!effectiveUser(status).equals(effectiveUser(status(PROC.resolve("self"))))) {
            String user = process.info().user().orElse(effectiveUser(status));
            throw new AttachException(
                    "Process " + pid + " belongs to the user " + user + ". Run the command as that user.");
        }
        boolean isJava = status.getOrDefault("Name", "").equals("java");
        for (int waited = 0; isJava && waited < START_UP_MILLIS && !(hasJvm() && answers()); waited += POLL_MILLIS) {
            Thread.sleep(POLL_MILLIS);
        }
        if (!hasJvm()) {
            throw noJvm();
        }
        if (status.getOrDefault("State", "").regionMatches(true, 0, "T", 0, 1)) {
            throw new AttachException("Process " + pid + " is stopped. Let it go on with: kill -CONT " + pid);
        }
        if (!answers()) {
            throw new AttachException("Process " + pid + " does not answer an attach. Start it without -Xrs and"
                    + " without -XX:+DisableAttachMechanism.");
        }
    }

    private boolean hasJvm() throws IOException {
        Path maps = entry.resolve("maps");
        if (!Files.isReadable(maps)) {
            return isListed();
        }
        try (Stream<String> lines = Files.lines(maps, ISO_8859_1)) {
            return lines.anyMatch(line -> line.contains("/libjvm.so"));
        }
    }

    /** Whether it handles the signal, or listens already so that none is sent. */
    private boolean answers() throws IOException {
        Map<String, String> status = status(entry);
        String[] ids =
                status.getOrDefault("NSpid", Long.toString(process.pid())).split("\\s+", -1);
        return (Long.parseUnsignedLong(status.getOrDefault("SigCgt", "0"), 16) & SIGQUIT) != 0
                || Files.exists(locate(Path.of("/tmp/.java_pid" + ids[ids.length - 1])));
    }

    private boolean isListed() {
        return listed().containsKey(process.pid());
    }

    private static Map<String, String> status(Path entry) throws IOException {
        Map<String, String> fields = new HashMap<>();
        for (String line : Files.readAllLines(entry.resolve("status"), ISO_8859_1)) {
            String[] parts = line.split(":", 2);
            fields.put(parts[0], parts[parts.length - 1].strip());
        }
        return fields;
    }

    private static String effectiveUser(Map<String, String> status) {
        return status.getOrDefault("Uid", "? ?").split("\\s+", -1)[1];
    }

    private AttachException noJvm() {
        return new AttachException("Process " + process.pid() + " is not a JVM. The command \"list\" shows the JVMs.");
    }

    private static AttachException noSuchProcess(long pid) {
        return new AttachException("No process has the id " + pid + ". The command \"list\" shows the JVMs.");
    }
}
