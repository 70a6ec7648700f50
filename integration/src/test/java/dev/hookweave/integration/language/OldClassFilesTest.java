package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Class files from before {@code invokedynamic}. */
@ExtendWith(InWovenJvm.class)
class OldClassFilesTest {
    private static final String SOURCE = """
            package sample;
            interface Limits { int[] STEPS = {3}; }
            class Old implements Limits {
                private long total;
                long add(int times) {
                    for (int i = 0; i < times; i++) total += step();
                    return total;
                }
                private static synchronized int step() {
                    try { return STEPS[0]; } catch (RuntimeException e) { return -1; }
                }
            }
            """;

    @Test
    void java6ClassesAreHooked() throws Throwable {
        assertHooked(Samples.compile(SOURCE, "--release", "8").rewritten(bytes -> Samples.withVersion(50, bytes)));
    }

    @Test
    void java6ClassesWithoutStackMapsAreHooked() throws Throwable {
        assertHooked(withoutStackMaps(50));
    }

    @Test
    void java5ClassesAreHooked() throws Throwable {
        assertHooked(withoutStackMaps(49));
    }

    @Test
    void classesFromBeforeJava5AreHooked() throws Throwable {
        assertHooked(withoutStackMaps(46));
    }

    @Test
    void aSubroutineForFinallyStillRuns() throws Throwable {
        Class<?> old = new Samples().with("sample.Subroutine", withSubroutine()).loadClass("sample.Subroutine");
        assertThat(call(old, "next", 1)).isEqualTo(2);

        Hooks.onAll(old).method("next").around(call -> -(int) call.proceed());

        assertThat(call(old, "next", 1)).isEqualTo(-2);
    }

    private static void assertHooked(Samples samples) throws Throwable {
        Object old = samples.create("sample.Old");
        assertThat(call(old, "add", 1)).as("idle").isEqualTo(3L);

        List<String> calls = Calls.to(
                Hooks.on(old).method("add"), Hooks.onAll(old.getClass()).constructors());
        Hook tenfold = Hooks.onAll(old.getClass()).method("step").around(call -> (int) call.proceed() * 10);
        assertThat(call(old, "add", 2)).as("hooked").isEqualTo(63L);
        tenfold.close();

        assertThat(call(samples.create("sample.Old"), "add", 1))
                .as("another object")
                .isEqualTo(3L);
        assertThat(calls).containsExactly("add[2]", "new[]");
    }

    private static Samples withoutStackMaps(int version) {
        return Samples.compile(SOURCE, "--release", "8").rewritten(bytes -> {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(bytes).accept(writer, ClassReader.SKIP_FRAMES);
            return Samples.withVersion(version, writer.toByteArray());
        });
    }

    /** {@code static int next(int n) { try {} finally { n++; } return n; }}, as old compilers wrote it. */
    private static byte[] withSubroutine() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V1_5, Opcodes.ACC_SUPER, "sample/Subroutine", null, "java/lang/Object", null);
        MethodVisitor next = writer.visitMethod(Opcodes.ACC_STATIC, "next", "(I)I", null, null);
        Label subroutine = new Label();
        next.visitJumpInsn(Opcodes.JSR, subroutine);
        next.visitVarInsn(Opcodes.ILOAD, 0);
        next.visitInsn(Opcodes.IRETURN);
        next.visitLabel(subroutine);
        next.visitVarInsn(Opcodes.ASTORE, 1);
        next.visitIincInsn(0, 1);
        next.visitVarInsn(Opcodes.RET, 1);
        next.visitMaxs(0, 0);
        return writer.toByteArray();
    }
}
