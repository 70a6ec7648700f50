package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.MethodDisabledException;
import dev.hookweave.Selection;
import org.junit.jupiter.api.Test;

/** A class is initialised once, so each test has its own. */
class StaticInitializerTest extends Scenario {
    static String read(String text) {
        return text;
    }

    static String fail() {
        throw new IllegalStateException("no library");
    }

    @Test
    void observersRunAroundItAndRegisteringDoesNotInitialise() {
        class Config {
            static String value = read("set");
        }
        Selection<Config> initializer = Hooks.onAll(Config.class).staticInitializer();
        initializer.before(call -> log.add(call.member().getName() + " " + call.self() + " " + Config.value));
        initializer.after(call -> log.add(Config.value));
        assertThat(initializer.explain()).contains("static initialiser", "before");
        assertThat(log).isEmpty();

        assertThat(Config.value).isEqualTo("set");
        assertThat(log).containsExactly("<clinit> null null", "set");
        assertRefusal(() -> initializer.before(note("never"))).contains("Config", "has run already");
    }

    @Test
    void aReplacementSkipsItAndMaySetTheFields() {
        class Legacy {
            static String value = fail();
        }
        Hooks.onAll(Legacy.class).staticInitializer().replaceVoid(call -> Legacy.value = "fake");

        assertThat(Legacy.value).isEqualTo("fake");
    }

    @Test
    void itRunsIfTheReplacementsConditionFails() {
        interface Config {
            String VALUE = read("set");
        }
        Hooks.onAll(Config.class).staticInitializer().when(call -> false).replaceVoid(note("never"));

        assertThat(Config.VALUE).isEqualTo("set");
        assertThat(log).isEmpty();
    }

    @Test
    void errorSeesItFail() {
        class Broken {
            static String value = fail();
        }
        Hooks.onAll(Broken.class).staticInitializer().error(log::add);

        Throwable thrown = catchThrowable(() -> read(Broken.value));

        assertThat(log).containsExactly(thrown.getCause());
        assertRefusal(() -> Hooks.onAll(Broken.class).staticInitializer().before(note("never")))
                .contains("Broken");
    }

    @Test
    void disablingItFailsTheInitialisation() {
        class Config {
            static String value = read("set");
        }
        Hooks.onAll(Config.class).staticInitializer().disable("not here");

        assertThatThrownBy(() -> read(Config.value)).hasCauseInstanceOf(MethodDisabledException.class);
    }

    @Test
    void nothingCanProceedIntoIt() {
        class Config {
            static String value = read("set");
        }
        Selection<Config> initializer = Hooks.onAll(Config.class).staticInitializer();
        assertRefusal(() -> initializer.around(Invocation::proceed)).contains("only the JVM", "replaceVoid");

        initializer.replace(Invocation::proceed);

        assertThatThrownBy(() -> read(Config.value)).cause().hasMessageContaining("can only be skipped");
    }

    @Test
    void itIsRefusedWhileItRunsOnAnObjectAndWhereThereIsNone() {
        class Eager {
            static final String REFUSAL =
                    catchThrowable(() -> hookInitializerOf(Eager.class)).getMessage();
        }
        class Plain {}

        assertThat(Eager.REFUSAL).contains("is running already");
        assertRefusal(() -> hookInitializerOf(Plain.class)).contains("has no static initialiser");
        assertRefusal(() -> Hooks.on(new Eager()).staticInitializer().before(note("never")))
                .contains("onAll");
    }

    @Test
    void sweepingSelectionsLeaveItAloneAndDoNotStandInForItsGuard() {
        class Swept {
            static String value = read("set");

            static void one() {}

            static void two() {}
        }
        Hooks.onAll(Swept.class).method("one").before(call -> {});
        Hooks.onAll(Swept.class).allMethods().before(noteName());
        Hooks.matching("within(contract..*Swept)").before(noteName());
        Hooks.onAll(Swept.class).staticInitializer().after(note("initialised"));

        Swept.two();
        Swept.one();

        assertThat(log).containsExactly("initialised", "two", "two", "one", "one");
        assertThat(Swept.value).isEqualTo("set");
    }

    @Test
    void calledFromAndInsideCanNameIt() {
        class Config {
            static String value = read("set");

            static String later() {
                return read("later");
            }
        }
        Selection<Config> initializer = Hooks.onAll(Config.class).staticInitializer();
        Selection<?> reads = Hooks.onAll(StaticInitializerTest.class).method("read");
        reads.calledFrom(initializer).around(call -> call.proceedWith("changed"));
        reads.inside(initializer).before(call -> log.add(call.arg(0)));

        assertThat(Config.later() + " " + Config.value).isEqualTo("later changed");
        assertThat(log).containsExactly("changed");
        assertRefusal(() -> reads.calledFrom(initializer).before(note("never"))).contains("has run already");
    }

    private static void hookInitializerOf(Class<?> type) {
        Hooks.onAll(type).staticInitializer().before(call -> {});
    }
}
