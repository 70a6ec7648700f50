package dev.hookweave.integration.aopxml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/** Builds the class path of a program with an {@code aop.xml}. */
final class Roots {
    static final String HERE = Roots.class.getPackageName();

    private Roots() {}

    /** In the text, {@code ~} stands for this package. */
    static Path withFile(Path root, String name, String xml) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, xml.replace("~", HERE));
        return root;
    }

    static Path withAopXml(Path root, String aspects, String weaver) throws IOException {
        String xml = "<aspectj><aspects>%s</aspects><weaver options='-Xlint:ignore'>%s</weaver></aspectj>";
        return withFile(root, "META-INF/aop.xml", xml.formatted(aspects, weaver));
    }

    /** Lists aspects of {@code Notes} by their simple names. */
    static String notes(String... aspects) {
        StringBuilder xml = new StringBuilder();
        for (String aspect : aspects) {
            xml.append("<aspect name='~.advice.Notes$").append(aspect).append("'/>");
        }
        return xml.toString();
    }

    /** A jar of packages below this one, whose classes are then a library's. The root may be null. */
    static Path jar(Path file, Path root, String... packages) {
        List<String> words = new ArrayList<>(List.of("cf", file.toString()));
        for (String name : packages) {
            words.addAll(List.of("-C", Jvm.TEST_CLASSES.toString(), (HERE + "." + name).replace('.', '/')));
        }
        if (root != null) {
            words.addAll(List.of("-C", root.toString(), "."));
        }
        assertThat(ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, words.toArray(String[]::new)))
                .isZero();
        return file;
    }

    /** Turns the jar into one of Spring Boot's, with the libraries inside it. */
    static String bootJar(Path jar, Class<?> main, List<Path> libraries) throws IOException {
        Repackager repackager = new Repackager(jar.toFile());
        repackager.setMainClass(main.getName());
        repackager.repackage(packer -> {
            for (Path library : libraries) {
                packer.library(new Library(library.toFile(), LibraryScope.COMPILE));
            }
        });
        return jar.toString();
    }

    /** Standard error, without the warnings of newer JDKs that AspectJ's weaver uses {@code Unsafe}. */
    static List<String> complaints(Run run) {
        return run.err().lines().filter(line -> !line.startsWith("WARNING: ")).toList();
    }

    static Jvm underAspectj() {
        return Jvm.bare()
                .flags("-Dorg.aspectj.weaver.Dump.exception=false", "-javaagent:" + Jvm.library("aspectjweaver"));
    }

    static Jvm underHookweave() {
        return Jvm.bare().agent("aspects");
    }
}
