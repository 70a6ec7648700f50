package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class NonReentrantTest extends Scenario {
    private final Office office = new Office();
    private final Selection<Office> all = Hooks.on(office).allMethods().nonReentrant();
    private final Selection<Office> print = Hooks.on(office).method("print").nonReentrant();

    @Test
    void callsThatTheCallbackMakesDoNotFireHoweverIndirect() {
        all.before(call -> log.add(office.meet(() -> office.print(call.member().getName()))));

        office.print("text");

        assertThat(log).containsExactly("print");
    }

    @Test
    void everyKindOfCallbackIsCovered() {
        List<Supplier<Hook>> steps = List.of(
                () -> print.after(call -> log.add(office.print("after"))),
                () -> print.result(result -> log.add(office.print("result"))),
                () -> print.always(call -> log.add(office.print("always"))),
                () -> print.around(call -> "" + log.add(office.print("around"))),
                () -> print.replace(call -> "" + log.add(office.print("replace"))),
                () -> print.when(call -> log.add(office.print("when"))).before(call -> {}));

        for (Supplier<Hook> step : steps) {
            Hook hook = step.get();
            office.print("text");
            hook.close();
        }

        assertThat(log).containsExactly("after", "result", "always", "around", "replace", "when");
    }

    @Test
    void callsThatTheBodyMakesStillFireAlsoUnderAnInterceptor() {
        print.around(call -> office.print("<") + call.proceed() + office.print(">"));

        assertThat(office.print()).isEqualTo("<<page>>");
    }

    @Test
    void callsThatTheBodyMakesStillFireUnderAReplacement() {
        print.replace(call -> office.print("<") + call.proceed() + office.print(">"));

        assertThat(office.print()).isEqualTo("<<page>>");
    }

    @Test
    void theCallbacksOfOneRegistrationAreOneHook() {
        print.before(call -> log.add(office.print("a")), call -> log.add(office.print("b")));

        office.print("text");

        assertThat(log).containsExactly("a", "b");
    }

    @Test
    void otherHooksFireForWhatTheCallbackCalls() {
        print.before(call -> office.print("from the callback"));
        Hooks.on(office).method("print").result(log::add);

        office.print("text");

        assertThat(log).containsExactly("from the callback", "text");
    }

    @Test
    void aCallbackThatThrowsFiresAgainForTheNextCall() {
        print.before(call -> {
            log.add(call.arg(0));
            office.fail();
        });

        assertThatThrownBy(() -> office.print("a")).hasMessage("jammed");
        assertThatThrownBy(() -> office.print("b")).hasMessage("jammed");

        assertThat(log).containsExactly("a", "b");
    }

    @Test
    void anotherThreadFiresWhileTheCallbackRuns() {
        print.before(call -> {
            log.add(call.arg(0));
            if (call.arg(0).equals("here")) {
                Threads.elsewhere(() -> office.print("there"));
            }
        });

        office.print("here");

        assertThat(log).containsExactly("here", "there");
    }

    @Test
    void theCallbacksOwnCallsDoNotCount() {
        print.times(2).before(call -> log.add(office.print(call.arg(0, String.class))));

        List.of("a", "b", "c").forEach(office::print);

        assertThat(log).containsExactly("a", "b");
    }
}
