package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import fixtures.excluded.Unwoven;
import fixtures.excluded.UnwovenDial;
import org.junit.jupiter.api.Test;

/** Hierarchies in which only some classes are woven. */
class UnwovenRelativeTest extends Scenario {
    static class WovenChild extends Unwoven {
        int play() {
            return work() + 1;
        }
    }

    static class Overriding extends Unwoven {
        @Override
        public int work() {
            return super.work() + 1;
        }
    }

    @Test
    void aWovenClassUnderAnUnwovenOneCanBeHookedByObject() {
        WovenChild child = new WovenChild();
        Hooks.on(child).allMethods().result(log::add);

        child.play();

        assertThat(log).containsExactly(2);
    }

    @Test
    void aMethodInheritedFromAnUnwovenClassIsRefusedNamingThatClass() {
        assertRefusal(() -> Hooks.on(new WovenChild()).method("work").before(note("never")))
                .contains("work", "fixtures.excluded.Unwoven", "exclude=");
    }

    @Test
    void aWovenOverrideOfAnUnwovenMethodCanBeHooked() {
        Unwoven object = new Overriding();
        Hooks.of(object::work).result(log::add);

        object.work();

        assertThat(log).containsExactly(2);
    }

    @Test
    void anUnwovenObjectCanBeHookedOnWhatItInheritsFromAWovenClass() {
        UnwovenDial dial = new UnwovenDial();
        Hooks.on(dial).method("describe").result(log::add);

        dial.describe();

        assertThat(log).containsExactly("at 5");
    }

    @Test
    void anUnwovenOverrideOfAWovenMethodIsRefused() {
        assertRefusal(() -> Hooks.on(new UnwovenDial()).method("position").before(note("never")))
                .contains("UnwovenDial", "exclude=");
    }

    @Test
    void theAgentsOwnWeaverIsNeverWarnedOf() {
        Hooks.matching("execution(* fixtures.Cart.total())"); // Loads the weaver, whose classes are Comparable too.
        Class<?> comparable = Comparable.class;
        try (Output output = new Output()) {
            Hooks.onAll(comparable).method("compareTo").before(call -> {});

            assertThat(output.warnings()).noneMatch(line -> line.contains("org.aspectj"));
        }
    }
}
