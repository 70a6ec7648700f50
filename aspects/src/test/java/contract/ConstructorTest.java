package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.MethodDisabledException;
import dev.hookweave.Selection;
import fixtures.Shape;
import fixtures.Square;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConstructorTest extends Scenario {
    static class Account {
        String owner = "nobody";

        Account() {
            this("anonymous");
        }

        Account(String owner) {
            if (owner.isEmpty()) {
                throw new IllegalArgumentException("no owner");
            }
            this.owner = owner;
        }
    }

    static class Savings extends Account {
        Savings(int rate) {
            super("saver");
        }
    }

    static class Coin {
        final int cents;

        Coin(int cents) {
            if (cents < 0) {
                throw new IllegalArgumentException("negative");
            }
            this.cents = cents;
        }
    }

    record Range(long from, long to) {}

    private final Selection<Account> named =
            Hooks.onAll(Account.class).constructors().withParameters(String.class);
    private final Selection<Coin> coins = Hooks.onAll(Coin.class).constructors();

    @Test
    void beforeSeesTheArgumentsAndAfterTheFinishedObject() throws Exception {
        named.before(call -> Collections.addAll(log, call.member(), call.arg(0)));
        named.after(call -> log.add(call.self().owner));

        new Account("ada");

        assertThat(log).containsExactly(Account.class.getDeclaredConstructor(String.class), "ada", "ada");
    }

    @Test
    void constructorsAreThoseThatTheTypeDeclaresEachFiringWhenItRuns() {
        Hooks.onAll(Account.class).constructors().after(call -> log.add(call.args()));

        new Account();
        new Savings(3);

        assertThat(log).containsExactly(List.of("anonymous"), List.of(), List.of("saver"));
    }

    @Test
    void aSubclassesConstructorHookRunsAfterSuper() {
        Hooks.onAll(Savings.class).constructors().before(call -> log.add(call.self().owner));

        new Savings(3);
        new Account("not savings");

        assertThat(log).containsExactly("saver");
    }

    @Test
    void aConstructorCanBeWrapped() {
        named.around(call -> call.proceedWith("dr " + call.arg(0)));

        assertThat(new Account("ada").owner).isEqualTo("dr ada");
    }

    @Test
    void aConstructorCanBeDisabled() {
        named.disable("no new accounts");

        assertThatThrownBy(() -> new Account("ada")).isInstanceOf(MethodDisabledException.class);
    }

    @Test
    void errorSeesAConstructorFail() {
        named.error(log::add);
        named.after(note("after"));

        Throwable thrown = catchThrowable(() -> new Account(""));

        assertThat(thrown).hasMessage("no owner");
        assertThat(log).containsExactly(thrown);
    }

    @Test
    void aConstructorHookCanHookTheNewObject() {
        Hooks.onAll(Square.class)
                .constructors()
                .once()
                .after(call -> Hooks.of(call.self()::area).replace(() -> 9));

        assertThat(List.of(new Square().area(), new Square().area())).containsExactly(9, 4);
    }

    @Test
    void beforeAndAfterWorkOnAConstructorThatSetsFinalFields() {
        coins.before(call -> log.add(call.arg(0) + " " + call.self().cents));
        coins.after(call -> log.add(call.arg(0) + " " + call.self().cents));
        Hooks.onAll(Range.class).constructors().after(noteSelf());

        new Coin(5);
        Range range = new Range(1, 2);

        assertThat(log).containsExactly("5 0", "5 5", range);
    }

    @Test
    void wrappingAConstructorThatSetsFinalFieldsIsRefusedWithTheReason() {
        assertRefusal(() -> coins.around(Invocation::proceed)).contains("Coin", "final", "before", "after");
    }

    @Test
    void errorAndDisableWorkOnAConstructorThatSetsFinalFields() {
        coins.error(failure -> log.add(failure.getMessage()));
        assertThatThrownBy(() -> new Coin(-1)).hasMessage("negative");

        coins.disable("no more coins");

        assertThatThrownBy(() -> new Coin(1)).isInstanceOf(MethodDisabledException.class);
        assertThat(log).containsExactly("negative");
    }

    @Test
    void constructorsAreForClassTargetsOnly() {
        assertRefusal(() -> Hooks.on(new Account()).constructors().before(note("never")))
                .contains("onAll");
    }

    @Test
    void anInterfaceHasNoConstructorsToHook() {
        assertRefusal(() -> Hooks.onAll(Shape.class).constructors().before(note("never")))
                .contains("Shape");
    }
}
