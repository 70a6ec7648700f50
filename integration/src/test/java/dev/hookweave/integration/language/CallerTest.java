package dev.hookweave.integration.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import java.lang.StackWalker.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A hooked method's body runs where it is. */
@ExtendWith(InWovenJvm.class)
class CallerTest {
    static final class Till {
        private final List<String> seen = new ArrayList<>();
        private final Logger logger = Logger.getAnonymousLogger();

        Till() {
            logger.setFilter(entry -> {
                seen.add("logged by " + entry.getSourceMethodName());
                return false;
            });
        }

        List<String> pay() {
            logger.log(Level.SEVERE, "paid");
            StackWalker walker = StackWalker.getInstance(Option.RETAIN_CLASS_REFERENCE);
            seen.add("called from " + walker.getCallerClass().getSimpleName());
            walker.walk(frames -> frames.limit(2).toList())
                    .forEach(frame -> seen.add(frame.getMethodName() + ":" + frame.getLineNumber()));
            return seen;
        }

        int sum(int to) {
            return to == 0 ? 0 : to + sum(to - 1);
        }
    }

    static final class Customer {
        static List<String> buy() {
            return new Till().pay();
        }
    }

    @Test
    void underObserversAMethodHasItsOwnCallerNameAndLines() {
        List<String> idle = Customer.buy();
        Selection<Till> pay = Hooks.onAll(Till.class).method("pay");

        List<String> calls = Calls.to(pay);
        assertThat(Customer.buy())
                .startsWith("logged by pay", "called from Customer")
                .isEqualTo(idle);

        pay.after(call -> calls.add("after"));
        pay.always(call -> calls.add("always"));
        assertThat(Customer.buy()).isEqualTo(idle);
        assertThat(calls).containsExactly("pay[]", "pay[]", "after", "always");
    }

    @Test
    void underAnAroundItKeepsItsNameAndLines() {
        List<String> idle = Customer.buy();

        Hooks.onAll(Till.class).method("pay").around(Invocation::proceed);

        assertThat(Customer.buy()).contains(idle.get(0), idle.get(2)).isNotEqualTo(idle);
    }

    @Test
    void aRecursionFiveHundredDeepReturnsUnderAnAroundAndUnderAnAfter() {
        Till till = new Till();
        int[] fired = {0};
        try (Hook hook = Hooks.on(till).method("sum").around(call -> {
            fired[0]++;
            return call.proceed();
        })) {
            assertThat(till.sum(500)).isEqualTo(125_250);
        }

        Hooks.on(till).method("sum").after(call -> fired[0]++);

        assertThat(till.sum(500)).isEqualTo(125_250);
        assertThat(fired[0]).isEqualTo(2 * 501);
    }
}
