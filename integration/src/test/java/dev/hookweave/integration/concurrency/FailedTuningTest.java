package dev.hookweave.integration.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Runs a copy of the shipped jar in which making a tuned copy of the call path always throws. */
class FailedTuningTest {
    public static final class Hot {
        static int first(int value) {
            return value;
        }

        static int second(int value) {
            return value;
        }

        public static void main(String[] args) {
            Hooks.onAll(Hot.class).method("first").replace(call -> 1);
            Hooks.onAll(Hot.class).method("second").replace(call -> 2);
            int sum = 0;
            for (int i = 0; i < 10_000; i++) {
                sum += first(0) + second(0);
            }
            System.out.println("sum: " + sum);
        }
    }

    @Test
    void hooksGoOnFiringAndTheFailureIsLoggedOnce(@TempDir Path folder) throws IOException {
        Path jar = Files.copy(Jvm.JAR, folder.resolve("hookweave.jar"));
        try (FileSystem files = FileSystems.newFileSystem(jar)) {
            Path tuning = files.getPath("dev/hookweave/internal/call/Tuning.class");
            Files.write(tuning, throwing(Files.readAllBytes(tuning), "handlerFor"));
        }

        Run run = Jvm.bare()
                .classPath(Jvm.TEST_CLASSES)
                .flags("-javaagent:" + jar)
                .run(Hot.class);

        assertThat(run.facts()).containsEntry("sum", "30000");
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .contains("Hot.first", "slower", "NullPointerException");
    }

    private static byte[] throwing(byte[] bytes, String name) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, 0);
        for (MethodNode method : type.methods) {
            if (method.name.equals(name)) {
                method.instructions.clear();
                method.tryCatchBlocks.clear();
                method.localVariables = null;
                method.visibleLocalVariableAnnotations = null;
                method.instructions.add(new InsnNode(Opcodes.ACONST_NULL));
                method.instructions.add(new InsnNode(Opcodes.ATHROW));
            }
        }
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }
}
