package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.hookweave.Hooks;
import fixtures.Cart;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.DeclareParents;
import org.aspectj.lang.annotation.DeclarePrecedence;
import org.aspectj.lang.annotation.Pointcut;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings({"unused", "EffectivelyPrivate"}) // Only Hookweave reads advice.
class AspectRefusalTest extends Scenario {
    private static final String TOTAL = "execution(* fixtures.Cart.total())";

    private final Cart cart = new Cart();

    /** Advice that could run, and that must not while a subclass has some that cannot. */
    @Aspect
    static class Sound {
        @Around(TOTAL)
        public int answer() {
            return 42;
        }
    }

    @Aspect("perthis(" + TOTAL + ")")
    static class PerObject extends Sound {}

    @DeclarePrecedence("*, *")
    static class Ordering extends Sound {}

    @Aspect
    static class Empty {}

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("handler is not supported", new Sound() {
                    @Before("handler(Exception)")
                    public void faulty() {}
                }),
                arguments("bean is not supported", new Sound() {
                    @Before("bean(*Service)")
                    public void faulty() {}
                }),
                arguments("a static method that returns boolean", new Sound() {
                    @Pointcut(TOTAL + " && if()")
                    public void sometimes() {}

                    @Before("sometimes()")
                    public void faulty() {}
                }),
                arguments("position 34, expected )", new Sound() {
                    @Before("execution(* fixtures.Cart.total() ")
                    public void faulty() {}
                }),
                arguments("no match for this type name: fixtures.Kart", new Sound() {
                    @Before("within(fixtures.Kart)")
                    public void faulty() {}
                }),
                arguments("absent is neither", new Sound() {
                    @Before("absent()")
                    public void faulty() {}
                }),
                arguments("refers to itself", new Sound() {
                    @Pointcut("loop()")
                    public void loop() {}

                    @Before("loop()")
                    public void faulty() {}
                }),
                arguments("does not bind the parameter item", new Sound() {
                    @Before(TOTAL)
                    public void faulty(String item) {}
                }),
                arguments("one side of ||", new Sound() {
                    @Before(TOTAL + " || args(item)")
                    public void faulty(String item) {}
                }),
                arguments("under a negation", new Sound() {
                    @Before("!args(item)")
                    public void faulty(String item) {}
                }),
                arguments("argNames has 2 names", new Sound() {
                    @Before(value = "args(a)", argNames = "a,b")
                    public void faulty(String a) {}
                }),
                arguments("returning names total", new Sound() {
                    @AfterReturning(pointcut = TOTAL, returning = "total")
                    public void faulty() {}
                }),
                arguments("only @Around", new Sound() {
                    @Before(TOTAL)
                    public void faulty(ProceedingJoinPoint point) {}
                }));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void oneAdviceThatCannotRunRefusesTheWholeAspect(String cause, Object aspect) {
        assertRefusal(() -> Hooks.on(cart).aspect(aspect)).contains(".faulty", cause);

        assertThat(cart.total()).isZero();
        assertThat(hooksOfThisTest()).isEmpty();
    }

    @Test
    void perClausesInterTypeDeclarationsAndMalformedPrecedenceAreRefused() {
        assertRefusal(() -> Hooks.aspect(new PerObject())).contains("perthis");
        assertRefusal(() -> Hooks.aspect(new Ordering())).contains("precedence", "only once");
        assertRefusal(() -> Hooks.aspect(new Sound() {
                    @DeclareParents("fixtures.Cart")
                    public Runnable mixedIn;
                }))
                .contains("@DeclareParents on mixedIn");
    }

    @Test
    void whatIsNoAspectIsRefused() {
        assertRefusal(() -> Hooks.aspect(cart)).contains("fixtures.Cart", "@Aspect");
        assertRefusal(() -> Hooks.aspect((Runnable) () -> {})).contains("@Aspect");
        assertRefusal(() -> Hooks.aspect(Sound.class)).contains("instance");
        assertRefusal(() -> Hooks.aspect(new Empty())).contains("no advice");
    }

    @Test
    void anAspectThatMatchesNothingInItsObjectIsRefused() {
        assertRefusal(() -> Hooks.on(new Empty()).aspect(new Sound())).contains("Sound.answer", "Empty");
    }

    static class Basket extends ArrayList<String> {
        private static final long serialVersionUID = 1;
    }

    record Price(int cents) {}

    @Test
    void anAspectThatWouldNeverRunIsRefusedWithTheRemedy() {
        @Aspect
        class Misplaced {
            @Before("execution(* fixtures.Cart.tax(..)) || execution(* java.util.ArrayList.trimToSize())")
            void enter() {}

            @Around("execution(contract.AspectRefusalTest.Price.new(..))")
            void skip() {}
        }
        @Aspect
        class Misspelt {
            @Before("execution(* fixtures.Cart.totl())")
            void enter() {}
        }

        assertRefusal(() -> Hooks.on(cart).aspect(new Misplaced())).contains("Hooks.onAll(fixtures.Cart.class)");
        assertRefusal(() -> Hooks.on(new Basket()).aspect(new Misplaced())).contains("trimToSize", "inherited=");
        assertRefusal(() -> Hooks.onAll(Price.class).aspect(new Misplaced())).contains("takes no @Around", "cents");
        assertRefusal(() -> Hooks.onAll(Cart.class).aspect(new Misspelt())).contains("Misspelt.enter", "totl");
        assertRefusal(() -> Hooks.aspect(new Misspelt())).contains("Misspelt.enter", "Did you mean total?");
    }

    @Test
    void proceedingOnAReceiverOfAnotherClassFailsTheCall() {
        @Aspect
        class Redirecting {
            @Around(TOTAL + " && this(self)")
            Object redirect(ProceedingJoinPoint point, Object self) throws Throwable {
                return point.proceed(new Object[] {"no cart"});
            }
        }
        Hooks.on(cart).aspect(new Redirecting());

        assertRefusal(cart::total).contains("Redirecting.redirect", "java.lang.String", "receiver");
    }

    @Test
    void aSealRefusesAroundAdviceAndAllowsTheOtherKinds() {
        @Aspect
        class Watching {
            @Before(TOTAL)
            void enter() {
                log.add("before");
            }
        }
        Hooks.on(cart).method("total").seal();

        assertRefusal(() -> Hooks.on(cart).aspect(new Sound())).contains("seal");
        Hooks.on(cart).aspect(new Watching());

        assertThat(cart.total()).isZero();
        assertThat(log).containsExactly("before");
    }
}
