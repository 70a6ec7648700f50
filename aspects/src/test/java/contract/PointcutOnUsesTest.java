package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import fixtures.Cart;
import java.io.ObjectStreamClass;
import java.util.function.IntSupplier;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.AfterThrowing;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.junit.jupiter.api.Test;

/** What pointcuts on uses and initialisations do beyond AspectJ's weaver: targets, late hooks and refusals. */
class PointcutOnUsesTest extends Scenario {
    private static final String TANK = "contract.PointcutOnUsesTest.Tank";

    static class Tank {
        static final int SIZE = 50;
        static int made;
        int level;

        Tank() {
            made++;
        }

        int fill(int litres) {
            level += litres;
            return level;
        }

        IntSupplier gauge() {
            return () -> level;
        }
    }

    static class Reserve extends Tank {}

    static class Pump {
        int level;

        int serve(Tank tank) {
            level = 1;
            return tank.fill(2);
        }
    }

    static class Depot {}

    static class Convoy {
        Convoy() {
            this("lead");
            new Convoy("escort");
        }

        Convoy(String name) {}
    }

    @Aspect
    class Watching {
        @Before(
                "call(* fill(int)) || set(int level) || get(static int made) || call(contract.PointcutOnUsesTest.*.new())")
        public void note(JoinPoint.StaticPart point) {
            log.add(point.getKind() + " " + point.getSignature().getName());
        }
    }

    @Aspect
    static class Doubling {
        @Around("call(int fill(int)) && args(litres)")
        public Object twice(ProceedingJoinPoint point, int litres) throws Throwable {
            return point.proceed(new Object[] {2 * litres});
        }
    }

    @Aspect
    static class Failing {
        @Before("(call(* fill(int)) || execution(* fill(int))) && args(litres)")
        public void before(int litres) {
            if (litres == 2) {
                throw new IllegalStateException("before");
            }
        }

        @AfterReturning("call(* fill(int)) || execution(* fill(int))")
        public void returning() {
            throw new IllegalStateException("returning");
        }
    }

    @Aspect
    static class Translating {
        @AfterThrowing("call(* fill(int))")
        public void throwing() {
            throw new IllegalStateException("translated");
        }
    }

    private final Tank tank = new Tank();
    private final Pump pump = new Pump();

    @Test
    void errorHooksSeeWhatAdviceThrowsAtAUseAndAtTheMethod() {
        Hooks.on(tank).aspect(new Failing());
        Hooks.on(tank).method("fill").error(failure -> log.add("body " + failure.getMessage()));
        Hooks.on(tank)
                .method("fill")
                .calledFrom(Hooks.on(pump).method("serve"))
                .error(failure -> log.add("use " + failure.getMessage()));

        assertThatThrownBy(() -> pump.serve(tank)).hasMessage("before");
        assertThatThrownBy(() -> tank.fill(1)).hasMessage("returning");

        assertThat(log).containsExactly("use before", "body returning");
    }

    @Test
    void anErrorHookAtAUseSeesTheFailureThatAdviceLeavesAndSuppressesIt() {
        Hooks.on(tank).aspect(new Translating());
        Hooks.on(tank).method("fill").disable("dry");
        Hooks.on(tank).method("fill").calledFrom(Hooks.on(pump).method("serve")).error(failure -> {
            throw new IllegalArgumentException(failure.getMessage());
        });

        assertThatThrownBy(() -> pump.serve(tank))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("translated")
                .hasSuppressedException(new IllegalStateException("translated"));
    }

    @Test
    void onAnObjectAUseIsAdvisedIfThatObjectIsItsTarget() {
        Hooks.on(tank).aspect(new Watching());

        pump.serve(new Tank());
        pump.serve(tank);

        assertThat(log).containsExactly("method-call fill", "field-set level");
    }

    @Test
    void onAClassAUseIsAdvisedIfThatClassOrAnInstanceIsItsTarget() {
        Hooks.onAll(Tank.class).aspect(new Watching());

        new Pump().serve(new Tank());

        assertThat(log)
                .containsExactly("constructor-call <init>", "field-get made", "method-call fill", "field-set level");
    }

    @Test
    void onASubclassTheUsesOfOtherInstancesAreLeftAlone() {
        Tank reserve = new Reserve();
        Hooks.onAll(Reserve.class).aspect(new Doubling());

        assertThat(pump.serve(tank)).isEqualTo(2);
        assertThat(pump.serve(reserve)).isEqualTo(4);
    }

    @Test
    void adviceWrapsACallOnTheNextLineUntilItIsClosed() {
        try (Hook hook = Hooks.aspect(new Doubling())) {
            assertThat(tank.fill(1)).isEqualTo(2);
        }
        assertThat(tank.fill(1)).isEqualTo(3);
    }

    @Test
    void matchingFiresAtTheUsesOnTheNextLine() {
        Cart cart = new Cart();
        Hooks.matching("call(int fixtures.Cart.total()) || get(int " + TANK + ".level)")
                .replace(call -> 7);

        assertThat(cart.total() + tank.level).isEqualTo(14);
    }

    @Test
    void aCallIsNoExecutionAndHasTheCalleeAsSelf() {
        Hooks.matching("call(* fill(int)) && within(contract.PointcutOnUsesTest.Pump)")
                .before(noteSelf());

        tank.fill(1);
        pump.serve(tank);

        assertThat(log).containsExactly(tank);
    }

    @Test
    void aPointcutReachesALambdasBodyOnlyByNamingIt() {
        IntSupplier gauge = tank.gauge();
        Hooks.matching("execution(int " + TANK + ".*())").replace(call -> 1);
        assertThat(gauge.getAsInt()).isZero();

        try (Hook hook =
                Hooks.matching("execution(int " + TANK + ".lambda$*())").replace(call -> 2)) {
            assertThat(gauge.getAsInt()).isEqualTo(2);
        }
        assertThat(gauge.getAsInt()).isZero();
    }

    @Test
    void anObjectIsInitialisedInTheConstructorThatItsNewNames() {
        Hooks.matching("initialization(contract.PointcutOnUsesTest.Convoy.new(String))")
                .before(call -> log.add(call.arg(0)));

        new Convoy();

        assertThat(log).containsExactly("escort");
    }

    @Test
    void explainListsEachUse() {
        assertThat(Hooks.matching("set(int " + TANK + ".level)").explain())
                .contains("Tank.fill(PointcutOnUsesTest.java:")
                .doesNotContain("Pump.serve");
    }

    @Test
    void aUseOfNoMemberIsRefused() {
        assertRefusal(() -> Hooks.matching("call(* " + TANK + ".fil(..))").before(noteName()))
                .contains("names no method or field", "Tank");
        assertRefusal(() -> Hooks.matching("get(* " + TANK + ".SIZE)").before(noteName()))
                .contains("compile-time constant");
        assertRefusal(() -> Hooks.on(pump).aspect(new Doubling())).contains("Doubling", "Pump");
    }

    @Test
    void theInitialisationOfAnInitialisedClassIsRefused() {
        assertRefusal(() -> Hooks.matching("staticinitialization(" + TANK + ")").before(noteName()))
                .contains("has run already");
    }

    @Test
    void aLoadedClassWithoutAnInitialiserIsWarnedOf() {
        String name = Depot.class.getName();

        try (Output output = new Output()) {
            Hooks.matching("staticinitialization(" + name + ")").before(noteName());

            assertThat(output.warnings()).singleElement().asString().contains("passes over " + name);
        }
    }

    @Test
    void anAddedInitialiserLeavesTheSerialVersionAlone() throws Exception {
        Hooks.matching("staticinitialization(fixtures.late.Voucher)").before(noteName());

        try (LateLoader loader = new LateLoader()) {
            Class<?> hooked = Class.forName("fixtures.late.Voucher", true, loader);
            assertThat(log).containsExactly("<clinit>");
            closeHooks();
            assertThat(ObjectStreamClass.lookup(hooked).getSerialVersionUID())
                    .isEqualTo(ObjectStreamClass.lookup(Class.forName("fixtures.late.Voucher"))
                            .getSerialVersionUID());
        }
    }
}
