package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import fixtures.Shape;
import fixtures.Square;
import fixtures.excluded.Unwoven;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Where users of hook libraries trip over what fires. {@link BookkeepingTrapTest} has the rest. */
class FiringTrapTest extends Scenario {
    static class Base implements Supplier<String> {
        final Supplier<String> capturedThis = this::get;

        @Override
        public String get() {
            return "base";
        }

        String viaSelf() {
            return get();
        }
    }

    static class Overriding extends Base {
        @Override
        public String get() {
            return "over " + super.get();
        }
    }

    static class Left extends Base {}

    static class Right extends Base {}

    private final Base base = new Base();

    @Test
    void aHookThatWouldSilentlyNeverFireIsRefusedAndLeavesNothingBehind() {
        assertRefusal(() -> Hooks.on(base).method("gett").before(note("never"))).contains("gett");
        assertRefusal(() -> Hooks.onAll(Unwoven.class).allMethods().before(note("never")))
                .contains("Unwoven");

        assertThat(hooksOfThisTest()).isEmpty();
    }

    @Test
    void selfCallsAndAThisCapturedEarlierDoNotMissTheHook() {
        Hooks.on(base).method("get").replace(call -> "hooked");

        assertThat(List.of(base.viaSelf(), base.capturedThis.get())).containsOnly("hooked");
    }

    @Test
    void aHookDoesNotFireTwiceThroughABridgeAndSuper() {
        Supplier<String> supplier = new Overriding();
        Hooks.onAll(Base.class).allMethods().around(call -> "<" + call.proceed() + ">");

        assertThat(supplier.get()).isEqualTo("<over base>");
    }

    @Test
    void hookingAnInheritedMethodThroughASubclassSparesTheParentAndSiblings() {
        Hooks.onAll(Left.class).method("get").replace(call -> "left");

        assertThat(List.of(new Left().get(), base.get(), new Right().get())).containsExactly("left", "base", "base");
    }

    @Test
    void anInterfaceHookDoesNotMissAnImplementationLoadedAfterItFirstFired() throws Exception {
        Hooks.of(Shape::area).result(log::add);
        new Square().area();

        new LateLoader().create("Triangle").area();

        assertThat(log).containsExactly(4, 3);
    }

    @Test
    void aClassHookAddedAfterAnObjectHookFiresAndOutlivesIt() {
        Hook onObject = Hooks.on(base).method("get").before(note("object"));
        base.get();
        Hooks.onAll(Base.class).method("get").before(note("class"));
        base.get();

        onObject.close();
        base.get();

        assertThat(log).containsExactly("object", "object", "class", "class");
    }

    @Test
    void noGlobalGuardSwallowsANestedCall() {
        Base inner = new Base();
        Hooks.onAll(Base.class).method("get").before(noteSelf());
        Hooks.on(base).method("get").after(call -> inner.get());

        base.get();

        assertThat(log).containsExactly(base, inner);
    }
}
