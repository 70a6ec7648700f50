package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Behavior;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.Cart;
import fixtures.excluded.Unwoven;
import fixtures.fields.Thermostat;
import fixtures.inherited.Settings;
import java.time.Duration;
import java.util.List;
import org.assertj.core.data.Index;
import org.junit.jupiter.api.Test;

class ExplainTest extends Scenario {
    static class Device {
        native int probe();

        int poll() {
            return 1;
        }
    }

    private final Cart cart = new Cart();
    private final Selection<Cart> total = Hooks.on(cart).method("total");

    private static String lineWith(String text, String word) {
        List<String> lines = text.lines().filter(line -> line.contains(word)).toList();
        assertThat(lines).as("lines with '%s' in:%n%s", word, text).hasSize(1);
        return lines.get(0);
    }

    @Test
    void aWovenClassSaysSoAndWhy() {
        assertThat(Hooks.explain(Cart.class))
                .contains("fixtures.Cart", "woven", "director")
                .doesNotContain("not woven");
    }

    @Test
    void aClassNamesTheOptionThatWoveIt() {
        assertThat(Hooks.explain(Thermostat.class)).contains("fields=fixtures.fields");
        assertThat(Hooks.explain(Settings.class)).contains("inherited=fixtures.inherited");
    }

    @Test
    void aClassThatIsNotWovenSaysSoAndWhy() {
        assertThat(Hooks.explain(Unwoven.class)).contains("not woven", "exclude=fixtures.excluded");
    }

    @Test
    void aClassOfALibraryOrTheJdkSaysThatItIsWovenOnDemand() {
        assertThat(Hooks.explain(Index.class)).contains("woven when a hook reaches it", "not your own code", "library");
        assertThat(Hooks.explain(Duration.class)).contains("woven when a hook reaches it", "not your own code", "JDK");
    }

    @Test
    void aClassListsEachMethodThatCannotBeHookedInItsOwnCodeAndWhy() {
        assertThat(lineWith(Hooks.explain(Device.class), "probe")).contains("native");
    }

    @Test
    void aSelectionListsItsMethodsAndNoOthers() {
        String text = Hooks.on(cart)
                .methods(method -> method.getName().startsWith("add"))
                .explain();

        assertThat(text).contains("add(String, int)", "addPair(String)").doesNotContain("total", "$");
    }

    @Test
    void aSelectionListsTheMethodsThatItPassesOver() {
        String text = Hooks.onAll(Device.class).allMethods().explain();

        assertThat(text).contains("poll", "probe");
        assertThat(lineWith(text, "hashCode")).contains("native");
    }

    @Test
    void aPointcutListsTheMethodsThatItMatchesAndPassesOver() {
        new Device().poll();

        String text =
                Hooks.matching("execution(* contract.ExplainTest.Device.*(..))").explain();

        assertThat(text).contains("poll", "probe", "native");
    }

    @Test
    void aHookIsShownWithStepPriorityGroupFileAndLine() {
        Selection<Cart> audited =
                new HookGroup("audit").on(cart).method("total").priority(73);
        String place = linesBelow(1);
        audited.after(note("a"));

        assertThat(lineWith(total.explain(), "audit")).contains("after", "73");
        assertThat(total.explain()).containsSubsequence("audit", place);
    }

    @Test
    void twoDisablesThroughOneSelectionAreEachShownWithTheirOwnLine() {
        String first = linesBelow(1);
        total.disable("one reason");
        String second = linesBelow(1);
        total.disable("another reason");

        assertThat(total.explain()).containsSubsequence(first, second);
    }

    @Test
    void hooksAreShownInRunningOrder() {
        new HookGroup("sixth").on(cart).method("total").result(log::add);
        new HookGroup("fifth").on(cart).method("total").after(note("a"));
        new HookGroup("fourth").on(cart).method("total").around(wrap("a"));
        new HookGroup("third").onAll(Cart.class).allMethods().before(note("a"));
        new HookGroup("second").on(cart).method("total").before(note("a"));
        new HookGroup("foremost").matching("execution(* total())").priority(1).before(note("a"));

        assertThat(total.explain()).containsSubsequence("foremost", "second", "third", "fourth", "fifth", "sixth");
    }

    @Test
    void aBehaviorAndASealAreShownByName() {
        Hooks.on(cart)
                .become(Behavior.of(
                        Cart.class, "overflowing", it -> it.method("total").replace(call -> 99)));
        new HookGroup("billing").onAll(Cart.class).method("total").seal();

        assertThat(lineWith(total.explain(), "overflowing")).contains("replace");
        assertThat(lineWith(total.explain(), "billing")).contains("seal");
    }

    @Test
    void closedHooksAndThoseOfOtherObjectsAreNotShown() {
        Cart other = new Cart();
        new HookGroup("elsewhere").on(other).method("total").before(note("a"));
        new HookGroup("bygone").on(cart).method("total").before(note("a")).close();

        assertThat(total.explain()).contains("total").doesNotContain("elsewhere", "bygone");
    }

    @Test
    void explainingRunsNoCallbackAndUsesUpNothing() {
        Hook hook = total.once().when(call -> log.add("tested")).before(note("ran"));

        assertThat(total.explain()).contains("once");
        assertThat(hook.isActive()).isTrue();
        assertThat(log).isEmpty();
    }

    interface Job {
        void run();

        default void retry() {}
    }

    @Test
    void aSelectionOnAnInterfaceSaysWhereLambdasImplementIt() {
        Job lambda = () -> {};
        lambda.run();

        assertThat(Hooks.onAll(Job.class).method("run").explain())
                .contains("Passed over:", "lambdas and method references in contract.ExplainTest");
        assertThat(Hooks.onAll(Job.class).method("retry").explain()).doesNotContain("lambdas");
    }

    static class Initialised {
        static final long LOADED = System.nanoTime();

        void work() {}
    }

    @Test
    void aStaticInitialiserIsNotMistakenForAnAbsentClass() {
        try (Output output = new Output()) {
            String text = Hooks.onAll(Initialised.class).methods(method -> true).explain();

            assertThat(text).contains("work()");
            assertThat(output.warnings()).isEmpty();
        }
    }
}
