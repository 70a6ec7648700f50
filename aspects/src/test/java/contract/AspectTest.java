package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Behavior;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import fixtures.Cart;
import java.lang.ref.WeakReference;
import java.util.List;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.After;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.Pointcut;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"unused", "InlineMeSuggester"}) // Only Hookweave calls advice.
class AspectTest extends Scenario {
    private static final String TOTAL = "execution(* fixtures.Cart.total())";

    private final Cart cart = new Cart();
    private final Cart twin = new Cart();

    @Aspect
    class Audit {
        @Before("execution(* fixtures.Cart.add*(..))")
        public void enter(JoinPoint point) {
            log.add(point.getSignature().getName());
        }

        @Around(TOTAL)
        public Object doubled(ProceedingJoinPoint point) throws Throwable {
            log.add("doubled");
            return 2 * (Integer) point.proceed();
        }
    }

    @Test
    void anAspectOnOneObjectSeesItsSelfCallsAndLeavesItsTwinAlone() {
        Hooks.on(cart).aspect(new Audit());

        cart.addPair("tea");
        twin.addPair("jam");

        assertThat(List.of(cart.total(), twin.total())).containsExactly(4, 2);
        assertThat(log).containsExactly("addPair", "add", "doubled");
    }

    @Test
    void closingTheHookRemovesAllTheAdvice() {
        Hook hook = Hooks.onAll(Cart.class).aspect(new Audit());
        twin.add("tea", 1);
        assertThat(hooksOfThisTest()).containsExactly(hook);

        hook.close();
        twin.add("tea", 1);

        assertThat(twin.total()).isEqualTo(2);
        assertThat(log).containsExactly("add");
    }

    @Test
    void anAspectAttachedTwiceRunsOnceAndAnotherInstanceRunsToo() {
        Audit audit = new Audit();
        Hooks.on(cart).aspect(audit);
        Hooks.on(cart).aspect(audit);
        cart.add("tea", 1);
        assertThat(cart.total()).isEqualTo(2);

        Hooks.on(cart).aspect(new Audit());

        assertThat(cart.total()).isEqualTo(4);
    }

    @Test
    void anAspectTakesItsPlaceAmongTheAroundHooks() {
        Hooks.on(cart).method("total").around(wrap("first"));
        Hooks.on(cart).aspect(new Audit());
        Hooks.on(cart).method("total").around(wrap("last"));
        Hooks.on(cart).method("total").before(note("before"));

        cart.total();

        assertThat(log).containsExactly("before", "first(", "doubled", "last(", ")last", ")first");
    }

    static class Witness {
        String caller() {
            return new Throwable().getStackTrace()[1].getMethodName();
        }
    }

    @Test
    void withoutAroundAdviceTheBodyStaysInPlace() {
        @Aspect
        class Watching {
            @Before("execution(* caller())")
            void enter() {
                log.add("before");
            }

            @AfterReturning(pointcut = "execution(* caller())", returning = "name")
            void leave(String name) {
                log.add(name);
            }
        }
        Witness witness = new Witness();
        Hooks.on(witness).aspect(new Watching());
        Hooks.onAll(Witness.class).aspect(new Watching());

        String self = "withoutAroundAdviceTheBodyStaysInPlace";
        assertThat(witness.caller()).isEqualTo(self);
        assertThat(log).containsExactly("before", "before", self, self);
    }

    @Test
    void errorAndAlwaysCallbacksSeeWhatAdviceThrows() {
        SecurityException denial = new SecurityException();
        @Aspect
        class Denying {
            @Before(TOTAL)
            void enter() {
                throw denial;
            }
        }
        Hooks.on(cart).aspect(new Denying());
        Hooks.on(cart).method("total").always(note("always"));
        assertThatThrownBy(cart::total).isSameAs(denial);
        Hooks.on(cart).method("total").error(log::add);
        assertThatThrownBy(cart::total).isSameAs(denial);

        assertThat(log).containsExactly("always", denial, "always");
    }

    @Test
    void aGroupOwnsItsAspects() {
        try (HookGroup group = new HookGroup("audit")) {
            group.aspect(new Audit());
            group.on(cart).aspect(new Audit());
            cart.add("tea", 1);
        }
        cart.add("tea", 1);

        assertThat(log).containsExactly("add", "add");
    }

    @Test
    void aBehaviorBringsItsAspectAndTakesItAway() {
        Hooks.on(cart).become(Behavior.of(Cart.class, "audited", target -> target.aspect(new Audit())));
        cart.add("tea", 1);
        Hooks.on(cart).become(Behavior.original());
        cart.add("tea", 1);

        assertThat(log).containsExactly("add");
    }

    @Test
    void explainListsEachAdviceWhereItApplies() {
        Hooks.on(cart).aspect(new Audit());

        assertThat(Hooks.on(cart).method("add").explain())
                .contains("@Before AspectTest$Audit.enter")
                .doesNotContain("doubled");
        assertThat(Hooks.on(cart).allMethods().explain()).contains("Audit.enter", "@Around AspectTest$Audit.doubled");
    }

    @Test
    void anAspectDiesWithItsObjectThoughItRefersToIt() throws InterruptedException {
        assertThat(Heap.isCollected(advisedCart())).isTrue();
    }

    private WeakReference<Cart> advisedCart() {
        Cart dropped = new Cart();
        Hooks.on(dropped).aspect(new Audit() {
            @Override
            public void enter(JoinPoint point) {
                log.add(dropped.items().size());
            }
        });
        dropped.add("tea", 1);
        assertThat(log).containsExactly(0);
        return new WeakReference<>(dropped);
    }

    @Test
    void aFlowMayBeEnteredInAnotherObject() {
        @Aspect
        class InTwin {
            @Before(TOTAL + " && cflow(execution(* fixtures.Cart.label(..)) && args(prefix))")
            void enter(String prefix) {
                log.add(prefix);
            }
        }
        Hook hook = Hooks.on(cart).aspect(new InTwin());
        Hooks.on(twin).method("total").replace(call -> cart.total());

        cart.total();
        twin.label("inside");
        hook.close();
        twin.label("closed");

        assertThat(log).containsExactly("inside");
    }

    @Test
    void aFlowServesEachTargetUntilTheLastIsClosed() {
        @Aspect
        class InPair {
            @Before("execution(* add(..)) && cflowbelow(execution(* fixtures.Cart.addPair(..)) && args(item))")
            void enter(String item) {
                log.add(item);
            }
        }
        Hook first = Hooks.on(cart).aspect(new InPair());
        Hook second = Hooks.on(twin).aspect(new InPair());

        first.close();
        cart.addPair("closed");
        twin.addPair("shared");
        second.close();
        Hooks.on(cart).aspect(new InPair());
        cart.addPair("afresh");

        assertThat(log).containsExactly("shared", "afresh");
    }

    @Test
    void whatOnlySpringAcceptsIsAcceptedToo() {
        @Aspect
        class Lenient {
            @Pointcut("execution(* add(..)) and args(item, *) or execution(* addPair(..)) and args(item)")
            private void adding(String item) {}

            // In this order, the weaver finds the precedence circular.
            @Before(value = "adding(name) and not within(java..*)", argNames = "name")
            void enter(JoinPoint point, String unrelated) {
                log.add("before " + unrelated);
            }

            @After("adding(*)")
            void leave() {
                log.add("after");
            }

            @Around("execution(* add(..)) && target(cart)")
            Object more(ProceedingJoinPoint point, Cart cart) throws Throwable {
                return point.proceed(new Object[] {"jam", 5});
            }
        }
        Hooks.on(cart).aspect(new Lenient());

        cart.addPair("tea");

        assertThat(log).containsExactly("before tea", "before jam", "after", "after");
        assertThat(cart.total()).isEqualTo(5);
    }

    static class OldCart extends Cart {
        @Override
        @Deprecated
        public int total() {
            return 7;
        }
    }

    @Test
    void aNamedPointcutMayMatchOnlyAnOverrideInTheClassThatItNames() {
        @Aspect
        class Outdated {
            @Pointcut("execution(* fixtures.Cart.*(..)) && @annotation(Deprecated)")
            void outdated() {}

            @AfterReturning(pointcut = "outdated()", returning = "total")
            void leave(int total) {
                log.add(total);
            }
        }
        Hook hook = Hooks.aspect(new Outdated());

        for (Cart one : List.of(cart, new OldCart())) {
            one.total();
        }

        assertThat(log).containsExactly(7);
        assertThat(hook).asString().startsWith("aspect " + Outdated.class.getName());
    }

    static class Price {
        final int cents;

        Price(int cents) {
            this.cents = cents;
            if (cents < 0) {
                throw new IllegalArgumentException("negative");
            }
        }
    }

    @Test
    void adviceObservesAConstructorThatWritesAFinalField() {
        @Aspect
        class Watching {
            @Before("execution(new(int)) && args(cents)")
            void enter(int cents) {
                log.add("before " + cents);
            }

            @After("execution(new(..)) && this(price)")
            void leave(Price price) {
                log.add("after " + price.cents);
            }
        }
        Hooks.onAll(Price.class).aspect(new Watching());

        assertThat(new Price(3).cents).isEqualTo(3);
        assertThatThrownBy(() -> new Price(-1)).hasMessage("negative");

        assertThat(log).containsExactly("before 3", "after 3", "before -1", "after -1");
    }
}
