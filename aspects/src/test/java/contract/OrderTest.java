package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import dev.hookweave.MethodDisabledException;
import dev.hookweave.Selection;
import fixtures.Greeter;
import fixtures.Shape;
import fixtures.Square;
import org.junit.jupiter.api.Test;

/** The order of one call. */
class OrderTest extends Scenario {
    private final Greeter greeter = new Greeter(log);
    private final Selection<Greeter> object = Hooks.on(greeter).allMethods();
    private final Selection<Greeter> all = Hooks.onAll(Greeter.class).allMethods();
    private final RuntimeException failure = new IllegalStateException();

    private void hookEveryStepLastFirst() {
        object.error(thrown -> log.add("error"));
        object.result(value -> log.add("result"));
        object.after(note("after"));
        object.replace(wrap("replace"));
        object.around(wrap("around"));
        object.before(note("before"));
    }

    @Test
    void aDisabledMethodThrowsAtOnceAndNoCallbackRuns() {
        hookEveryStepLastFirst();
        all.priority(-9).disable("closed");

        assertThatThrownBy(greeter::wave).isInstanceOf(MethodDisabledException.class);
        assertThat(log).isEmpty();
    }

    @Test
    void stepsRunAsBeforeAroundReplaceAfterResult() {
        hookEveryStepLastFirst();

        greeter.greet("you");

        assertThat(log)
                .containsExactly("before", "around(", "replace(", "body", ")replace", ")around", "after", "result");
    }

    @Test
    void anExceptionFromTheBodyRunsErrorCallbacksOnly() {
        hookEveryStepLastFirst();

        assertThatThrownBy(() -> greeter.fail(failure)).isSameAs(failure);
        assertThat(log).containsExactly("before", "around(", "replace(", "body", "error");
    }

    @Test
    void withinAStepPriorityComesFirstThenTheObjectThenRegistration() {
        all.before(note("class 1"));
        object.priority(-1).before(note("low object"));
        object.before(note("object 1"));
        all.before(note("class 2"));
        object.before(note("object 2"));
        all.priority(1).before(note("high class"));

        greeter.wave();

        assertThat(log)
                .containsExactly("high class", "object 1", "object 2", "class 1", "class 2", "low object", "body");
    }

    @Test
    void theAroundWithTheHighestPriorityAndThenTheFirstIsOutermost() {
        object.priority(Integer.MIN_VALUE).around(wrap("low"));
        object.around(wrap("first"));
        object.around(wrap("second"));
        object.priority(Integer.MAX_VALUE).around(wrap("high"));

        greeter.wave();

        assertThat(log)
                .containsExactly("high(", "first(", "second(", "low(", "body", ")low", ")second", ")first", ")high");
    }

    @Test
    void theDefaultPriorityIsZero() {
        object.priority(0).before(note("1"));
        object.before(note("2"));
        object.priority(0).before(note("3"));

        greeter.wave();

        assertThat(log).containsExactly("1", "2", "3", "body");
    }

    @Test
    void priorityDoesNotReachAcrossSteps() {
        object.priority(9).around(wrap("around"));
        object.priority(9).result(value -> log.add("result"));
        object.priority(-9).before(note("before"));
        object.priority(-9).after(note("after"));

        greeter.wave();

        assertThat(log).containsExactly("before", "around(", "body", ")around", "after", "result");
    }

    @Test
    void afterIsNotReversed() {
        all.after(note("class"));
        object.after(note("first"), note("second"));
        object.priority(1).after(note("high"));

        greeter.wave();

        assertThat(log).containsExactly("body", "high", "first", "second", "class");
    }

    @Test
    void classWideHooksOfAnyKindRunInOrderOfRegistration() {
        Hooks.onAll(Square.class).method("area").before(note("1"));
        Hooks.matching("execution(* fixtures.Square.area())").before(note("2"));
        Hooks.onAll(Shape.class).method("area").before(note("3"));
        Hooks.onAll(Square.class).allMethods().before(note("4"));

        new Square().area();

        assertThat(log).containsExactly("1", "2", "3", "4");
    }
}
