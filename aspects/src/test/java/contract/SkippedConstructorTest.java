package contract;

import static org.assertj.core.api.Assertions.assertThat;

import contract.ConstructorTest.Account;
import contract.ConstructorTest.Coin;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.opentest4j.FileInfo;

/** A replacement skips any constructor outside the JDK, also one into which nothing can proceed. */
class SkippedConstructorTest extends Scenario {
    private final Selection<Coin> coins = Hooks.onAll(Coin.class).constructors();

    @Test
    void aConstructorThatSetsFinalFieldsIsSkippedBetweenItsObservers() {
        coins.before(note("before"));
        coins.replaceVoid(call -> log.add(call.arg(0)));
        coins.after(note("after"));
        coins.always(note("always"));

        assertThat(new Coin(-1).cents).isZero();
        assertThat(log).containsExactly("before", -1, "after", "always");
    }

    @Test
    void aLibrarysConstructorIsSkipped() {
        Hooks.onAll(FileInfo.class).constructors().replaceVoid(note("skipped"));

        assertThat(new FileInfo("", new byte[0]).getPath()).isNull();
        assertThat(log).containsExactly("skipped");
    }

    @Test
    void aCallThatNoReplacementAdmitsRunsTheBody() {
        coins.when(call -> call.arg(0, int.class) > 5).outermost().times(2).replaceVoid(note("skipped"));
        coins.after(call -> log.add(call.self().cents));

        for (int cents : new int[] {1, 7, 2, 8, 9}) {
            new Coin(cents);
        }

        assertThat(log).containsExactly(1, "skipped", 0, 2, "skipped", 0, 9);
    }

    @Test
    void proceedingThereThrowsWithTheCauseAndErrorHooksSeeIt() {
        coins.replace(Invocation::proceed);
        coins.error(failure -> log.add("error"));

        assertRefusal(() -> new Coin(1)).contains("final field cents", "when(...)", "SkippedConstructorTest.java");
        assertThat(log).containsExactly("error");
    }

    @Test
    void returningAnotherObjectThrowsAndNamesCreations() {
        Coin coin = new Coin(1);
        Account account = new Account();
        coins.replace(call -> coin);
        Hooks.onAll(Account.class).constructors().around(call -> account);

        assertRefusal(() -> new Coin(2)).contains("creations()");
        assertRefusal(() -> new Account("ada")).contains("creations()");
    }

    @Test
    void returningTheNewObjectItselfIsAllowed() {
        coins.replace(Invocation::self);

        assertThat(new Coin(2).cents).isZero();
    }

    @Test
    void aConstructorOfTheJdkIsNotSkipped() {
        assertRefusal(() -> Hooks.onAll(StringJoiner.class).constructors().replaceVoid(note("never")))
                .contains("JDK", "before");
    }
}
