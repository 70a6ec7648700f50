package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.Square;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SelectingTest extends Scenario {
    static class Printer {
        void print(int number) {}

        void print(Integer boxed) {}

        void print() {}

        public void flush() {}

        private void jam() {}

        static void reset() {}
    }

    static class ColourPrinter extends Printer {
        void print(String colour) {}

        void calibrate() {
            Runnable step = () -> {};
            step.run();
        }
    }

    private final ColourPrinter printer = new ColourPrinter();
    private final Callback<Object> noteParameters =
            call -> log.add(Arrays.toString(((Method) call.member()).getParameterTypes()));

    private void printEveryWay() {
        printer.print();
        printer.print(1);
        printer.print(Integer.valueOf(1));
        printer.print("red");
    }

    @Test
    void methodSelectsEveryOverloadOfThatNameInheritedOnesToo() {
        Hooks.on(printer).method("print").before(noteParameters);

        printEveryWay();
        printer.flush();

        assertThat(log).containsExactly("[]", "[int]", "[class java.lang.Integer]", "[class java.lang.String]");
    }

    @Test
    void methodLeavesOutAnOverloadThatOnlyASubtypeDeclares() {
        Hooks.onAll(Printer.class).method("print").before(noteParameters);

        printer.print("red");
        printer.print();

        assertThat(log).containsExactly("[]");
    }

    @Test
    void withParametersKeepsTheOverloadWithExactlyThoseTypes() {
        Hooks.on(printer).method("print").withParameters(int.class).before(noteParameters);

        printEveryWay();

        assertThat(log).containsExactly("[int]");
    }

    @Test
    void withNoParametersKeepsTheOverloadThatTakesNone() {
        Hooks.on(printer).method("print").withParameters().before(noteParameters);

        printEveryWay();

        assertThat(log).containsExactly("[]");
    }

    @Test
    void withParametersNarrowsAllMethodsToo() {
        Hooks.on(printer).allMethods().withParameters(String.class).before(noteParameters);

        printEveryWay();

        assertThat(log).containsExactly("[class java.lang.String]");
    }

    @Test
    void methodsSelectsWhatTheFilterAccepts() {
        Hooks.on(printer)
                .methods(method -> Modifier.isPublic(method.getModifiers()))
                .before(noteName());

        printEveryWay();
        printer.flush();

        assertThat(log).containsExactly("flush");
    }

    @Test
    void theFilterIsNotAskedOnEveryCall() {
        AtomicInteger asked = new AtomicInteger();
        Hooks.on(printer).methods(method -> asked.incrementAndGet() > 0).before(noteName());
        printer.flush();
        int afterFirstCall = asked.get();

        printer.flush();

        assertThat(log).hasSize(2);
        assertThat(asked).hasValue(afterFirstCall);
    }

    @Test
    void allMethodsOfAClassTakesInPrivateStaticAndSubtypeMethodsButNoLambdaBodyOrConstructor() {
        Hooks.onAll(Printer.class).allMethods().before(noteName());

        ColourPrinter made = new ColourPrinter();
        ((Printer) made).jam();
        Printer.reset();
        made.calibrate();

        assertThat(log).containsExactly("jam", "reset", "calibrate");
    }

    @Test
    void allMethodsOfAnObjectLeavesStaticMethodsAlone() {
        Hooks.on(printer).allMethods().before(noteName());

        Printer.reset();
        printer.flush();

        assertThat(log).containsExactly("flush");
    }

    @Test
    void allMethodsCoversEveryMethodOfASubclassLoadedLater() throws Exception {
        Hooks.onAll(Square.class).allMethods().before(noteName());

        new LateLoader().create("Tile").describe();

        assertThat(log).containsExactly("describe", "area", "glaze");
    }

    @Test
    void aSelectionIsImmutableAndEachModifierReturnsANewOne() {
        Selection<ColourPrinter> print = Hooks.on(printer).method("print");
        List<Selection<ColourPrinter>> modified = List.of(
                print.withParameters(),
                print.when(call -> false),
                print.once(),
                print.priority(9),
                print.onThisThread(),
                print.logFailures());
        print.before(note("plain"));

        printEveryWay();

        assertThat(modified).doesNotContain(print);
        assertThat(log).hasSize(4);
    }
}
