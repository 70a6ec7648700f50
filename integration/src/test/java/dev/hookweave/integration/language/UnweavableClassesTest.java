package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

@ExtendWith(InWovenJvm.class)
class UnweavableClassesTest {
    private static final String NAME = "sample.Answer";

    private final Samples samples = answer();

    @Test
    void aClassFileNewerThanTheWeaverLoadsWithItsOriginalBytes() throws Throwable {
        samples.rewritten(bytes -> Samples.withVersion(LastAgent.FUTURE_VERSION, bytes));

        assertLeftAlone("version", String.valueOf(LastAgent.FUTURE_VERSION));
    }

    @Test
    void aClassWithNoRoomForMoreConstantsLoadsWithItsOriginalBytes() throws Throwable {
        samples.rewritten(bytes -> {
            ClassReader reader = new ClassReader(bytes);
            ClassWriter writer = new ClassWriter(reader, 0);
            reader.accept(writer, 0);
            int filler = 0;
            while (writer.newUTF8("filler" + filler) < 65_530) {
                filler++;
            }
            return writer.toByteArray();
        });

        assertLeftAlone("too large");
    }

    @Test
    void aClassFileNewerThanTheJvmFailsAsWithoutTheAgent() {
        samples.rewritten(bytes -> Samples.withVersion(LastAgent.FUTURE_VERSION + 1, bytes));

        assertThatThrownBy(() -> samples.loadClass(NAME)).isInstanceOf(UnsupportedClassVersionError.class);
    }

    @Test
    void aTruncatedClassFileFailsAsWithoutTheAgent() {
        samples.rewritten(bytes -> Arrays.copyOf(bytes, bytes.length / 2));

        assertThatThrownBy(() -> samples.loadClass(NAME)).isInstanceOf(ClassFormatError.class);
    }

    private void assertLeftAlone(String... reason) throws Throwable {
        Class<?> type = samples.loadClass(NAME);

        assertThat(LastAgent.received(type)).isEqualTo(samples.bytes(NAME));
        assertThat(call(type, "get")).isEqualTo(42);
        assertThat(Hooks.explain(type)).contains("not woven").contains(reason);
        assertThatThrownBy(() -> Calls.to(Hooks.onAll(type).method("get")))
                .isInstanceOf(HookException.class)
                .hasMessageContainingAll(reason);

        Class<?> next = answer().loadClass(NAME);
        Hooks.onAll(next).method("get").replace(call -> 0);
        assertThat(call(next, "get")).as("the next class is woven").isEqualTo(0);
    }

    private static Samples answer() {
        return Samples.compile("package sample; class Answer { static int get() { return 42; } }", "--release", "17");
    }
}
