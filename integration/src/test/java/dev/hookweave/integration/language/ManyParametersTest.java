package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A method has at most 255 parameter slots, counting {@code this}; a {@code long} takes two. */
@ExtendWith(InWovenJvm.class)
class ManyParametersTest {
    private final Samples samples =
            Samples.compile("""
            package sample;
            class Wide {
                static int ofClass(%s) { return p0 + p254; }
                int ofObject(%s) { return p0 + p253; }
                long ofLongs(%s) { return p0 + p126; }
            }
            """.formatted(parameters("int", 255), parameters("int", 254), parameters("long", 127)));

    @Test
    void aStaticMethodWith255ParametersIsHooked() throws Throwable {
        Class<?> wide = samples.loadClass("sample.Wide");

        assertHooked(
                wide,
                Hooks.onAll(wide).method("ofClass"),
                "ofClass",
                IntStream.rangeClosed(1, 255).boxed().toArray(),
                256);
    }

    @Test
    void anInstanceMethodWith254ParametersIsHooked() throws Throwable {
        Object wide = samples.create("sample.Wide");

        assertHooked(
                wide,
                Hooks.on(wide).method("ofObject"),
                "ofObject",
                IntStream.rangeClosed(1, 254).boxed().toArray(),
                255);
    }

    @Test
    void anInstanceMethodWith127LongsIsHooked() throws Throwable {
        Object wide = samples.create("sample.Wide");

        assertHooked(
                wide,
                Hooks.on(wide).method("ofLongs"),
                "ofLongs",
                IntStream.rangeClosed(1, 127).asLongStream().boxed().toArray(),
                128L);
    }

    private static void assertHooked(Object target, Selection<?> selection, String name, Object[] args, Object result)
            throws Throwable {
        assertThat(call(target, name, args)).as("idle").isEqualTo(result);
        List<String> calls = Calls.to(selection);
        selection.around(call -> call.proceedWith(call.args().toArray()));

        assertThat(call(target, name, args)).as("hooked").isEqualTo(result);
        assertThat(calls).containsExactly(name + Arrays.toString(args));
    }

    private static String parameters(String type, int count) {
        return IntStream.range(0, count).mapToObj(index -> type + " p" + index).collect(joining(", "));
    }
}
