package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Callback;
import dev.hookweave.Hooks;
import dev.hookweave.MethodDisabledException;
import dev.hookweave.Selection;
import fixtures.fields.Thermostat;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FieldTest extends Scenario {
    private final Thermostat thermostat = new Thermostat();
    private final Selection<Thermostat> target = Hooks.on(thermostat).field("target");
    private final Thermostat.Remote remote = new Thermostat.Remote();
    private final Callback<Object> noteValue = call -> log.addAll(call.args());

    @Test
    void fieldSelectsWritesAndTheOneArgumentIsTheNewValue() throws Exception {
        target.before(call -> Collections.addAll(log, call.member(), call.args()));

        thermostat.warmer();
        new Thermostat().warmer();

        assertThat(log).containsExactly(Thermostat.class.getField("target"), List.of(1));
    }

    @Test
    void beforeSeesTheOldValueInTheFieldAndAfterTheNewOne() {
        target.before(call -> log.add(call.self().target));
        target.after(call -> log.add(call.self().target));

        remote.set(thermostat, 21);

        assertThat(log).containsExactly(0, 21);
    }

    @Test
    void aWriteFromAWovenClassOfAnotherPackageFires() {
        Hooks.on(thermostat).field("uptime").before(noteValue);
        Hooks.on(thermostat).field("label").before(noteValue);

        thermostat.uptime += 5;
        thermostat.label = null;

        assertThat(log).containsExactly(5L, null);
        assertThat(thermostat.uptime).isEqualTo(5);
    }

    @Test
    void aWriteCanBeVetoedLoudlyOrQuietly() {
        target.when(call -> call.arg(0, Integer.class) > 30).disable("too hot");
        target.when(call -> call.arg(0, Integer.class) < 5).replaceVoid(call -> {});

        remote.set(thermostat, 20);
        remote.set(thermostat, 2);
        assertThatThrownBy(() -> remote.set(thermostat, 40)).isInstanceOf(MethodDisabledException.class);

        assertThat(thermostat.target).isEqualTo(20);
    }

    @Test
    void aWriteCanBeChanged() {
        target.around(call -> call.proceedWith(Math.min(30, call.arg(0, Integer.class))));

        remote.set(thermostat, 40);

        assertThat(thermostat.target).isEqualTo(30);
    }

    @Test
    void aValueOfTheWrongTypeNamesTheFieldAndBothTypes() {
        target.around(call -> call.proceedWith("warm"));

        assertRefusal(thermostat::warmer).contains("target", "int", "String", "FieldTest.java");
    }

    @Test
    void aWriteThroughASubclassFires() {
        Thermostat.Smart smart = new Thermostat.Smart();
        Hooks.onAll(Thermostat.Smart.class).field("target").before(noteValue);

        smart.eco();
        remote.set(smart, 18);
        remote.set(thermostat, 19);

        assertThat(log).containsExactly(17, 18);
    }

    @Test
    void aFieldAndOneThatHidesItAreToldApart() {
        Hooks.onAll(Thermostat.class).field("target").before(call -> log.add("inherited " + call.arg(0)));
        Hooks.onAll(Thermostat.Shadowing.class).field("target").before(call -> log.add("own " + call.arg(0)));

        new Thermostat.Shadowing().setBoth(1, 2);

        assertThat(log).containsExactly("own 1", "inherited 2");
    }

    @Test
    void aClassTargetSeesWritesToAStaticField() {
        int next = Thermostat.built + 1;
        Hooks.onAll(Thermostat.class).field("built").before(noteValue);

        Thermostat.countOne();

        assertThat(log).containsExactly(next);
    }

    @Test
    void aClassTargetSeesAFieldInitialiser() {
        Hooks.onAll(Thermostat.class).field("mode").around(call -> call.proceedWith("on"));

        assertThat(new Thermostat().mode()).isEqualTo("on");
    }

    @Test
    void allMethodsTakesInNoFieldWrite() {
        Hooks.on(thermostat).allMethods().before(noteName());

        thermostat.warmer();

        assertThat(log).containsExactly("warmer");
    }

    @Test
    void aFinalFieldIsRefusedForThatReason() {
        assertRefusal(() -> Hooks.on(thermostat).field("room").before(noteValue))
                .contains("room", "final");
    }

    @Test
    void anUnknownFieldIsRefusedWithTheNearMisses() {
        assertRefusal(() -> Hooks.on(thermostat).field("uptiem").before(noteValue))
                .contains("uptiem", "uptime");
    }
}
