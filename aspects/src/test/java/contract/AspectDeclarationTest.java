package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import fixtures.Cart;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.DeclarePrecedence;
import org.aspectj.lang.annotation.Pointcut;
import org.aspectj.lang.annotation.RequiredTypes;
import org.junit.jupiter.api.Test;

/** Precedence, required types and conditions, where AspectJ's weaver has nothing to compare them with. */
@SuppressWarnings("unused") // Only Hookweave calls advice.
class AspectDeclarationTest extends Scenario {
    private static final String TOTAL = "execution(* fixtures.Cart.total())";

    private final Cart cart = new Cart();

    @Aspect
    class Logging {
        @Before(TOTAL)
        void enter() {
            log.add("logging");
        }
    }

    interface Guard {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Early {}

    @Aspect
    @Early
    class Security implements Guard {
        @Before(TOTAL)
        void enter() {
            log.add("security");
        }
    }

    @Aspect
    @DeclarePrecedence("AspectDeclarationTest.Security, *")
    static class SecurityFirst {}

    @Aspect
    @DeclarePrecedence("*..Logging, *..Security")
    static class LoggingFirst {}

    @Test
    void aDeclarationOfPrecedenceHoldsUntilItsLastHookIsClosed() {
        Hooks.on(cart).aspect(new Logging());
        Hooks.on(cart).aspect(new Security());
        assertOrder("logging", "security");

        Hook one = Hooks.aspect(new SecurityFirst());
        Hook other = Hooks.on(cart).aspect(new SecurityFirst());
        assertOrder("security", "logging");
        one.close();
        assertOrder("security", "logging");
        other.close();
        assertOrder("logging", "security");
    }

    @Test
    void precedenceOrdersAspectsOnAClassAndOnAnObjectAndMovesNoOtherHook() {
        Hooks.aspect(new SecurityFirst());
        Hooks.on(cart).aspect(new Logging());
        Hooks.on(cart).method("total").around(wrap("between"));
        Hooks.onAll(Cart.class).aspect(new Security());

        assertOrder("security", "between(", "logging", ")between");
    }

    @Test
    void precedenceTakesTypePatterns() {
        @Aspect
        @DeclarePrecedence("AspectDeclarationTest.Guard+, *")
        class BySupertype {}
        @Aspect
        @DeclarePrecedence("@AspectDeclarationTest.Early *, *")
        class ByAnnotation {}
        @Aspect
        @DeclarePrecedence("*, contract..* && !*..Security, absent.Aspect")
        class ByNegation {}
        Hooks.on(cart).aspect(new Logging());
        Hooks.on(cart).aspect(new Security());

        for (Object declarer : List.of(new BySupertype(), new ByAnnotation(), new ByNegation())) {
            try (Hook hook = Hooks.aspect(declarer)) {
                log.clear();
                cart.total();
                assertThat(log).as("under %s", hook).containsExactly("security", "logging");
            }
        }
    }

    @Test
    void declarationsThatContradictEachOtherDrawAWarningAndAllAdviceRuns() {
        try (Output output = new Output()) {
            Hooks.aspect(new SecurityFirst());
            Hooks.aspect(new LoggingFirst());
            Hooks.on(cart).aspect(new Logging());
            Hooks.on(cart).aspect(new Security());

            assertOrder("logging", "security");
            assertThat(output.warnings()).singleElement().asString().contains("contradict", "total");
        }
    }

    @Test
    void anAspectThatLacksARequiredTypeIsOffAndSaysSo() {
        @Aspect
        @RequiredTypes("absent.Library")
        class Optional extends Logging {}

        try (Output output = new Output()) {
            assertThat(Hooks.on(cart).aspect(new Optional()).isActive()).isFalse();
            assertThat(output.warnings()).singleElement().asString().contains("is off", "absent.Library");
        }
        assertOrder();
        assertThat(hooksOfThisTest()).isEmpty();
    }

    @Aspect
    static class Conditions {
        @Pointcut("execution(* fixtures.Cart.add(..)) && args(*, count) && if()")
        static boolean many(int count, JoinPoint point) {
            return Math.floorDiv(100, count) < 10 && point.getArgs()[0].equals("tea");
        }
    }

    @Test
    void matchingAsksTheConditionOfANamedPointcutAndPassesOnWhatThatThrows() {
        Hooks.matching("contract.AspectDeclarationTest.Conditions.many(*, *)").before(call -> log.add(call.arg(1)));

        cart.add("tea", 2);
        cart.add("tea", 20);
        cart.add("jam", 30);

        assertThat(log).containsExactly(20);
        assertThatThrownBy(() -> cart.add("tea", 0)).isInstanceOf(ArithmeticException.class);
    }

    static class Switch {
        @Pointcut("execution(* contract.AspectDeclarationTest.Switch.*(..)) && if()")
        static boolean on() {
            return true;
        }

        void flip() {}
    }

    @Test
    void aConditionIsNotAskedAboutItself() {
        Hooks.matching("contract.AspectDeclarationTest.Switch.on()").before(noteName());

        new Switch().flip();

        assertThat(log).containsExactly("flip");
    }

    private void assertOrder(Object... expected) {
        log.clear();
        cart.total();
        assertThat(log).containsExactly(expected);
    }
}
