package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Members that take the names that weaving needs are the simplest way to make the weaver stand back. */
class SkippedByWeaverTest extends Scenario {
    static class MethodClash {
        int work() {
            return 1;
        }

        int original$work() {
            return 2;
        }

        int rest() {
            return work();
        }
    }

    @Test
    void aMethodThatTheWeaverSkippedIsRefusedForThatReason() {
        assertRefusal(() -> Hooks.on(new MethodClash()).method("work").before(noteName()))
                .contains("work", "already uses a name");
    }

    @Test
    void allMethodsPassesOverASkippedMethodAndExplainListsIt() {
        MethodClash object = new MethodClash();
        Selection<MethodClash> all = Hooks.on(object).allMethods();
        all.before(noteName());

        assertThat(object.rest()).isOne();
        assertThat(log).containsExactly("rest");
        assertThat(List.of(all.explain(), Hooks.explain(MethodClash.class)))
                .allSatisfy(text -> assertThat(text).containsSubsequence("work()", "already uses a name"));
    }

    @Test
    void aClassThatCannotBeWovenLoadsWithItsOriginalBytesAndExplainSaysWhy() {
        class FieldClash {
            Object $hookweave = "mine";

            int work() {
                return 1;
            }
        }
        FieldClash object = new FieldClash();
        // Keeps the class out of the lambda's signature, which test discovery would load.
        Object untyped = object;

        assertThat(List.of(object.work(), object.$hookweave)).containsExactly(1, "mine");
        assertThat(FieldClash.class.getDeclaredMethods())
                .extracting(Method::getName)
                .containsExactly("work");
        assertThat(Hooks.explain(FieldClash.class)).contains("not woven", "$hookweave");
        assertRefusal(() -> Hooks.on(untyped).method("work").before(noteName())).contains("FieldClash", "$hookweave");
    }
}
