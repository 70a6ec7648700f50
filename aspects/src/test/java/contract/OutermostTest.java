package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class OutermostTest extends Scenario {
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
