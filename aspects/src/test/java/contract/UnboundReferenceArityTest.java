package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import fixtures.Arities;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The receiver takes the first place in every arity, through a group as through {@code Hooks}. */
class UnboundReferenceArityTest extends Scenario {
    private final Arities object = new Arities();
    private final HookGroup group = new HookGroup("arities");

    private String seen(Arities self, Object... arguments) {
        assertThat(self).isSameAs(object);
        log.add(Arrays.toString(arguments));
        return "replaced";
    }

    private void callAll() {
        object.v0();
        object.f0();
        object.v1("x");
        object.f1("x");
        object.v2("x", 2);
        object.f2("x", 2);
        object.v3("x", 2, 3L);
        object.f3("x", 2, 3L);
        object.v4("x", 2, 3L, 'y');
        object.f4("x", 2, 3L, 'y');
    }

    @Test
    void unboundReferencesHandOverTheReceiverAndThenTheArguments() {
        Hooks.of(Arities::v0).before(this::seen);
        Hooks.of(Arities::f0).replace(this::seen);
        Hooks.of(Arities::v1).before(this::seen);
        Hooks.of(Arities::f1).replace(this::seen);
        Hooks.of(Arities::v2).before(this::seen);
        Hooks.of(Arities::f2).replace(this::seen);
        Hooks.of(Arities::v3).before(this::seen);
        Hooks.of(Arities::f3).replace(this::seen);
        Hooks.of(Arities::v4).before(this::seen);
        Hooks.of(Arities::f4).replace(this::seen);

        callAll();

        assertThat(log)
                .containsExactly(
                        "[]",
                        "[]",
                        "[x]",
                        "[x]",
                        "[x, 2]",
                        "[x, 2]",
                        "[x, 2, 3]",
                        "[x, 2, 3]",
                        "[x, 2, 3, y]",
                        "[x, 2, 3, y]");
    }

    @Test
    void aGroupOwnsTheHooksOfAllTwelveOverloads() {
        group.of(object::v0).selection().before(noteName());
        group.of(object::f0).selection().before(noteName());
        group.of(object::v1).selection().before(noteName());
        group.of(object::f1).selection().before(noteName());
        group.of(object::v2).selection().before(noteName());
        group.of(object::f2).selection().before(noteName());
        group.of(object::v3).selection().before(noteName());
        group.of(object::f3).selection().before(noteName());
        group.of(object::v4).selection().before(noteName());
        group.of(object::f4).selection().before(noteName());
        group.of(object::v5).selection().before(noteName());
        group.of(object::f5).selection().before(noteName());
        callAll();
        assertThat(log).hasSize(10);
        assertThat(hooksOfThisTest()).hasSize(12);

        group.close();

        assertThat(hooksOfThisTest()).isEmpty();
    }
}
