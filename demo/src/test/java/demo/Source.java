package demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A text file of the checkout. */
record Source(Path path, List<String> lines) {
    static final Path ROOT = Path.of(System.getProperty("hookweave.root")).normalize();

    static Source read(Path path) {
        try {
            return new Source(path, Files.readAllLines(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The code, build files and pages in these folders and below. */
    static List<Source> under(String... folders) {
        return Stream.of(folders)
                .flatMap(folder -> walk(ROOT.resolve(folder)))
                .filter(file -> file.getFileName().toString().matches(".*\\.(java|xml|gradle|kts?|md)"))
                .sorted()
                .map(Source::read)
                .toList();
    }

    String fileName() {
        return path.getFileName().toString();
    }

    /** Whether these lines stand in the file one after another, at any indentation. */
    boolean contains(List<String> excerpt) {
        return Collections.indexOfSubList(stripped(lines), stripped(excerpt)) >= 0;
    }

    /** The program of the tour that runs this file, as its main class or its set-up class. */
    Optional<Program> program() {
        return programs().findFirst();
    }

    /** The same for a file that the tour runs in several ways. */
    Stream<Program> programs() {
        String name = fileName().replace(".java", "");
        return Tour.PROGRAMS.stream()
                .filter(program -> path.startsWith(ROOT.resolve("demo/src/main")))
                .filter(program ->
                        program.name().equals(name) || program.options().matches(".*setup=.*\\." + name));
    }

    private static List<String> stripped(List<String> lines) {
        return lines.stream().map(String::strip).toList();
    }

    private static Stream<Path> walk(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
