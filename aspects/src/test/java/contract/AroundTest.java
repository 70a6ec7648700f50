package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Call;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import fixtures.Greeter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AroundTest extends Scenario {
    private final Greeter greeter = new Greeter(log);
    private final Selection<Greeter> greet = Hooks.on(greeter).method("greet");

    @Test
    void theCallerAndAfterGetWhatTheInterceptorReturns() {
        greet.around(call -> call.proceed() + "!");
        greet.after(call -> log.add(call.result()));

        assertThat(greeter.greet("you")).isEqualTo("hello you!");
        assertThat(log).containsExactly("body", "hello you!");
    }

    @Test
    void proceedWithChangesTheArgumentsFurtherInOnly() {
        greet.around(call -> call.proceedWith("them") + " for " + call.arg(0));
        greet.around(call -> call.arg(0) + ": " + call.proceed());

        assertThat(greeter.greet("you")).isEqualTo("them: hello them for you");
    }

    @Test
    void proceedAfterProceedWithUsesTheOriginalArguments() {
        greet.around(call -> call.proceedWith("them") + ", " + call.proceed());

        assertThat(greeter.greet("you")).isEqualTo("hello them, hello you");
    }

    @Test
    void proceedWithDoesNotKeepTheCallersArray() {
        List<Call<Greeter>> kept = new ArrayList<>();
        Object[] arguments = {"them"};
        greet.around(call -> call.proceedWith(arguments));
        greet.around(call -> kept.add(call) ? call.proceed() : null);

        greeter.greet("you");
        arguments[0] = "changed";

        assertThat(kept.get(0).args()).containsExactly("them");
    }

    @Test
    void proceedMayBeCalledNever() {
        greet.around(call -> "skipped");
        greet.around(wrap("inner"));

        assertThat(greeter.greet("you")).isEqualTo("skipped");
        assertThat(log).isEmpty();
    }

    @Test
    void proceedMayBeCalledTwice() {
        greet.before(note("before"));
        greet.around(call -> call.proceed() + ", " + call.proceed());
        greet.around(wrap("inner"));

        assertThat(greeter.greet("you")).isEqualTo("hello you, hello you");
        assertThat(log).containsExactly("before", "inner(", "body", ")inner", "inner(", "body", ")inner");
    }

    @Test
    void proceedMayBeCalledLaterOnAnotherThread() throws Exception {
        List<Invocation<Greeter>> kept = new ArrayList<>();
        greet.around(call -> kept.add(call) ? "later" : null);
        greet.around(wrap("inner"));
        greeter.greet("you");
        greeter.greet("them");
        closeHooks();

        assertThat(Threads.elsewhere(() -> Threads.proceed(kept.get(0)))).isEqualTo("hello you");
        assertThat(log).containsExactly("inner(", "body", ")inner");
    }

    @Test
    void anInterceptorThatRecoversMakesTheCallAReturn() {
        Selection<Greeter> fail = Hooks.on(greeter).method("fail");
        fail.error(log::add);
        fail.result(log::add);
        fail.around(call -> {
            try {
                return call.proceed();
            } catch (IllegalStateException e) {
                return "recovered";
            }
        });

        assertThat(greeter.fail(new IllegalStateException())).isEqualTo("recovered");
        assertThat(log).containsExactly("body", "recovered");
    }

    @Test
    void proceedGivesNullForVoid() {
        Hooks.on(greeter).method("wave").around(call -> {
            log.add(call.proceed());
            return null;
        });

        greeter.wave();

        assertThat(log).containsExactly("body", null);
    }
}
