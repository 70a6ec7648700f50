package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import org.junit.jupiter.api.Test;

/** A method reference means the one method that the compiler chose, whatever else has its name. */
class PrivateReferenceTest extends Scenario {
    static class Lamp {
        private String colour() {
            return "white";
        }

        static String kind() {
            return "lamp";
        }

        String lampColour() {
            return colour();
        }
    }

    static class Beacon extends Lamp {
        private String colour() {
            return "red";
        }

        static String kind() {
            return "beacon";
        }

        String colours() {
            return lampColour() + " " + colour();
        }
    }

    private final Beacon beacon = new Beacon();

    @Test
    void aReferenceToASuperclassesPrivateMethodLeavesTheSubclassesAlone() {
        Lamp lamp = beacon;
        Hooks.of(lamp::colour).replace(() -> "hooked");

        assertThat(beacon.colours()).isEqualTo("hooked red");
    }

    @Test
    void aReferenceToASubclassesPrivateMethodLeavesTheSuperclassesAlone() {
        Hooks.of(beacon::colour).replace(() -> "hooked");

        assertThat(beacon.colours()).isEqualTo("white hooked");
    }

    @Test
    void theSameHoldsForAReferenceThroughTheClass() {
        Hook base = Hooks.of(Lamp::colour).replace(lamp -> "hooked");
        assertThat(beacon.colours()).isEqualTo("hooked red");
        base.close();

        Hooks.of(Beacon::colour).replace(lamp -> "hooked");
        assertThat(beacon.colours()).isEqualTo("white hooked");
    }

    @Test
    void aReferenceToAStaticMethodLeavesTheOneThatItHidesAlone() {
        Hooks.of(Beacon::kind).replace(() -> "hooked");

        assertThat(Lamp.kind() + " " + Beacon.kind()).isEqualTo("lamp hooked");
    }
}
