package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.agent.Program;
import dev.hookweave.internal.tools.script.SourceFile;
import dev.hookweave.internal.tools.script.TargetJava;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.Opcodes;

/** A file compiles against classes with preview features, and the JDK to use is named where it cannot. */
class OtherJavaTest {
    private static final int RELEASE = Runtime.version().feature();
    private static final int MAJOR = Opcodes.V17 - 17 + RELEASE;
    private static final String PEEK =
            "class Peek implements Runnable { public void run() { System.out.println(app.App.visits); } }";

    @TempDir
    private Path directory;

    @Test
    void setupAndRunWorkUnderEnablePreview() throws IOException {
        Path file = Files.writeString(directory.resolve("Peek.java"), PEEK);
        Jvm jvm = Jvm.bare()
                .flags("--enable-preview")
                .agent("setup=" + file)
                .classPath(classesOf(Opcodes.V_PREVIEW | MAJOR));

        try (Spawned app = Spawned.start(jvm.process("app.App")).awaitOut("up")) {
            assertThat(app.out().lines()).containsExactly("42", "up");
            Run run = Terminal.type("run", app.pid(), file.toString()).finish();
            assertThat(run.quietLines()).containsExactly("42");
        }
    }

    /** The tests have one JDK at a time, so the later one is simulated by its class file version. */
    @Test
    void classesOfALaterJavaAreRefusedWithTheJdkToUse() throws IOException {
        List<Path> classes = List.of(classesOf(MAJOR + 4));
        TargetJava later = new TargetJava(RELEASE + 4, false, "/opt/later");

        assertThatThrownBy(() -> SourceFile.of("Peek.java", PEEK).compile(classes, later))
                .hasMessageContainingAll("cannot read", "on a JDK " + later.release(), "/opt/later")
                .hasMessageNotContaining("wrong version");
    }

    private Path classesOf(int version) throws IOException {
        Path classes = Program.compile(directory.resolve("classes"), """
                package app;
                public class App {
                    public static int visits = 42;
                    public static void main(String[] args) throws Exception { System.out.println("up"); System.in.read(); }
                }
                """).classes();
        Path file = classes.resolve("app/App.class");
        Files.write(
                file,
                ByteBuffer.wrap(Files.readAllBytes(file)).putInt(4, version).array());
        return classes;
    }
}
