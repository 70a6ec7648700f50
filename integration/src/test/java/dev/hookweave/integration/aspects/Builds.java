package dev.hookweave.integration.aspects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles the programs among this package's resources, and sets up AspectJ's own agent for them. */
final class Builds {
    private static final String CLASS_PATH = Jvm.library("aspectjrt") + File.pathSeparator + Jvm.JAR;

    private Builds() {}

    static List<String> sources(String directory) throws IOException {
        Path root = Jvm.TEST_CLASSES.resolve(Builds.class.getPackageName().replace('.', '/'));
        try (Stream<Path> files = Files.walk(root.resolve(directory))) {
            return files.filter(Files::isRegularFile).map(Path::toString).toList();
        }
    }

    static Path javac(Path into, List<String> sources, String... options) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, words(into, sources, options));
        assertThat(status).as("javac said %s", messages).isZero();
        return into;
    }

    static Path ajc(Path into, List<String> sources, String... options) {
        Stream<String> main = Stream.of("org.aspectj.tools.ajc.Main");
        Jvm.bare()
                .flags("-XX:TieredStopAtLevel=1")
                .libraries("aspectjtools")
                .run(Stream.concat(main, Stream.of(words(into, sources, options)))
                        .toArray(String[]::new))
                .succeeded();
        return into;
    }

    /** Writes a class path root whose {@code aop.xml} applies aspects, joined by plus signs, to the types that match a pattern. */
    static Path configuration(Path root, String aspects, String types) throws IOException {
        String listed = Stream.of(aspects.split("\\+", -1))
                .map("<aspect name='%s'/>"::formatted)
                .collect(Collectors.joining());
        String xml = "<aspectj><aspects>%s</aspects><weaver options='-Xlint:ignore'>"
                + "<include within='%s'/><include within='@org.aspectj.lang.annotation.Aspect *'/></weaver></aspectj>";
        Files.writeString(
                Files.createDirectories(root.resolve("META-INF")).resolve("aop.xml"), xml.formatted(listed, types));
        return root;
    }

    static Jvm stockAgent() {
        return Jvm.bare()
                .flags("-XX:TieredStopAtLevel=1", "-Dorg.aspectj.weaver.Dump.exception=false")
                .flags("-javaagent:" + Jvm.library("aspectjweaver"));
    }

    private static String[] words(Path into, List<String> sources, String... options) {
        List<String> words =
                new ArrayList<>(List.of("--release", "17", "-proc:none", "-cp", CLASS_PATH, "-d", "" + into));
        words.addAll(List.of(options));
        words.addAll(sources);
        return words.toArray(String[]::new);
    }
}
