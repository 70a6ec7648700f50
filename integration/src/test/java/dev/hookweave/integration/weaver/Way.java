package dev.hookweave.integration.weaver;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.weaver.woven.Till;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Sets up JVMs in which AspectJ's weaver applies aspects to the package of {@link Till}. */
final class Way {
    static final String INTERCEPTION = "dev.hookweave.aspectj.Interception";
    static final String STOCK_AGENT = "-javaagent:" + Jvm.library("aspectjweaver");

    private Way() {}

    /** Has an {@code aop.xml} that names these aspects, and no agent yet. */
    static Jvm configured(Path directory, String... aspects) throws IOException {
        StringBuilder xml = new StringBuilder("<aspectj><aspects>");
        for (String aspect : aspects) {
            xml.append("<aspect name='").append(aspect).append("'/>");
        }
        xml.append("</aspects><weaver><include within='%s..*'/><include within='%s'/></weaver></aspectj>"
                .formatted(Till.class.getPackageName(), Tare.class.getName()));
        Path root = Files.createTempDirectory(directory, "configuration");
        Files.writeString(Files.createDirectories(root.resolve("META-INF")).resolve("aop.xml"), xml);
        return quick(Jvm.plain().classPath(root));
    }

    /** Runs classes that ajc has woven with Hookweave's aspect and with {@link Tare}, and has no agent. */
    static Jvm builtWithAjc(Path directory) throws IOException {
        Path compiled = Files.createTempDirectory(directory, "compiled");
        Path built = Files.createTempDirectory(directory, "built");
        Path woven = Jvm.TEST_CLASSES.resolve(Till.class.getPackageName().replace('.', '/'));
        try (Stream<Path> files = Files.list(woven)) {
            for (Path file : Stream.concat(files, Stream.of(woven.resolveSibling("Tare.class")))
                    .toList()) {
                Path copy = compiled.resolve(Jvm.TEST_CLASSES.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        String classPath = Jvm.library("aspectjrt") + File.pathSeparator + Jvm.TEST_CLASSES;
        ajc("-cp", classPath, "-inpath", compiled.toString(), "-d", built.toString());
        return quick(Jvm.bare().classPath(built, Jvm.TEST_CLASSES, Jvm.JAR).libraries("aspectjrt"));
    }

    /** Runs ajc with Hookweave's jar on its aspect path. */
    static void ajc(String... options) {
        Stream<String> command = Stream.of("org.aspectj.tools.ajc.Main", "-17", "-aspectpath", Jvm.JAR.toString());
        quick(Jvm.bare())
                .libraries("aspectjtools")
                .run(Stream.concat(command, Stream.of(options)).toArray(String[]::new))
                .succeeded();
    }

    /** Without the optimising compiler, no allocation is removed either. */
    private static Jvm quick(Jvm jvm) {
        return jvm.flags("-Xmx256m", "-XX:TieredStopAtLevel=1", "-Dorg.aspectj.weaver.Dump.exception=false");
    }
}
