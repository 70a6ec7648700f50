package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code run}. */
class RunTest {
    private static final String FREE = "onAll(Till.class).method(\"price\").replace(call -> 0);";

    private static Spawned shop;

    @TempDir
    private Path directory;

    @BeforeAll
    static void openTheShop() throws IOException {
        shop = Shop.open(Jvm.bare().libraries("aspectjrt"));
    }

    @AfterAll
    static void closeTheShop() throws IOException {
        shop.close();
    }

    @AfterEach
    void noHookIsLeft() {
        assertThat(shop.ask("hooks")).isEqualTo("[]");
        assertThat(shop.ask("total tea")).isEqualTo("3");
    }

    /** A file whose main method is its fourth line. */
    static String script(Path directory, String body) throws IOException {
        return Files.writeString(directory.resolve("Fix.java"), """
                import dev.hookweave.*;
                import dev.hookweave.integration.attach.*;
                public class Fix {
                    public static void main(String[] args) throws Exception { %s }
                }
                """.formatted(body))
                .toString();
    }

    @Test
    void everyHookOfTheFileLastsUntilTheCommandEndsWhoeverHoldsIt() throws Exception {
        String file = script(
                directory,
                "Hooks." + FREE
                        + "new HookGroup(\"mine\").onAll(Till.class).method(\"total\").around(c -> (int) c.proceed() + 100);"
                        + "Thread t = new Thread(() -> Hooks.onAll(Till.class).method(\"pause\").disable(\"busy\"));"
                        + "t.start(); t.join();");

        try (Spawned run = Spawned.start(Spawned.hookweave("run", shop.pid(), file))) {
            run.awaitErr("Ctrl-C");
            assertThat(shop.ask("total tea")).isEqualTo("100");
            assertThat(shop.ask("pause 0")).contains("busy");
            run.interrupt();
        }
    }

    @Test
    void aHookThatACallbackMakesOnAThreadOfTheProgramKeepsTheCommandGoingAndEndsWithIt() throws Exception {
        String file = script(
                directory,
                "Hooks.onAll(Till.class).method(\"pause\").once().before(pause -> { Thread.sleep(400); Hooks." + FREE
                        + "});");
        try (Spawned run = Spawned.start(Spawned.hookweave("run", shop.pid(), file))) {
            run.awaitErr("Ctrl-C");
            shop.ask("pause 0");
            assertThat(shop.ask("total tea")).isEqualTo("0");
            run.interrupt();
        }
    }

    @Test
    void theCommandEndsWithItsLastHookAndShowsWhatTheFilePrints() throws IOException {
        Terminal run = run("Hooks.onAll(Till.class).method(\"price\").times(2)"
                        + ".before(call -> System.out.println(\"saw \" + call.arg(0))); System.err.print(\"set\");")
                .ready();
        shop.ask("total tea coffee milk");

        assertThat(run.finish().succeeded().out().lines()).containsExactly("saw tea", "saw coffee");
        assertThat(run.finish().err().lines()).contains("set");
        assertThat(shop.out()).contains("saw tea");
    }

    @Test
    void aFileThatIsStillRunningIsInterruptedAndCanAddNoMoreHooks() throws IOException {
        String file = script(
                directory,
                "Hooks." + FREE + "try { Thread.sleep(600_000); } catch (InterruptedException e) {" + "try { Hooks."
                        + FREE + "} catch (HookException no) { System.out.println(no); } }");

        Run run = Terminal.type("run", shop.pid(), file, "--seconds", "1").finish();

        assertThat(run.succeeded().out()).contains("HookException", "has ended");
    }

    @Test
    void aThreadOfTheFileKeepsTheCommandGoingAndIsInterruptedAtItsEnd() throws IOException {
        String file = script(
                directory,
                "new Thread(() -> { try { Thread.sleep(600_000); } catch (InterruptedException e) {" + "try { Hooks."
                        + FREE + "} catch (HookException no) { System.out.println(no); } } }).start();");

        Run run = Terminal.type("run", shop.pid(), file, "--seconds", "1").finish();

        assertThat(run.succeeded().out()).contains("HookException", "has ended");
    }

    @Test
    void aWarningAboutAHookOfTheFileComesToTheTerminal() throws IOException {
        Run run = run("Hooks.onAll(java.time.Clock.systemUTC().getClass().getSuperclass()).method(\"instant\")"
                        + ".before(call -> {}).close();")
                .finish();

        assertThat(run.succeeded().err()).contains("warning", "includingJdk()");
        assertThat(shop.err()).doesNotContain("includingJdk()");
    }

    @Test
    void theTargetLoadsNeitherTheParserOfCommandsNorTheCompiler() throws IOException {
        Path log = directory.resolve("classes.log");
        try (Spawned logged = Shop.open("-Xlog:class+load:file=\"" + log + "\"")) {
            Terminal.type("run", logged.pid(), script(directory, "")).finish().succeeded();
            assertThat(log).content().contains("RunJob").doesNotContain("picocli", "tools.cli", "tools.javac");
        }
    }

    @Test
    void aCompileErrorComesBackWithItsLine() throws IOException {
        Run run = run("new Till().prise(\"tea\");").finish();

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("Fix.java:4: error: cannot find symbol", "prise");
    }

    @Test
    void anExceptionComesBackWithItsTraceAndTakesTheHooksWithIt() throws IOException {
        Run run = run("Hooks.onAll(Till.class).method(\"total\").replace(call -> 0); new Till().price(\"gold\");")
                .finish();

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err())
                .contains("IllegalArgumentException: not sold")
                .endsWith("Fix.main(Fix.java:4)" + System.lineSeparator());
    }

    @Test
    void whatACallbackThrowsShowsOnceForEachKindAndStillReachesTheProgram() throws IOException {
        Terminal run =
                run("Hooks.onAll(Till.class).method(\"price\").times(3).before(call -> { throw new IllegalStateException(\"oops\"); });"
                                + "Hooks.onAll(Till.class).method(\"total\").when(call -> call.arg(0).toString().contains(\"odd\")).once().replace(call -> \"text\");")
                        .ready();
        for (int count = 0; count < 3; count++) {
            assertThat(shop.ask("total tea")).contains("IllegalStateException: oops");
        }
        assertThat(shop.ask("total odd")).contains("HookException");

        assertThat(run.finish().exitCode()).isEqualTo(1);
        assertThat(run.finish().err())
                .containsOnlyOnce("A callback of Fix.java failed: java.lang.IllegalStateException: oops")
                .contains("(Fix.java:4)", "returned java.lang.String for Till.total", "Fix.java has failed 4 times");
    }

    @Test
    void whatTheProgramThrowsThroughACallbackAndWhatDisableThrowsAreNoFailuresOfTheFile() throws IOException {
        Terminal run = run("Hooks.onAll(Till.class).method(\"total\").once().around(call -> call.proceed());"
                        + "Hooks.onAll(Till.class).method(\"price\").once().replace(call -> call.proceedWith(\"gold\"));"
                        + "Hooks.onAll(Till.class).method(\"pause\").once().disable(\"busy\");")
                .ready();
        assertThat(shop.ask("total tea")).contains("not sold");
        assertThat(shop.ask("pause 0")).contains("busy");

        assertThat(run.finish().succeeded().err()).doesNotContain("failed");
    }

    @Test
    void anAspectOfTheFileLeavesTheBodyInPlaceAndItsFailureShows() throws IOException {
        Path file = Files.writeString(directory.resolve("Watch.java"), """
                import dev.hookweave.integration.attach.Till;
                @org.aspectj.lang.annotation.Aspect
                public class Watch {
                    @org.aspectj.lang.annotation.Before("execution(* *..Till.pause(..))")
                    public void refuse() { throw new IllegalStateException("oops"); }
                    @org.aspectj.lang.annotation.Before("execution(* *..Till.price(..))")
                    public void watch() {}
                    public static void main(String[] args) throws Exception {
                        try (var hook = dev.hookweave.Hooks.onAll(Till.class).aspect(new Watch())) {
                            try { new Till().pause(0); } catch (IllegalStateException expected) {}
                            try { new Till().price("gold"); } catch (IllegalArgumentException e) { System.out.println(e.getStackTrace()[1].getMethodName()); }
                        }
                    }
                }
                """);
        Run run = Terminal.type("run", shop.pid(), file.toString()).finish();

        assertThat(run.err())
                .contains("A callback of Watch.java failed", "oops")
                .doesNotContain("not sold");
        assertThat(run.out().lines()).containsExactly("main");
    }

    @Test
    void aFileIsNotBlamedForTheAdviceOfAnother() throws IOException {
        String source = """
                @org.aspectj.lang.annotation.Aspect
                public class %1$s {
                    @org.aspectj.lang.annotation.Before("execution(* *..Till.pause(..))")
                    public void advise() { %2$s }
                    public static void main(String[] args) {
                        dev.hookweave.Hooks.onAll(dev.hookweave.integration.attach.Till.class).aspect(new %1$s());
                    }
                }
                """;
        String refusal = "throw new IllegalStateException(\"oops\");";
        for (String name : List.of("Outer", "Guilty", "Inner")) {
            Path file = directory.resolve(name + ".java");
            Files.writeString(file, source.formatted(name, name.equals("Guilty") ? refusal : ""));
            Terminal.type("run", shop.pid(), file.toString(), "--detach", name)
                    .finish()
                    .succeeded();
        }
        assertThat(shop.ask("pause 0")).contains("oops");

        assertThat(Stream.of("Outer", "Guilty", "Inner")
                        .filter(name -> Terminal.type("remove", shop.pid(), name)
                                .finish()
                                .err()
                                .contains("has failed")))
                .containsExactly("Guilty");
    }

    @Test
    void printedStackTracesAndTheFailureOfAThreadComeToTheTerminal() throws IOException {
        Run run = run("""
                        class Own extends Exception {}
                        class Quiet { void printStackTrace() { System.out.println("no throwable"); } }
                        new Own().printStackTrace();
                        new Quiet().printStackTrace();
                        java.util.List.of(new Error("unbound")).forEach(Throwable::printStackTrace);
                        ((Runnable) new java.io.IOException("bound")::printStackTrace).run();
                        Thread.dumpStack();
                        Thread thread = new Thread(() -> { throw new Error("uncaught"); });
                        thread.start();
                        thread.join();
                        """).finish();

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out().lines()).containsExactly("no throwable");
        assertThat(run.err().lines())
                .contains("Fix$1Own", "java.lang.Error: unbound", "java.io.IOException: bound")
                .contains("java.lang.Exception: Stack trace")
                .contains("[hookweave] A thread of Fix.java failed: java.lang.Error: uncaught");
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void virtualThreadsKeepTheCommandGoingAndAreInterruptedAtItsEnd() throws Exception {
        String file = script(directory, """
                var started = new java.util.concurrent.CountDownLatch(2);
                Runnable nap = () -> {
                    started.countDown();
                    try { Thread.sleep(600_000); } catch (InterruptedException e) { System.out.println("woken"); }
                };
                Thread.startVirtualThread(nap);
                java.util.concurrent.Executors.newVirtualThreadPerTaskExecutor().execute(nap);
                started.await();
                System.out.println("napping");
                """);
        try (Spawned run =
                Spawned.start(Spawned.hookweave("run", shop.pid(), file)).awaitOut("napping")) {
            assertThat(run.process().waitFor(1, TimeUnit.SECONDS))
                    .as("ended by itself")
                    .isFalse();
            run.interrupt();
        }
        Spawned.await(() -> shop.out().lines().filter("woken"::equals).count() == 2, shop::out);
    }

    @Test
    void anIdleExecutorOutlivesARunThatEndsByItselfAsTheProgramMayHaveBeenGivenIt() throws IOException {
        run("System.getProperties().put(\"pool\", java.util.concurrent.Executors.newFixedThreadPool(1));")
                .finish()
                .succeeded();

        Run run =
                run("System.out.println(((java.util.concurrent.ExecutorService) System.getProperties().remove(\"pool\")).isShutdown());")
                        .finish();
        assertThat(run.quietLines()).containsExactly("false");
    }

    @Test
    void aRunnableRunsAndAFileWithNothingToRunIsRefused() throws IOException {
        Path file = directory.resolve("Probe.java");

        Files.writeString(
                file,
                "class Other {} class Probe implements Runnable { public void run() { System.out.println(7); } }");
        assertThat(Terminal.type("run", shop.pid(), file.toString()).finish().quietLines())
                .containsExactly("7");

        Files.writeString(file, "class Probe {}");
        assertThat(Terminal.type("run", shop.pid(), file.toString()).finish().err())
                .hasLineCount(1)
                .contains("nothing to run");
    }

    @Test
    void aProgramThatWasLaunchedFromSourceCanBeNamedToo() throws IOException {
        Path program = Files.writeString(directory.resolve("App.java"), """
                public class App {
                    public static int visits = 42;
                    public static void main(String[] args) throws Exception { System.out.println("up"); System.in.read(); }
                }
                """);
        try (Spawned app = Spawned.start(Jvm.bare().process(program.toString())).awaitOut("up")) {
            Path file = Files.writeString(
                    directory.resolve("Peek.java"),
                    "class Peek implements Runnable { public void run() { System.out.println(App.visits); } }");

            assertThat(Terminal.type("run", app.pid(), file.toString()).finish().quietLines())
                    .containsExactly("42");
        }
    }

    private Terminal run(String body) throws IOException {
        return Terminal.type("run", shop.pid(), script(directory, body));
    }
}
