package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.tools.attach.AgentInitializationException;
import com.sun.tools.attach.VirtualMachine;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code Hooks.attach()}, and the jar as an agent that another tool loads. */
class AttachTest {
    /** Hooks an object that is older than the agent. */
    public static final class SelfAttaching {
        public static void main(String[] args) {
            Till till = new Till();
            try {
                Hooks.on(till).method("price").before(call -> {});
            } catch (HookException e) {
                System.out.println("before: " + e.getMessage().replace('\n', ' '));
            }
            try {
                Hooks.attach();
                Hooks.attach();
                Hooks.on(till).method("price").replace(call -> 0);
            } catch (HookException e) {
                System.out.println("refused: " + e.getMessage());
            }
            System.out.println("prices: " + till.price("tea") + " " + new Till().price("tea"));
        }
    }

    @Test
    void aJvmWithNoFlagCanAttachToItselfAndTheRefusalBeforeNamesBothWays() {
        Map<String, String> facts = Jvm.plain().run(SelfAttaching.class).facts();

        assertThat(facts).containsEntry("prices", "0 3");
        assertThat(facts.get("before")).contains("-javaagent:", "Hooks.attach()");
    }

    /** Hooks the uses in a class that is older than the agent. */
    public static final class Stopwatch {
        long start;

        static long lap() {
            Stopwatch watch = new Stopwatch();
            watch.start = System.nanoTime();
            return watch.start;
        }

        public static void main(String[] args) {
            lap();
            Hooks.attach();
            Hooks.onAll(System.class).method("nanoTime").replace(call -> 1L);
            Hooks.onAll(Stopwatch.class).creations().before(call -> System.out.println("new"));
            Hooks.onAll(Stopwatch.class).field("start").around(call -> call.proceedWith((long) call.arg(0) + 10));
            Hooks.onAll(Stopwatch.class).fieldReads("start").around(call -> (long) call.proceed() + 100);
            System.out.println(lap());
        }
    }

    @Test
    void usesAreHookedAfterAnAttach() {
        assertThat(Jvm.plain().run(Stopwatch.class).succeeded().out().lines()).containsExactly("new", "111");
    }

    @Test
    void attachDoesNothingWhereTheAgentRunsAlready() {
        Run run = Jvm.plain().agent("").flags("-XX:+DisableAttachMechanism").run(SelfAttaching.class);

        assertThat(run.quietLines()).containsExactly("prices: 0 3");
    }

    @ParameterizedTest
    @CsvSource({
        "-XX:-EnableDynamicAgentLoading, -XX:+EnableDynamicAgentLoading",
        "-XX:+DisableAttachMechanism, -XX:-DisableAttachMechanism"
    })
    void whatTheJvmForbidsIsRefusedWithTheFlagThatAllowsIt(String flag, String remedy) {
        Map<String, String> facts =
                Jvm.plain().flags(flag).run(SelfAttaching.class).facts();

        assertThat(facts).containsEntry("prices", "3 3");
        assertThat(facts.get("refused")).contains(remedy, "-javaagent:" + Jvm.JAR);
    }

    @Test
    void aCopyInAnotherClassLoaderIsRefused() throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {Jvm.JAR.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            assertThatThrownBy(() -> loader.loadClass(Hooks.class.getName())
                            .getMethod("attach")
                            .invoke(null))
                    .cause()
                    .hasMessageContaining("system class loader");
        }
    }

    @Test
    void anotherToolMayLoadTheJarWithOptionsAndABadOneDoesNotStopTheJvm(@TempDir Path directory) throws Exception {
        String file = RunTest.script(directory, "Hooks.onAll(Till.class).method(\"price\").replace(call -> 1);");
        try (Spawned shop = Shop.open()) {
            assertThat(Terminal.type("list").finish().quietLines()).contains(shop.pid() + " " + Shop.class.getName());
            VirtualMachine jvm = VirtualMachine.attach(shop.pid());
            try {
                for (String bad : new String[] {"inclde=a", "setup=a.Missing"}) {
                    assertThatThrownBy(() -> jvm.loadAgent(Jvm.JAR.toString(), bad))
                            .isInstanceOf(AgentInitializationException.class);
                    assertThat(shop.err()).contains(bad);
                }
                jvm.loadAgent(Jvm.JAR.toString(), "setup=" + file + ",trace=" + TraceTest.TILL);
            } finally {
                jvm.detach();
            }

            assertThat(shop.ask("total tea coffee")).isEqualTo("2");
            assertThat(shop.err()).contains("Till.total([tea, coffee]) -> 2");
        }
    }
}
