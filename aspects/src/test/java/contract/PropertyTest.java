package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import dev.hookweave.MethodDisabledException;
import fixtures.Cart;
import fixtures.fields.Thermostat;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class PropertyTest extends Scenario {
    static class Person {
        private String name;

        public Person setName(String name) {
            this.name = name;
            return this;
        }

        public void setName(String first, String last) {
            name = first + " " + last;
        }
    }

    private final Thermostat thermostat = new Thermostat();

    @Test
    void propertyIsTheSetterIfThereIsOne() {
        Hooks.on(thermostat)
                .property("mode")
                .before(call -> Collections.addAll(log, call.member().getName(), call.arg(0)));

        thermostat.setMode("heat");
        thermostat.reset();

        assertThat(log).containsExactly("setMode", "heat");
    }

    @Test
    void propertyIsTheFieldIfThereIsNoSetter() {
        Hooks.on(thermostat).property("target").before(noteName());

        thermostat.warmer();

        assertThat(log).containsExactly("target");
    }

    @Test
    void fieldSeesWritesInsideAndOutsideTheSetter() {
        Hooks.on(thermostat).field("mode").after(call -> log.add(call.arg(0)));

        thermostat.setMode("heat");
        thermostat.reset();

        assertThat(log).containsExactly("heat", "off");
    }

    @Test
    void aVetoOnAPropertyStopsTheWholeSetter() {
        Hooks.on(thermostat).property("mode").disable("locked");

        assertThatThrownBy(() -> thermostat.setMode("heat")).isInstanceOf(MethodDisabledException.class);
        assertThat(thermostat.setterCalls()).isZero();
    }

    @Test
    void aSetterTakesOneArgumentMayBeFluentAndNeedsNoFieldsOption() {
        Person person = new Person();
        Hooks.on(person)
                .property("name")
                .around(call -> call.proceedWith(call.arg(0, String.class).trim()));

        assertThat(person.setName(" ada ").name).isEqualTo("ada");
        person.setName("a", "b");
        assertThat(person.name).isEqualTo("a b");
    }

    @Test
    void aPropertyWithoutASetterNeedsNoOption() {
        Cart cart = new Cart();
        Hooks.on(cart).property("total").before(noteName());

        cart.add("tea", 2);

        assertThat(log).containsExactly("total");
    }

    @Test
    void anUnknownPropertyIsRefusedWithTheNearMisses() {
        assertRefusal(() -> Hooks.on(thermostat).property("lable").before(noteName()))
                .contains("lable", "label");
    }
}
