package dev.hookweave.integration.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.attach.Spawned;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/** {@code setup=}, {@code trace=} and {@code run} on a Spring Boot jar that does not hold Hookweave. */
class SpringBootOptionsTest {
    private static final String MAIN = """
            package shop;

            public class Main {
                static final String EARLY = greet("initialiser");

                public static String greet(String name) { return "hello " + name; }

                public static void main(String[] args) throws Exception {
                    System.out.println(EARLY);
                    var input = new java.util.Scanner(System.in);
                    while (args.length > 0 && input.hasNext()) System.out.println("= " + greet(input.next()));
                }
            }
            """;
    private static final String SHOUT = """
            package mine;

            public class %s implements Runnable {
                public void run() { System.gc(); dev.hookweave.Hooks.of(shop.Main::greet).replace(name -> %s); }
            }
            """;

    @TempDir
    private static Path directory;

    private static Path jar;

    @BeforeAll
    static void build() throws IOException {
        jar = Program.compile(directory.resolve("classes"), MAIN, SHOUT.formatted("Inside", "name.toUpperCase()"))
                .jar("shop.Main");
        new Repackager(jar.toFile())
                .repackage(
                        packer -> packer.library(new Library(Jvm.library("gson").toFile(), LibraryScope.COMPILE)));
    }

    @Test
    void aSetUpClassIsFoundInsideTheJarAndRunsBeforeTheMainClassIsInitialised() {
        assertThat(run("setup=mine.Inside").quietLines()).containsExactly("INITIALISER");
    }

    @Test
    void aSourceFileMayNameTheProgramsClassesAndLibrariesAndATraceSeesThem() throws IOException {
        Path file = Files.writeString(
                directory.resolve("Quote.java"), SHOUT.formatted("Quote", "new com.google.gson.Gson().toJson(name)"));

        Run run = run("setup=" + file + ",trace=execution(* shop.Main.greet(String, ..))");

        assertThat(run.succeeded().out().lines()).containsExactly("\"initialiser\"");
        assertThat(run.err()).hasLineCount(1).contains("Main.greet(\"initialiser\") -> \"\\\"initialiser\\\"\"");
    }

    @Test
    void aSetUpClassBesideTheJarMayNameTheProgramsClassesToo() throws IOException {
        Path all = Program.compile(directory.resolve("all"), MAIN, SHOUT.formatted("Beside", "\"beside\""))
                .classes();
        Path beside = Files.createDirectory(directory.resolve("beside"));
        Files.move(all.resolve("mine"), beside.resolve("mine"));

        Run run = Jvm.bare()
                .agent("setup=mine.Beside")
                .classPath(jar, beside)
                .run("org.springframework.boot.loader.launch.JarLauncher");

        assertThat(run.quietLines()).containsExactly("beside");
    }

    @Test
    void aMissingSetUpStopsTheJvmWithRemediesThatWorkThere() {
        Run run = run("setup=mine.Missing");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains("setup=Missing.java", "BOOT-INF/classes");
    }

    @Test
    void theCommandLineKnowsTheClassesAndLibrariesInsideTheJar() throws Exception {
        Path file = Files.writeString(directory.resolve("Peek.java"), """
                class Peek implements Runnable {
                    public void run() { System.out.println(new com.google.gson.Gson().toJson(shop.Main.greet("you"))); }
                }
                """);
        try (Spawned shop = Spawned.start(Jvm.bare().process("-jar", jar.toString(), "wait"))) {
            Run run = Run.of(Spawned.hookweave("run", shop.awaitOut("hello").pid(), file.toString()));

            assertThat(run.quietLines()).containsExactly("\"hello you\"");

            String pointcut = "execution(* shop.Main.greet(..))";
            try (Spawned trace = Spawned.start(Spawned.hookweave("trace", shop.pid(), pointcut, "--limit", "1"))) {
                trace.awaitErr("Tracing");
                shop.ask("again");

                assertThat(trace.finish().succeeded().out()).contains("Main.greet(\"again\") -> \"hello again\"");
            }
        }
    }

    private static Run run(String options) {
        return Jvm.bare().agent(options).run("-jar", jar.toString());
    }
}
