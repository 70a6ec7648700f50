package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Attaching to a program that is packed, or was started, in a less usual way. */
class AttachSettingsTest {
    @TempDir
    Path directory;

    @Test
    void aModularProgramWithHookweaveOnItsModulePathCanBeAttachedTo() throws IOException {
        Path descriptor =
                Files.writeString(directory.resolve("module-info.java"), "module shop { requires dev.hookweave; }");
        Path source = Files.writeString(directory.resolve("Main.java"), """
                package shop;

                import dev.hookweave.Hooks;

                public class Main {
                    private int price() { return 3; }

                    public static void main(String[] args) {
                        Hooks.attach();
                        Hooks.matching("execution(int shop.*.price())").around(call -> (int) call.proceed() + 1);
                        System.out.println("price: " + new Main().price());
                    }
                }
                """);
        Path classes = directory.resolve("classes");
        String[] words = {"-p", Jvm.JAR.toString(), "-d", classes.toString(), descriptor.toString(), source.toString()};
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, words))
                .isZero();

        Run run = Jvm.bare().run("-p", classes + File.pathSeparator + Jvm.JAR, "-m", "shop/shop.Main");

        assertThat(run.facts()).containsEntry("price", "4");
    }

    @Test
    void whenHookweaveIsShadedIntoTheProgramsJarBothWaysThatTheRefusalNamesWork() throws IOException {
        Path shaded = Files.copy(Jvm.JAR, directory.resolve("app.jar"));
        try (FileSystem inside = FileSystems.newFileSystem(shaded)) {
            Files.writeString(inside.getPath("META-INF/MANIFEST.MF"), "Manifest-Version: 1.0\n");
        }
        Path temporary = Files.createDirectory(directory.resolve("tmp"));
        Jvm jvm = Jvm.bare().flags("-Djava.io.tmpdir=" + temporary).classPath(Jvm.TEST_CLASSES, shaded);

        Map<String, String> attached = jvm.run(AttachTest.SelfAttaching.class).facts();

        assertThat(attached).containsEntry("prices", "0 3");
        assertThat(temporary).isEmptyDirectory();

        String flag = attached.get("before").replaceAll(".*(-javaagent:\\S+).*", "$1");
        Files.copy(Jvm.JAR, directory.resolve("hookweave.jar"));
        ProcessBuilder advised = jvm.flags(flag).process(AttachTest.SelfAttaching.class.getName());

        assertThat(Run.of(advised.directory(directory.toFile())).quietLines()).containsExactly("prices: 0 3");
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @CsvSource(delimiter = '|', textBlock = """
            JAVA_TOOL_OPTIONS | -Da=b -XX:+DisableAttachMechanism |
            _JAVA_OPTIONS     | "-XX:+DisableAttachMechanism"     |
            JDK_JAVA_OPTIONS  | @options                          | -XX:+DisableAttachMechanism # -XX:-DisableAttachMechanism
            JAVA_TOOL_OPTIONS | -XX:VMOptionsFile=options         | -XX:+DisableAttachMechanism
            JAVA_TOOL_OPTIONS | -XX:Flags=options                 | +DisableAttachMechanism
            """)
    void aJvmThatForbidsAttachingIsNotSignalledWhereverItsFlagStands(String variable, String value, String file)
            throws IOException {
        Files.writeString(directory.resolve("options"), file + "\n");
        try (Spawned shop = shop(Jvm.bare(), variable, value)) {
            Run run = Terminal.type("trace", shop.pid(), TraceTest.TILL).finish();

            assertThat(run.err()).hasLineCount(1).contains("-XX:-DisableAttachMechanism");
            assertThat(shop.ask("total tea")).isEqualTo("3");
            assertThat(shop.out().lines()).containsExactly("open", "= 3");
        }
    }

    @Test
    void theCommandLineOverridesTheEnvironmentAsItDoesInTheJvm() throws IOException {
        Jvm allowing = Jvm.bare().flags("-XX:-DisableAttachMechanism");
        try (Spawned shop = shop(allowing, "JAVA_TOOL_OPTIONS", "-XX:+DisableAttachMechanism")) {
            Terminal trace = Terminal.type("trace", shop.pid(), TraceTest.TILL, "--limit", "1")
                    .ready();
            shop.ask("total tea");

            assertThat(trace.finish().succeeded().out()).contains("Till.");
        }
    }

    /** It shares no counters, from which the JDK itself could tell that it forbids attaching. */
    private Spawned shop(Jvm jvm, String variable, String value) throws IOException {
        ProcessBuilder command = jvm.flags("-XX:+PerfDisableSharedMem")
                .classPath(Jvm.TEST_CLASSES)
                .process(Shop.class.getName());
        command.directory(directory.toFile()).environment().put(variable, value);
        return Spawned.start(command).awaitOut("open");
    }
}
