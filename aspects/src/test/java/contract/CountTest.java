package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.Cart;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code times} and {@code skip}. */
class CountTest extends Scenario {
    private final Cart cart = new Cart();
    private final Selection<Cart> label = Hooks.on(cart).method("label");

    private void call(String... prefixes) {
        Stream.of(prefixes).forEach(cart::label);
    }

    @Test
    void timesFiresForThatManyCallsAndThenRemovesTheHook() {
        Hook hook = label.times(2).result(log::add);

        call("a");
        assertThat(hook.isActive()).isTrue();
        call("b");
        assertThat(hook.isActive()).isFalse();
        call("c");

        assertThat(log).containsExactly("a0", "b0");
        assertThat(hooksOfThisTest()).isEmpty();
    }

    @Test
    void skipPassesOverTheFirstCallsAndThenStays() {
        Hook hook = label.skip(2).result(log::add);

        call("a", "b", "c", "d");

        assertThat(log).containsExactly("c0", "d0");
        assertThat(hook.isActive()).isTrue();
    }

    @Test
    void skipComesBeforeTimesInWhicheverOrderTheyAreWritten() {
        label.skip(1).times(2).before(call -> log.add("one " + call.arg(0)));
        label.times(2).skip(1).before(call -> log.add("other " + call.arg(0)));

        call("a", "b", "c", "d");

        assertThat(log).containsExactly("one b", "other b", "one c", "other c");
    }

    @Test
    void onlyAdmittedCallsCount() throws Exception {
        label.skip(1)
                .times(1)
                .onThisThread()
                .when(call -> !call.arg(0).equals("no"))
                .result(log::add);

        Threads.elsewhere(() -> cart.label("elsewhere"));
        call("no", "skipped", "no", "fired", "late");

        assertThat(log).containsExactly("fired0");
    }

    @Test
    void eachRegistrationCountsForItselfAcrossAllItsReceiversAndMethods() {
        Selection<Cart> twice = Hooks.onAll(Cart.class).allMethods().times(2);
        twice.before(noteName());
        cart.total();
        twice.before(note("second"));

        new Cart().items();
        cart.total();
        cart.total();

        assertThat(log).containsExactly("total", "items", "second", "second");
    }

    @Test
    void askingWhatIsAvailableCountsNoCall() {
        label.skip(1).disable("later");

        Hooks.on(cart).available();

        assertThat(cart.label("a")).isEqualTo("a0");
    }

    @Test
    void theCountsAreExactUnderReentry() {
        label.times(3).around(call -> "(" + cart.label("") + ")");

        assertThat(cart.label("")).isEqualTo("(((0)))");
    }

    @Test
    void theCountsAreExactUnderRaces() throws Exception {
        AtomicInteger limited = new AtomicInteger();
        AtomicInteger late = new AtomicInteger();
        label.skip(3_000).times(5_000).before(call -> limited.incrementAndGet());
        label.skip(7_000).after(call -> late.incrementAndGet());

        Threads.race(
                4, () -> IntStream.range(0, 5_000).mapToObj(n -> cart.label("")).toList());

        assertThat(limited).hasValue(5_000);
        assertThat(late).hasValue(13_000);
    }

    @Test
    void onceIsTimesOneAndOtherCountsAreOtherHooks() {
        Callback<Object> callback = note("ran");
        label.once().before(callback);
        label.times(1).before(callback);
        label.times(2).before(callback);

        call("a");

        assertThat(log).containsExactly("ran", "ran");
    }

    @Test
    void theLargestCountsDoNotOverflow() {
        label.skip(Integer.MAX_VALUE).times(Integer.MAX_VALUE).before(note("never"));
        label.skip(1).times(Integer.MAX_VALUE).result(log::add);

        call("a", "b", "c");

        assertThat(log).containsExactly("b0", "c0");
    }

    @Test
    void aCountThatCouldNeverFireIsRefused() {
        assertRefusal(() -> label.times(0).before(note("never"))).contains("times");
        assertRefusal(() -> label.times(-1).before(note("never"))).contains("times");
        assertRefusal(() -> label.skip(-1).before(note("never"))).contains("skip");
    }

    @Test
    void explainShowsTheCounts() {
        label.skip(3).times(7).before(note("later"));

        assertThat(label.explain()).containsPattern("skip\\D*3").containsPattern("times\\D*7|7 times");
    }
}
