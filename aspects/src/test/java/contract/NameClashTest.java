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

    /** The names "aa" and "bB" have one hash code, and "guard" is the name that many guards link under. */
    static class HashClash {
        int aa() {
            return 1;
        }

        int bB() {
            return 2;
        }

        int guard() {
            return 3;
        }

        int other() {
            return 4;
        }
    }

    @Test
    void methodsThatAreWovenTogetherKeepTheirOwnHooksWhateverTheirNamesHashTo() {
        HashClash object = new HashClash();
        Hooks.on(object).allMethods().before(noteName());
        Hooks.on(object).method("bB").replace(call -> 20);

        assertThat(List.of(object.aa(), object.bB(), object.guard(), object.other()))
                .containsExactly(1, 20, 3, 4);
        assertThat(log).containsExactly("aa", "bB", "guard", "other");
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
