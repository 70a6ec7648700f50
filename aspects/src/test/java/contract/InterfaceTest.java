package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import fixtures.Gauge;
import fixtures.Shape;
import fixtures.Square;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;

class InterfaceTest extends Scenario {
    interface Polite {
        default String greet() {
            return word();
        }

        private String word() {
            return "hello";
        }

        static String motto() {
            return "be kind";
        }
    }

    interface Formal extends Polite {
        @Override
        default String greet() {
            return Polite.super.greet() + " sir";
        }
    }

    static class Neighbour implements Polite {}

    static class Butler extends Neighbour implements Formal {}

    static class Plot {
        public int area() {
            return 100;
        }
    }

    static class Garden extends Plot implements Shape {}

    interface Owned {
        int area();
    }

    static class Estate extends Plot implements Shape, Owned {}

    static class Job implements LongToDoubleFunction {
        @Override
        public double applyAsDouble(long value) {
            return value;
        }
    }

    @Test
    void aHookOnAnInterfaceFiresForEveryWovenImplementationAlsoThoseLoadedLater() throws Exception {
        Hooks.onAll(Shape.class).method("area").result(log::add);

        new Square().area();
        new LateLoader().create("Triangle").area();
        new LateLoader().create("Slab").area();

        assertThat(log).containsExactly(4, 3, 8);
    }

    @Test
    void anInterfaceImplementedByAnInheritedMethodFiresForImplementorsOnly() {
        Hooks.onAll(Shape.class).method("area").replace(call -> 1);

        assertThat(List.of(new Garden().area(), new Plot().area())).containsExactly(1, 100);
    }

    @Test
    void aSubclassLoadedLaterCanBringARunningMethodUnderAnInterfaceHook() throws Exception {
        LateLoader loader = new LateLoader();
        Object block = loader.loadClass("fixtures.late.Block").getConstructor().newInstance();
        Hooks.onAll(Shape.class).method("area").result(log::add);
        block.getClass().getMethod("area").invoke(block);

        loader.create("Slab").area();

        assertThat(log).containsExactly(8);
    }

    @Test
    void oneMethodThatImplementsTwoInterfacesRunsTheHooksOfBoth() {
        Hooks.onAll(Shape.class).method("area").before(note("shape"));
        Hooks.onAll(Owned.class).method("area").before(note("owned"));

        new Estate().area();
        new Garden().area();

        assertThat(log).containsExactly("shape", "owned", "shape");
    }

    @Test
    void theMostSpecificDefaultFiresOnce() {
        Hooks.onAll(Polite.class).method("greet").result(log::add);

        new Neighbour().greet();
        new Butler().greet();

        assertThat(log).containsExactly("hello", "hello sir");
    }

    @Test
    void onAllOfAClassOnAnInheritedDefaultLeavesOtherImplementationsAlone() {
        Hooks.onAll(Neighbour.class).method("greet").replace(call -> "hi");

        assertThat(List.of(new Neighbour().greet(), new Polite() {}.greet())).containsExactly("hi", "hello");
    }

    @Test
    void privateAndStaticMethodsOfAnInterfaceFire() {
        Hooks.onAll(Polite.class).method("word").replace(call -> "howdy");
        Hooks.onAll(Polite.class).method("motto").replace(call -> "be brief");

        assertThat(List.of(new Neighbour().greet(), Polite.motto())).containsExactly("howdy", "be brief");
    }

    @Test
    void aDefaultMethodFiresForALambdaReceiver() {
        Shape lambda = () -> 6;
        Hooks.onAll(Shape.class).method("describe").result(log::add);

        lambda.describe();

        assertThat(log).containsExactly("area 6");
    }

    @Test
    void aHookOnAJdkInterfaceFiresForWovenImplementations() {
        Job job = new Job();
        Hooks.onAll(LongToDoubleFunction.class).method("applyAsDouble").before(noteSelf());

        job.applyAsDouble(1);

        assertThat(log).containsExactly(job);
    }

    @Test
    void anImplementationThatCannotBeWovenAndAppearsLaterGetsOneWarning() throws Exception {
        Hooks.onAll(Gauge.class).method("read").before(note("never"));

        try (Output output = new Output()) {
            Class<?> type = Class.forName("fixtures.excluded.UnwovenGauge");
            for (int i = 0; i < 2; i++) {
                assertThat(((Gauge) type.getConstructor().newInstance()).read()).isEqualTo(7);
            }

            assertThat(output.warnings()).singleElement().asString().contains("UnwovenGauge", "exclude");
        }
    }
}
