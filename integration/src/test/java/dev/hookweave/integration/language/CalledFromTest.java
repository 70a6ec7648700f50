package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** {@code calledFrom} goes by where a use is written, though the compiler may put it into a method of its own. */
@ExtendWith(InWovenJvm.class)
class CalledFromTest {
    private static final String GENERATED = """
            package %s;
            import java.util.function.IntSupplier;
            interface Limits { int FIRST = Math.abs(-1); }
            class Shop {
                static final int AT_START = Math.abs(-2);
                final int made = Math.abs(-3);
                int sum() {
                    IntSupplier lambda = () -> Math.abs(-4);
                    IntSupplier anonymous = new IntSupplier() { public int getAsInt() { return Math.abs(-5); } };
                    return Limits.FIRST + lambda.getAsInt() + anonymous.getAsInt() + Math.abs(-6);
                }
            }
            """;

    private static final String NESTED = """
            package library.old;
            class Safe {
                private int coins;
                private Safe(int coins) { this.coins = coins; }
                Safe() {}
                private String open(String key) { return key; }
                Object guard() { return new Guard(); }
                class Guard {
                    String visit(Runnable first) { first.run(); coins++; new Safe(7); return open("visit"); }
                    String patrol() { coins = 5; return open("patrol"); }
                    void rest() {}
                }
            }
            """;

    private static final Runnable NOTHING = () -> {};

    @Test
    void withinCoversLambdasAndInitialisersOfClassesLoadedBeforeOrAfter() throws Throwable {
        for (String in : List.of("sample.before", "library.after")) {
            Samples samples = Samples.compile(GENERATED.formatted(in));
            if (in.endsWith("before")) {
                samples.loadClass(in + ".Shop");
                samples.loadClass(in + ".Limits");
            }
            List<String> calls = Calls.to(absFrom("within(" + in + "..*)"));

            call(samples.create(in + ".Shop"), "sum");

            assertThat(calls).as(in).containsExactly("abs[-2]", "abs[-3]", "abs[-1]", "abs[-4]", "abs[-5]", "abs[-6]");
        }
    }

    @Test
    void aMethodMeansOnlyWhatIsWrittenDirectlyInIt() throws Throwable {
        Samples samples = Samples.compile(GENERATED.formatted("library.direct"));
        Class<?> shop = samples.loadClass("library.direct.Shop");
        List<String> byName = Calls.to(Hooks.onAll(Math.class)
                .method("abs")
                .calledFrom(Hooks.onAll(shop).method("sum")));
        List<String> byPointcut = Calls.to(absFrom("execution(* library.direct..*.sum())"));
        List<String> allBut = Calls.to(absFrom("within(library.direct..*) && !execution(* *(..))"));

        call(samples.create(shop.getName()), "sum");

        assertThat(byName).containsExactly("abs[-6]");
        assertThat(byPointcut).containsExactly("abs[-6]");
        assertThat(allBut).containsExactly("abs[-2]", "abs[-3]", "abs[-1]", "abs[-4]");
    }

    @Test
    void aPointcutThatIsConfinedToLoadedCodeWithoutTheUseIsRefused() throws Throwable {
        Samples samples = Samples.compile("""
                package library.confined;
                class Plain { int one() { return 1; } }
                class Host { Object one() { return new Object() { int two = Math.abs(-2); }; } }
                """);
        samples.loadClass("library.confined.Plain");
        Object host = samples.create("library.confined.Host");

        for (String pointcut : List.of("within(library.confined.Plain)", "execution(* library.confined.Host.one())")) {
            assertThatThrownBy(() -> Calls.to(absFrom(pointcut)))
                    .isInstanceOf(HookException.class)
                    .hasMessageContaining("holds no such use");
        }
        List<String> inANestedClass = Calls.to(absFrom("within(library.confined.Host)"));
        call(host, "one");
        assertThat(inANestedClass).containsExactly("abs[-2]");
    }

    @Test
    void aUseBehindAnAccessorCountsForTheMethodThatCallsThat() throws Throwable {
        Object safe = Samples.compile(NESTED, "--release", "8").create("library.old.Safe");
        Object guard = call(safe, "guard");
        Selection<?> visit = Hooks.onAll(guard.getClass()).method("visit");
        Selection<?> open = Hooks.on(safe).method("open");
        List<String> uses = Calls.to(
                Hooks.on(safe).field("coins").calledFrom(visit),
                Hooks.on(safe).fieldReads("coins").calledFrom(visit),
                Hooks.onAll(safe.getClass()).creations().calledFrom(visit));
        Hooks.onAll(safe.getClass()).creations().withParameters(int.class).around(call -> call.proceedWith(8));
        List<String> made = Calls.to(Hooks.onAll(safe.getClass()).constructors());
        open.calledFrom(visit).around(call -> call.proceed() + "!");

        assertThat(call(guard, "patrol")).isEqualTo("patrol");
        assertThat(call(guard, "visit", NOTHING)).isEqualTo("visit!");
        assertThat(uses).containsExactly("coins[]", "coins[6]", "new[7]");
        assertThat(made).containsExactly("new[8]");
        assertThatThrownBy(() -> Calls.to(open.calledFrom(Hooks.on(guard).method("rest"))))
                .hasMessageContaining("holds no such use");
    }

    @Test
    void behindAnAccessorTheCallingObjectStillCounts() throws Throwable {
        Object safe = Samples.compile(NESTED, "--release", "8").create("library.old.Safe");
        Object guard = call(safe, "guard");
        Object twin = call(safe, "guard");
        List<String> writes = Calls.to(
                Hooks.on(safe).field("coins").calledFrom(Hooks.on(guard).method("visit")));

        call(twin, "visit", NOTHING);
        call(guard, "visit", (Runnable) () -> {
            try {
                call(twin, "visit", NOTHING);
            } catch (Throwable e) {
                throw new AssertionError(e);
            }
        });

        assertThat(writes).containsExactly("coins[3]");
    }

    @Test
    void aMethodReferenceHasNoCallingObjectAndSaysSo() throws Throwable {
        Object shop = Samples.compile("""
                package library.reference;
                class Shop { int abs() { return ((java.util.function.IntUnaryOperator) Math::abs).applyAsInt(-1); } }
                """).create("library.reference.Shop");
        List<String> calls = Calls.to(
                Hooks.onAll(Math.class).method("abs").calledFrom(Hooks.on(shop).method("abs")));

        List<String> warnings = Printed.by(() -> call(shop, "abs"));

        assertThat(calls).isEmpty();
        assertThat(warnings).singleElement().asString().contains("Shop.abs(Sample.java:2)", "no calling object");
    }

    private static Selection<?> absFrom(String pointcut) {
        return Hooks.onAll(Math.class).method("abs").calledFrom(Hooks.matching(pointcut));
    }
}
