package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Weaving a method adds no member, so no name of the user's is in its way. */
class NameClashTest extends Scenario {
    static class MethodClash {
        int work() {
            return 1;
        }

        int original$work() {
            return 2;
        }
    }

    static class FieldClash {
        Object $hookweave = "mine";

        int work() {
            return 1;
        }
    }

    @Test
    void aMethodWithANameThatAWeaverMightUseIsAMethodLikeAnyOther() {
        MethodClash object = new MethodClash();
        Hooks.on(object).allMethods().around(call -> 10 * (int) call.proceed());

        assertThat(List.of(object.work(), object.original$work())).containsExactly(10, 20);
    }

    @Test
    void aFieldWithSuchANameKeepsItsValue() {
        FieldClash object = new FieldClash();
        Hooks.on(object).method("work").replace(call -> 5);

        assertThat(List.of(object.work(), object.$hookweave)).containsExactly(5, "mine");
    }
}
