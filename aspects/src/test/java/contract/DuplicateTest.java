package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Behavior;
import dev.hookweave.Callback;
import dev.hookweave.Condition;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.Sink;
import fixtures.Cart;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A target with many hooks finds duplicates through an index, so each rule is checked beside none and beside many. */
@ParameterizedClass
@ValueSource(ints = {0, 7, 40})
class DuplicateTest extends Scenario {
    private final Cart cart = new Cart();
    private final Selection<Cart> total = Hooks.on(cart).method("total");
    private final Callback<Object> callback = note("ran");

    DuplicateTest(int otherHooks) {
        for (int i = 0; i < otherHooks; i++) {
            Hooks.on(cart).method("items").before(note("items"));
            Hooks.onAll(Cart.class).method("items").before(note("items"));
        }
    }

    private int runsOfOneCall() {
        log.clear();
        cart.total();
        return log.size();
    }

    @Test
    void aCallbackRegisteredTwiceOnAClassOrPointcutRunsOnceEach() {
        for (int i = 0; i < 2; i++) {
            Hooks.onAll(Cart.class).method("total").before(callback);
            Hooks.matching("execution(* fixtures.Cart.total())").after(callback);
        }

        assertThat(runsOfOneCall()).isEqualTo(2);
    }

    @Test
    void aCallbackGivenTwiceInOneRegistrationRunsOnce() {
        total.before(callback, note("other"), callback);

        cart.total();

        assertThat(log).containsExactly("ran", "other");
    }

    @Test
    void aCallbackRegisteredTwiceRunsOnceInThePlaceOfTheFirstRegistration() {
        total.before(callback, note("other"));
        Hooks.on(cart).method("total").before(callback);

        cart.total();

        assertThat(log).containsExactly("ran", "other");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void closingEitherHandleRemovesADuplicate(int closed) {
        List<Hook> handles = List.of(total.before(callback), total.before(callback));

        handles.get(closed).close();

        assertThat(runsOfOneCall()).isZero();
        assertThat(handles).noneMatch(Hook::isActive);
    }

    @Test
    void anotherTargetIsNoDuplicate() {
        total.before(callback);
        Hooks.onAll(Cart.class).method("total").before(callback);

        assertThat(runsOfOneCall()).isEqualTo(2);
    }

    @Test
    void anotherStepIsNoDuplicate() {
        total.before(callback);
        total.after(callback);

        assertThat(runsOfOneCall()).isEqualTo(2);
    }

    @Test
    void anotherOwnerIsNoDuplicateEvenUnderTheSameName() {
        total.before(callback);
        new HookGroup("twin").on(cart).method("total").before(callback);
        new HookGroup("twin").on(cart).method("total").before(callback);
        Hooks.on(cart)
                .become(Behavior.of(Cart.class, "twin", it -> it.method("total").before(callback)));

        assertThat(runsOfOneCall()).isEqualTo(4);
    }

    @Test
    void otherModifiersAreNoDuplicate() {
        total.before(callback);
        total.priority(1).before(callback);
        total.once().before(callback);
        total.onThisThread().before(callback);
        total.logFailures().before(callback);
        total.when(call -> true).before(callback);

        assertThat(runsOfOneCall()).isEqualTo(6);
    }

    @Test
    void theSameModifiersInAnotherOrderAreADuplicate() {
        Condition<Object> always = call -> true;
        total.priority(1).when(always).onThisThread().before(callback);
        total.onThisThread().when(always).priority(1).before(callback);

        assertThat(runsOfOneCall()).isOne();
    }

    @Test
    void oneCallbackUnderManyConditionsIsAsManyHooks() {
        List<Selection<Cart>> selections = IntStream.range(0, 100)
                .mapToObj(number -> total.when(call -> number >= 0))
                .toList();
        selections.forEach(selection -> selection.before(callback));
        List<Hook> again =
                selections.stream().map(selection -> selection.before(callback)).toList();
        assertThat(runsOfOneCall()).isEqualTo(100);

        for (int i = 0; i < 100; i += 2) {
            again.get(i).close();
        }
        assertThat(runsOfOneCall()).isEqualTo(50);

        selections.forEach(selection -> selection.before(callback));
        assertThat(runsOfOneCall()).isEqualTo(100);

        total.remove(callback);
        assertThat(runsOfOneCall()).isZero();
    }

    @Test
    void eachEvaluationOfAMethodReferenceIsANewCallback() {
        total.result(log::add);
        total.result(log::add);
        total.remove((Sink<Object>) log::add);

        assertThat(runsOfOneCall()).isEqualTo(2);
    }
}
