package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Behavior;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class InsideTest extends Scenario {
    private final Office office = new Office();
    private final Selection<Office> meet = Hooks.on(office).method("meet");
    private final Selection<Office> print = Hooks.on(office).method("print").withParameters(String.class);

    @Test
    void aHookFiresOnlyWhileTheOuterCallRunsAtAnyDepth() {
        print.inside(meet).result(log::add);

        office.print("before");
        office.meet(() -> office.print("direct") + office.lunch(() -> office.print("deep")));
        office.lunch(() -> office.print("after"));

        assertThat(log).containsExactly("direct", "deep");
    }

    @Test
    void aCallIsNotInsideItself() {
        meet.inside(meet).around(call -> "[" + call.proceed() + "]");

        assertThat(office.meet(() -> "a" + office.meet(() -> "b" + office.meet(() -> "c"))))
                .isEqualTo("a[b[c]]");
    }

    @Test
    void theExitOfACallIsNotInsideItEither() {
        meet.inside(meet).result(log::add);

        office.meet(() -> "outer " + office.meet(() -> "inner"));

        assertThat(log).containsExactly("inner");
    }

    @Test
    void theOuterSelectionsTargetAndConditionsCount() {
        Supplier<String> chosen = () -> office.print("chosen");
        print.inside(meet.when(call -> call.arg(0) == chosen)).result(log::add);

        new Office().meet(chosen);
        office.meet(() -> office.print("another agenda"));
        office.meet(chosen);

        assertThat(log).containsExactly("chosen");
    }

    @Test
    void everyInsideOfASelectionMustHold() {
        print.inside(meet).inside(Hooks.on(office).method("lunch")).result(log::add);

        office.meet(() -> office.print("meeting"));
        office.lunch(() -> office.print("lunch"));
        office.lunch(() -> office.meet(() -> office.print("both")));

        assertThat(log).containsExactly("both");
    }

    @Test
    void theOuterSelectionMayItselfBeInsideAnother() {
        print.inside(meet.inside(Hooks.on(office).method("lunch"))).result(log::add);

        office.meet(() -> office.lunch(() -> office.print("lunch in a meeting")));
        office.lunch(() -> office.meet(() -> office.print("meeting at lunch")));

        assertThat(log).containsExactly("meeting at lunch");
    }

    @Test
    void theOuterSelectionMayBeAPointcut() {
        print.inside(Hooks.matching("execution(* contract.Office.lunch(..))")).result(log::add);

        office.meet(() -> office.print("meeting"));
        new Office().lunch(() -> office.print("lunch"));

        assertThat(log).containsExactly("lunch");
    }

    @Test
    void anotherThreadIsNotInside() {
        print.inside(meet).result(log::add);

        office.meet(() ->
                CompletableFuture.supplyAsync(() -> office.print("elsewhere"), task -> new Thread(task).start())
                                .join()
                        + office.print("here"));

        assertThat(log).containsExactly("here");
    }

    @Test
    void theScopeEndsWhenTheOuterCallThrowsButNotWhenANestedOneEnds() {
        print.inside(meet).result(log::add);

        assertThatThrownBy(() -> office.meet(() -> office.meet(() -> "") + office.print("still") + office.fail()))
                .hasMessage("jammed");
        office.print("afterwards");

        assertThat(log).containsExactly("still");
    }

    @Test
    void theScopeHoldsWhateverHooksTheOuterMethodHas() {
        meet.around(call -> call.proceed() + " " + call.proceed());
        meet.seal();
        print.inside(meet).replace(call -> "inside");

        assertThat(office.meet(office::print)).isEqualTo("inside inside");
        assertThat(office.print()).isEqualTo("page");
    }

    @Test
    void callsOutsideDoNotCount() {
        Hook hook = print.inside(meet).once().result(log::add);

        office.print("outside");
        office.meet(() -> office.print("first") + office.print("second"));

        assertThat(log).containsExactly("first");
        assertThat(hook.isActive()).isFalse();
        assertThat(hooksOfThisTest()).isEmpty();
    }

    @Test
    void hooksThatShareAnOuterSelectionComeOffOneByOneAndLeaveNothing() {
        String untouched = meet.explain();
        Hook first = print.inside(meet).before(note("first"));
        Hook second = print.inside(meet).before(note("second"));
        assertThat(hooksOfThisTest()).hasSize(2);

        first.close();
        office.meet(office::print);
        second.close();
        office.meet(office::print);

        assertThat(log).containsExactly("second");
        assertThat(meet.explain()).isEqualTo(untouched);
    }

    @Test
    void theSameCallbackInsideTheSameSelectionRunsOnce() {
        Callback<Object> callback = note("ran");
        print.inside(meet).before(callback);
        print.inside(meet).before(callback);

        office.meet(office::print);

        assertThat(log).containsExactly("ran");
    }

    @Test
    void aBehaviorCanUseIt() {
        Behavior<Office> discreet = Behavior.of(
                Office.class,
                "discreet",
                target -> target.method("print").inside(target.method("meet")).replace(call -> "secret"));

        Hooks.on(office).become(discreet);
        assertThat(office.meet(office::print) + office.print()).isEqualTo("secretpage");
        Hooks.on(office).become(Behavior.original());
        assertThat(office.meet(office::print)).isEqualTo("page");
    }

    @Test
    void anOuterSelectionThatCouldNeverRunIsRefused() {
        assertRefusal(() -> print.inside(Hooks.on(office).method("meat")).before(note("never")))
                .contains("meat");
        assertThat(hooksOfThisTest()).isEmpty();
    }
}
