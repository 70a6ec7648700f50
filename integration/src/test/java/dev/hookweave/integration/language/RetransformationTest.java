package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A class that is already loaded is woven when a hook reaches it, and loses nothing by that. */
@ExtendWith(InWovenJvm.class)
class RetransformationTest {
    @Test
    void aLibraryKeepsItsBytesUntilAHookReachesItAndGetsThemBackAfterTheLast() throws Throwable {
        Samples samples = Samples.compile("""
                package library;
                class Wanted { static int one() { return 1; } static int two() { return 2; } }
                class Bystander {}
                """);
        Class<?> wanted = samples.loadClass("library.Wanted");
        int idle = LastAgent.codeSize(wanted, "one");
        assertThat(LastAgent.received(wanted)).isEqualTo(samples.bytes("library.Wanted"));

        try (Hook hook = Hooks.onAll(wanted).method("one").replace(call -> -1)) {
            assertThat(call(wanted, "one")).isEqualTo(-1);
            assertThat(LastAgent.codeSize(wanted, "one")).isGreaterThan(idle);
            assertThat(LastAgent.codeSize(wanted, "two")).isEqualTo(idle);
            assertThat(LastAgent.received(samples.loadClass("library.Bystander")))
                    .isEqualTo(samples.bytes("library.Bystander"));
        }

        // The JVM hands out the bytes in an order of its own, so the code is compared and not the file.
        Eventually.holds(() -> LastAgent.codeSize(wanted, "one") == idle);
        assertThat(call(wanted, "one")).isEqualTo(1);
        Hooks.onAll(wanted).method("one").replace(call -> -2);
        assertThat(call(wanted, "one")).isEqualTo(-2);
    }

    @Test
    void parameterNamesSurviveInHookedAndOtherMethodsAndAfterTheLastHook() throws Throwable {
        for (String in : List.of("library", "sample")) {
            Samples samples = Samples.compile("""
                    package %s;
                    abstract class Named {
                        Named(String owner) {}
                        void hooked(final int amount, long cents) {}
                        void other(String note) {}
                        abstract void open(int door);
                    }
                    """.formatted(in), "-parameters");
            Class<?> type = samples.loadClass(in + ".Named");
            int idle = LastAgent.codeSize(type, "hooked");
            List<String> names = List.of(
                    "[final int amount, long cents]",
                    "[int door]",
                    "[java.lang.String note]",
                    "[java.lang.String owner]");

            try (Hook hook = Hooks.onAll(type).method("hooked").before(call -> {})) {
                assertThat(parameters(type)).as(in).isEqualTo(names);
            }

            Eventually.holds(() -> LastAgent.codeSize(type, "hooked") == idle);
            LastAgent.retransform(type);
            assertThat(parameters(type)).as(in).isEqualTo(names);
        }
    }

    @Test
    void parameterNamesSurviveBesideAMethodThatNamesAnAbsentClass() throws Throwable {
        String source = """
                package library;
                class Absent {}
                class Base { %s void report(Absent to) {} }
                class Client extends Base {
                    public Client(String host) {}
                    private Client(Absent pool) {}
                    public void send(int port) {}
                    private void meter(Absent metrics) {}
                }
                """;
        Samples generated = Samples.compile(source.formatted(""), "-parameters").without("library.Absent");
        Class<?> withoutAFile = generated.loadClass("library.Client");
        generated.without("library.Client");
        Class<?> withoutAList = Samples.compile(source.formatted("public"), "-parameters")
                .without("library.Absent")
                .loadClass("library.Client");

        for (Class<?> type : List.of(withoutAFile, withoutAList)) {
            Hooks.onAll(type).method("send").before(call -> {});

            assertThat(type.getConstructor(String.class).getParameters()[0].getName())
                    .isEqualTo("host");
            assertThat(type.getMethod("send", int.class).getParameters()[0].getName())
                    .isEqualTo("port");
        }
    }

    @Test
    void aRecordKeepsTheAnnotationsOfItsComponentsAndTheirTypes() throws Throwable {
        for (String in : List.of("library", "sample")) {
            Class<?> type = Samples.compile("""
                            package %s;
                            import java.lang.annotation.*;
                            @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE_USE) @interface Size { int value(); }
                            @Retention(RetentionPolicy.RUNTIME) @interface Label { String value(); }
                            @Target({ElementType.TYPE_USE, ElementType.RECORD_COMPONENT}) @interface Unseen {}
                            record Line(@Label("what") @Size(3) @Unseen String item, java.util.List<@Size(70_000) String> notes) {
                                static @Size(4) String sample() { return new Line("tea", null).item(); }
                            }
                            """.formatted(in)).loadClass(in + ".Line");
            String before = annotations(type);
            // The guards that follow put other constants where those of this one were.
            Hooks.onAll(type).method("notes").before(call -> {});

            List<String> calls =
                    Calls.to(Hooks.onAll(type).method("item"), Hooks.onAll(type).constructors());

            assertThat(call(type, "sample")).isEqualTo("tea");
            assertThat(calls).containsExactly("new[tea, null]", "item[]");
            assertThat(annotations(type)).contains("what", "70000", "Size(4)").isEqualTo(before);
        }
    }

    @Test
    void aClassWhoseInitialiserFailedDoesNotStopTheRestOfItsBatch() throws Throwable {
        Samples samples = Samples.compile("""
                package library;
                class Step { int take() { return 0; } }
                class First extends Step { int take() { return 1; } }
                class Broken extends Step { static int n = 1 / Integer.parseInt("0"); int take() { return 2; } }
                class Last extends Step { int take() { return 3; } }
                """);
        Object first = samples.create("library.First");
        assertThatThrownBy(() -> samples.create("library.Broken")).isInstanceOf(ExceptionInInitializerError.class);
        Object last = samples.create("library.Last");

        List<String> warnings = Printed.by(() ->
                Hooks.onAll(samples.loadClass("library.Step")).method("take").around(call -> -(int) call.proceed()));

        assertThat(List.of(call(first, "take"), call(last, "take"))).containsExactly(-1, -3);
        assertThat(warnings).singleElement().asString().contains("library.Broken", "initialiser");
    }

    static final class SelfHooking {
        static Hook hook() {
            return Hooks.onAll(SelfHooking.class).method("hook").before(call -> {});
        }
    }

    @Test
    void aHookThatWeavesTheRunningMethodStillNamesItsFileAndLine() {
        assertThat(SelfHooking.hook().toString())
                .containsPattern("SelfHooking.hook\\(RetransformationTest.java:\\d+\\)");
    }

    @Test
    void aHookReachesALoopThatIsRunningWithTheMethodInlined() throws Throwable {
        IntUnaryOperator step = (IntUnaryOperator) Samples.compile("""
                        package library;
                        class Hot implements java.util.function.IntUnaryOperator {
                            public int applyAsInt(int n) { return next(n); }
                            private int next(int n) { return (n + 1) & 0xFFFF; }
                        }
                        """).create("library.Hot");
        AtomicLong rounds = new AtomicLong();
        FutureTask<Integer> loop = new FutureTask<>(() -> {
            int n = 0;
            while (n >= 0) {
                rounds.setRelease(rounds.getPlain() + 1);
                n = step.applyAsInt(n);
            }
            return n;
        });
        Thread thread = new Thread(loop);
        thread.setDaemon(true);
        thread.start();
        Eventually.holds(() -> rounds.get() > 50_000_000);

        Hooks.on(step).method("next").replace(call -> -7);

        Eventually.holds(loop::isDone);
        assertThat(loop.get()).isEqualTo(-7);
    }

    private static List<String> parameters(Class<?> type) {
        return Stream.<Executable>concat(
                        Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .map(member -> Arrays.toString(member.getParameters()))
                .sorted()
                .toList();
    }

    private static String annotations(Class<?> type) throws NoSuchMethodException {
        return Stream.of(type.getRecordComponents())
                        .map(part -> Arrays.toString(part.getAnnotations()) + part.getAnnotatedType())
                        .toList()
                + " " + type.getDeclaredMethod("sample").getAnnotatedReturnType();
    }
}
