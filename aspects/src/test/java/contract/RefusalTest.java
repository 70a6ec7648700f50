package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hooks;
import fixtures.Cart;
import fixtures.Shape;
import fixtures.Square;
import fixtures.excluded.Unwoven;
import java.lang.reflect.Proxy;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import org.assertj.core.data.Index;
import org.junit.jupiter.api.Test;

/** A hook that cannot fire is refused at registration, with fact, cause and remedy. */
class RefusalTest extends Scenario {
    static class Device {
        native int probe();

        int poll() {
            return 1;
        }
    }

    @SuppressWarnings("serial")
    static class Registry extends HashMap<String, String> {
        void own() {}
    }

    private final Cart cart = new Cart();
    private final Callback<Object> never = note("never");

    @Test
    void anExcludedClassIsRefusedNamingTheOption() {
        assertRefusal(() -> Hooks.on(new Unwoven()).method("work").before(never))
                .contains("Unwoven", "exclude=", "fixtures.excluded");
        assertRefusal(() -> Hooks.onAll(Unwoven.class).method("work").before(never))
                .contains("Unwoven", "exclude=");
        assertRefusal(() -> Hooks.of(Unwoven::work).result(log::add)).contains("Unwoven", "exclude=");
        assertRefusal(() -> Hooks.onAll(Unwoven.class).allMethods().before(never))
                .contains("Unwoven");
        assertThat(hooksOfThisTest()).isEmpty();
    }

    @Test
    void aLibrarysClassNeedsNoOption() {
        Index fromAJar = Index.atIndex(1);
        Hooks.on(fromAJar).method("hashCode").before(note("object"));
        Hooks.onAll(Index.class).method("hashCode").replace(call -> 7);

        assertThat(List.of(fromAJar.hashCode(), Index.atIndex(2).hashCode())).containsExactly(7, 7);
        assertThat(log).containsExactly("object");
    }

    @Test
    void aMethodInheritedFromTheJdkNeedsNoOptionAndFiresForTheTargetOnly() {
        Registry registry = new Registry();
        Hooks.on(registry).method("containsValue").replace(call -> true);

        assertThat(List.of(registry.containsValue("a"), new Registry().containsValue("a")))
                .containsExactly(true, false);
    }

    @Test
    void anUnknownNameIsRefusedWithTheNearMisses() {
        assertRefusal(() -> Hooks.on(cart).method("totl").before(never)).contains("Cart", "totl", "total");
        assertRefusal(() -> Hooks.onAll(Cart.class).method("AddPair").before(never))
                .contains("AddPair", "addPair");
        assertRefusal(() -> Hooks.on(new Square()).method("descirbe").before(never))
                .contains("describe");
    }

    @Test
    void membersThatWeavingAddedAreNeitherOfferedNorHookable() {
        assertRefusal(() -> Hooks.on(cart).method("totl").before(never)).doesNotContain("total$");
        assertRefusal(() -> Hooks.on(cart).method("original$total").before(never))
                .contains("original$total");
    }

    @Test
    void unknownParametersAreRefusedWithTheOverloadsThereAre() {
        assertRefusal(() -> Hooks.on(cart)
                        .method("add")
                        .withParameters(String.class, Integer.class)
                        .before(never))
                .contains("add(String, int)", "Integer");
    }

    @Test
    void aNativeMethodNeedsNoOption() {
        Device device = new Device();
        Hooks.on(device).method("probe").replace(call -> 7);

        assertThat(device.probe()).isEqualTo(7);
    }

    @Test
    void aJdkObjectIsNotRefused() {
        BitSet bits = new BitSet();
        Hooks.on(bits).method("cardinality").replace(call -> 7);

        assertThat(List.of(bits.cardinality(), new BitSet().cardinality())).containsExactly(7, 0);
    }

    @Test
    void aLambdaIsRefusedForThatReason() {
        Shape lambda = () -> 1;

        assertRefusal(() -> Hooks.on(lambda).method("area").before(never)).contains("lambda");
    }

    @Test
    void aProxyObjectIsNotRefused() {
        Object proxy =
                Proxy.newProxyInstance(Shape.class.getClassLoader(), new Class<?>[] {Shape.class}, (p, m, a) -> 1);

        Hooks.on(proxy).method("area").around(call -> (int) call.proceed() + 1);

        assertThat(((Shape) proxy).area()).isEqualTo(2);
    }

    @Test
    void anArrayOrAPrimitiveTypeIsRefused() {
        assertRefusal(() -> Hooks.on(new Cart[0]).allMethods().before(never)).contains("array");
        assertRefusal(() -> Hooks.onAll(int.class).allMethods().before(never)).contains("int");
    }

    @Test
    void aFilterThatAcceptsNoMethodOfAnObjectIsRefused() {
        assertRefusal(() -> Hooks.on(cart).methods(method -> false).before(never))
                .contains("Cart");
    }

    @Test
    void methodsAllMethodsAndMatchingPassOverWhatCannotBeHooked() {
        Device device = new Device();
        Registry registry = new Registry();
        Hooks.on(device).methods(method -> method.getName().startsWith("p")).before(note("methods"));
        Hooks.onAll(Device.class).allMethods().before(note("allMethods"));
        Hooks.matching("execution(* contract.RefusalTest.Device.*(..))").before(note("matching"));
        Hooks.on(registry).allMethods().before(noteName());

        device.poll();
        registry.get("key");
        registry.own();

        assertThat(log).containsExactly("methods", "allMethods", "matching", "own");
    }
}
