package dev.hookweave.internal.tools.attach;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The options that another JVM was started with. Linux shows its environment and its files too, and other systems only
 * its command line.
 */
final class TargetOptions {
    private static final String ATTACH = "DisableAttachMechanism";

    private final long pid;
    private final Path entry;

    TargetOptions(long pid) {
        this.pid = pid;
        this.entry = Path.of("/proc", Long.toString(pid));
    }

    /** Such a JVM answers each attempt by printing all its threads. The JDK can tell only if it shares its counters. */
    boolean disableAttaching() {
        List<String> words = all();
        return words.lastIndexOf("-XX:+" + ATTACH) > words.lastIndexOf("-XX:-" + ATTACH);
    }

    /** In the order in which the JVM applies them, so that the last setting of a flag counts. */
    private List<String> all() {
        List<String> words = Stream.of(
                        variable("JAVA_TOOL_OPTIONS"),
                        variable("JDK_JAVA_OPTIONS"),
                        commandLine(),
                        variable("_JAVA_OPTIONS"))
                .flatMap(Function.identity())
                .flatMap(word -> expand(word, "@"))
                .flatMap(word -> expand(word, "-XX:VMOptionsFile="))
                .toList();
        Stream<String> flagsFile = words.stream()
                .filter(word -> word.startsWith("-XX:Flags="))
                .flatMap(word -> expand(word, "-XX:Flags="))
                .map(flag -> "-XX:" + flag);
        return Stream.concat(flagsFile, words.stream()).toList();
    }

    private Stream<String> commandLine() {
        String text = read(entry.resolve("cmdline"));
        return text.isEmpty()
                ? ProcessHandle.of(pid).flatMap(process -> process.info().arguments()).stream()
                        .flatMap(Arrays::stream)
                : Stream.of(text.split("\0"));
    }

    private Stream<String> variable(String name) {
        return Stream.of(read(entry.resolve("environ")).split("\0"))
                .filter(setting -> setting.startsWith(name + "="))
                .flatMap(setting -> words(setting.substring(name.length() + 1)));
    }

    /** The words of the file, if the word names one after the prefix. */
    private Stream<String> expand(String word, String prefix) {
        if (!word.startsWith(prefix)) {
            return Stream.of(word);
        }
        String path = word.substring(prefix.length());
        try {
            Path file = Path.of(entry.toString(), path.startsWith("/") ? "root" : "cwd", path);
            return words(read(file).replaceAll("(?m)(^|\\s)#.*", ""));
        } catch (InvalidPathException e) {
            return Stream.empty();
        }
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.replaceAll("[\"']", "").split("\\s+"));
    }

    /** Empty unless it is a readable file. Reading a pipe would wait, or take the target's input. */
    private static String read(Path file) {
        try {
            return Files.isRegularFile(file) ? Files.readString(file, ISO_8859_1) : "";
        } catch (IOException e) {
            return "";
        }
    }
}
