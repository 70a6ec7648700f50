package dev.hookweave.integration.agent;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hookweave.integration.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cache is private and bounded, and no state of its directory costs more than time. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class CacheDirectoryTest {
    private static Path classes;

    @TempDir
    Path cache;

    @BeforeAll
    static void compile(@TempDir Path directory) throws IOException {
        classes = CachedRun.compile(directory);
    }

    @Test
    void theDefaultIsAPrivateDirectoryInTheUsersCacheWhateverTheUmask() throws IOException {
        Jvm jvm = Jvm.bare().agent("").classPath(classes);

        CachedRun.of(
                        jvm,
                        process -> inShell("umask 0; exec \"$@\"", process)
                                .environment()
                                .put("XDG_CACHE_HOME", cache.toString()))
                .assertMiss("tea!");

        assertThat(mode(cache.resolve("hookweave"))).isEqualTo("rwx------");
        assertThat(CachedRun.entries(cache.resolve("hookweave")))
                .isNotEmpty()
                .allSatisfy(entry -> assertThat(mode(entry)).matches("rw-.--.--"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rwxrwx---", "rwx---rwx"})
    void aDirectoryThatOthersCanWriteIsRefusedWithOneWarningAndNotRead(String mode) throws IOException {
        run().assertMiss("tea!");
        Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString(mode));

        assertRefused(run());
    }

    @Test
    void anotherUsersDirectoryIsRefusedAndNotWritten() throws IOException {
        assumeTrue(isRoot(), "only root can give a directory away");
        Files.setAttribute(cache, "unix:uid", 4321);

        assertRefused(run());
        assertThat(cache).isEmptyDirectory();
    }

    @Test
    void aDamagedEntryIsAMissAndIsReplaced() throws IOException {
        List<UnaryOperator<byte[]>> damages = List.of(
                entry -> new byte[0],
                entry -> Arrays.copyOf(entry, entry.length / 2),
                entry -> new byte[entry.length],
                // Still a valid class, so only the checksum can tell.
                entry -> new String(entry, ISO_8859_1).replace("tea", "tee").getBytes(ISO_8859_1));
        run().assertMiss("tea!");

        for (UnaryOperator<byte[]> damage : damages) {
            for (Path entry : CachedRun.entries(cache)) {
                Files.write(entry, damage.apply(Files.readAllBytes(entry)));
            }
            run().assertMiss("tea!");
        }
        run().assertHit("tea!");
    }

    @Test
    void anIntactEntryUnderAnotherClassesNameIsAMiss() throws IOException {
        run().assertMiss("tea!");
        List<Path> entries = CachedRun.entries(cache);
        Files.copy(entries.get(0), entries.get(1), StandardCopyOption.REPLACE_EXISTING);

        run().assertMiss("tea!");
    }

    @Test
    void aWriteThatRunsOutOfRoomLeavesNoPartOfAnEntry() {
        // The limit on file size cuts each entry short; the pipe keeps it from the output.
        run("(ulimit -f 1; exec \"$@\") | cat").assertMiss("tea!");

        assertThat(cache).isEmptyDirectory();
    }

    @Test
    void aReadOnlyCacheIsReadAndOtherwiseIgnored() throws IOException {
        assumeTrue(!isRoot() || Files.exists(Path.of("/usr/bin/setpriv")), "root writes anywhere");
        String boundByModes = isRoot() ? "exec setpriv --bounding-set=-dac_override \"$@\"" : "exec \"$@\"";
        cache.toFile().setWritable(false);
        run(boundByModes).assertMiss("tea!");
        assertThat(cache).isEmptyDirectory();

        cache.toFile().setWritable(true);
        run().assertMiss("tea!");
        cache.toFile().setWritable(false);
        run(boundByModes).assertHit("tea!");
        cache.toFile().setWritable(true);
    }

    @Test
    void aDirectoryThatCannotBeCreatedCostsOnlyTime() throws IOException {
        Path file = Files.createFile(cache.resolve("file"));

        CachedRun.of(classes, "cache=" + file.resolve("below")).assertMiss("tea!");
    }

    private CachedRun run() {
        return CachedRun.of(classes, "cache=" + cache);
    }

    private CachedRun run(String script) {
        return CachedRun.of(
                Jvm.bare().agent("cache=" + cache).flags("-XX:-UsePerfData").classPath(classes),
                process -> inShell(script, process));
    }

    private static ProcessBuilder inShell(String script, ProcessBuilder process) {
        process.command().addAll(0, List.of("sh", "-c", script, "sh"));
        return process;
    }

    private void assertRefused(CachedRun cached) {
        assertThat(cached.run().succeeded().out()).isEqualTo("tea!");
        assertThat(cached.run().err()).hasLineCount(1).contains("cache=" + cache, "other users can write");
        assertThat(cached.loadedWeaver()).isTrue();
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
