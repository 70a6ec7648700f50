package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class OutermostTest extends Scenario {
    static class Desk {
        String parts;

        Desk(String parts) {
            this.parts = parts;
        }

        Desk() {
            this("top");
            parts += ", legs";
        }

        Desk(int drawers) {
            this();
            parts += ", " + drawers + " drawers";
        }
    }

    private final Office office = new Office();
    private final Selection<Office> print = Hooks.on(office).method("print").outermost();
    private final Selection<Office> meet = Hooks.on(office).method("meet").outermost();

    @Test
    void overloadsThatDelegateFireOnce() {
        print.around(call -> call.proceed() + "!");

        assertThat(office.print()).isEqualTo("page!");
        assertThat(office.print("text")).isEqualTo("text!");
    }

    @Test
    void everyStepFiresForTheOutermostCallOnly() {
        meet.before(note("before"));
        meet.around(wrap("around"));
        meet.after(note("after"));
        meet.result(log::add);
        meet.always(note("always"));

        office.meet(() -> "a" + office.lunch(() -> office.meet(() -> "b")) + office.meet(() -> "c"));

        assertThat(log).containsExactly("before", "around(", ")around", "after", "abc", "always");
    }

    @Test
    void anExceptionIsSeenOnceAndEndsTheScope() {
        meet.error(failure -> log.add(failure.getMessage()));

        for (int round = 0; round < 2; round++) {
            assertThatThrownBy(() -> office.meet(() -> office.meet(office::fail)))
                    .hasMessage("jammed");
        }

        assertThat(log).containsExactly("jammed", "jammed");
    }

    @Test
    void aCallOfAnotherObjectIsACallOfTheSelectionOnlyIfTheTargetIsTheClass() {
        meet.result(result -> log.add("object " + result));
        Hooks.onAll(Office.class).method("meet").outermost().result(result -> log.add("class " + result));

        new Office().meet(() -> "outer " + office.meet(() -> "inner"));

        assertThat(log).containsExactly("object inner", "class outer inner");
    }

    @Test
    void eachThreadHasItsOwnOutermostCall() {
        meet.result(log::add);

        office.meet(() -> "here, "
                + CompletableFuture.supplyAsync(() -> office.meet(() -> "there"), task -> new Thread(task).start())
                        .join());

        assertThat(log).containsExactly("there", "here, there");
    }

    @Test
    void nestedCallsDoNotCountAndStayNestedUnderASkippedCall() {
        print.skip(1).times(2).before(call -> log.add(call.args()));

        office.print();
        office.print();
        office.print("third");
        office.print("fourth");

        assertThat(log).containsExactly(List.of(), List.of("third"));
    }

    @Test
    void aCallThatAConditionRejectsIsNoCallOfTheSelection() {
        print.when(call -> !call.args().isEmpty()).before(call -> log.add(call.args()));

        office.print();

        assertThat(log).containsExactly(List.of("page"));
    }

    @Test
    void aConditionIsAskedOnceForACall() {
        AtomicInteger asked = new AtomicInteger();
        Hooks.on(office).method("meet").when(call -> false).replace(call -> "never");
        meet.when(call -> asked.incrementAndGet() % 2 == 0).always(call -> log.add(call.result()));

        for (String agenda : List.of("a", "b", "c", "d")) {
            office.meet(() -> agenda);
        }

        assertThat(log).containsExactly("b", "d");
        assertThat(asked).hasValue(4);
    }

    @Test
    void theConditionOfAnOuterSelectionIsAskedOnceToo() {
        AtomicInteger asked = new AtomicInteger();
        meet.inside(Hooks.on(office).method("lunch").when(call -> asked.incrementAndGet() == 1))
                .before(note("inside"));

        office.lunch(() -> office.meet(() -> office.meet(() -> "")));

        assertThat(log).containsExactly("inside");
        assertThat(asked).hasValue(1);
    }

    @Test
    void aConditionOnTheOutcomeFailsAloud() {
        meet.when(call -> call.failure() != null).always(note("failed"));

        assertRefusal(() -> office.meet(office::fail)).contains("when a call begins", "in the callback");
    }

    @Test
    void constructorsThatDelegateFireOnceOnTheFinishedObject() {
        Hooks.onAll(Desk.class).constructors().outermost().after(call -> log.add(call.self().parts));

        new Desk();
        new Desk("top");
        new Desk(2);

        assertThat(log).containsExactly("top, legs", "top", "top, legs, 2 drawers");
    }

    @Test
    void aConstructorIsOutermostUnderOneThatIsNotSelected() {
        Hooks.matching("execution(contract.OutermostTest.Desk.new(*))")
                .outermost()
                .after(call -> log.add(((Desk) call.self()).parts));

        new Desk();
        new Desk(2);

        assertThat(log).containsExactly("top", "top, legs, 2 drawers");
    }

    @Test
    void otherHooksStillFireForNestedCalls() {
        print.before(note("outermost"));
        Hooks.on(office).method("print").before(note("every"));

        office.print();

        assertThat(log).containsExactly("outermost", "every", "every");
    }

    @Test
    void aProceedOnAnotherThreadDoesNotFireTheNestedOverload() {
        print.around(call -> Threads.elsewhere(() -> Threads.proceed(call)) + "!");

        // The other thread's stack holds the body of print(), which is a call of this selection.
        assertThat(office.print()).isEqualTo("page!");
    }

    @Test
    void aBodyOnAnotherThreadCountsOnlyIfTheConditionAdmittedItsCall() {
        AtomicBoolean wanted = new AtomicBoolean(true);
        Hooks.on(office)
                .method("print")
                .withParameters()
                .replace(call -> Threads.elsewhere(() -> Threads.proceed(call)));
        print.when(call -> wanted.get() || !call.args().isEmpty())
                .before(call -> log.add(call.args().size()));

        office.print();
        wanted.set(false);
        office.print();

        assertThat(log).containsExactly(0, 1);
    }
}
