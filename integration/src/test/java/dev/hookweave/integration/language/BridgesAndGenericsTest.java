package dev.hookweave.integration.language;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWovenJvm.class)
class BridgesAndGenericsTest {
    private static final Class<?> BOX = Box.class;
    private static final Class<?> SINK = Sink.class;

    static class Box<T> {
        T wrap(T value) {
            return value;
        }

        Number size() {
            return 0;
        }

        public String label() {
            return "box";
        }

        <C extends Comparable<C>> C larger(C a, C b) {
            return a.compareTo(b) > 0 ? a : b;
        }
    }

    /** Public over a package-private class, so javac also gives it a bridge for {@code label}. */
    public static class TextBox extends Box<String> {
        @Override
        String wrap(String value) {
            return "[" + super.wrap(value) + "]";
        }

        @Override
        Integer size() {
            return 1;
        }
    }

    interface Sink<T> {
        T take(T value);
    }

    static class Printer {
        public String take(String value) {
            return value + "!";
        }
    }

    /** Its bridge leads to a method of a superclass that knows nothing of the interface. */
    static class PrinterSink extends Printer implements Sink<String> {}

    @Test
    void aGenericOverrideFiresOnceThroughItsBridgeAndItsSuperCall() {
        Box<String> box = new TextBox();
        List<String> calls = Calls.to(Hooks.onAll(BOX).method("wrap"));

        assertThat(box.wrap("a")).isEqualTo("[a]");
        assertThat(new TextBox().wrap("b")).isEqualTo("[b]");
        assertThat(calls).containsExactly("wrap[a]", "wrap[b]");
    }

    @Test
    void aCovariantOverrideFiresOnce() {
        Box<String> box = new TextBox();
        List<String> calls = Calls.to(Hooks.on(box).method("size"));

        assertThat(box.size()).isEqualTo(1);
        assertThat(calls).containsExactly("size[]");
    }

    @Test
    void aMethodBehindAVisibilityBridgeFiresOnce() {
        List<String> calls = Calls.to(Hooks.onAll(TextBox.class).method("label"));

        assertThat(new TextBox().label()).isEqualTo("box");
        assertThat(calls).containsExactly("label[]");
    }

    @Test
    void anInterfaceHookFollowsABridgeIntoASuperclass() {
        Sink<String> sink = new PrinterSink();
        List<String> calls = Calls.to(Hooks.onAll(SINK).method("take"));

        assertThat(sink.take("a") + new Printer().take("b")).isEqualTo("a!b!");
        assertThat(calls).containsExactly("take[a]");
    }

    @Test
    void aGenericMethodIsSelectedByItsErasure() {
        Hooks.onAll(BOX)
                .method("larger")
                .withParameters(Comparable.class, Comparable.class)
                .around(call -> call.proceedWith(call.arg(0), 9));

        assertThat(new Box<>().larger(3, 1)).isEqualTo(9);
    }

    /** As {@code boolean addFirst(E)} in a list that was compiled before JDK 21 gave {@code List} a void one. */
    @Test
    void aMethodIsHookedBesideAnInheritedOneThatDiffersOnlyInItsResult() throws Throwable {
        Object old = Samples.compile(
                        "package sample; class Old extends java.util.Random { int nextLonG() { return 1; } }")
                .rewritten(bytes -> new String(bytes, ISO_8859_1)
                        .replace("nextLonG", "nextLong")
                        .getBytes(ISO_8859_1))
                .create("sample.Old");

        Hooks.on(old).method("nextLong").withParameters().replace(call -> 2);

        assertThat(Samples.call(old, "nextLong")).isEqualTo(2);
    }

    @Test
    void aResultIsCheckedAgainstTheOverrideNotTheErasure() {
        Box<String> box = new TextBox();
        Hooks.onAll(BOX).method("wrap").replace(call -> 1);

        assertThatThrownBy(() -> box.wrap("a"))
                .isInstanceOf(HookException.class)
                .hasMessageContainingAll("wrap", "String", "Integer");
    }
}
