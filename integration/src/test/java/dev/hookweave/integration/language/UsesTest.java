package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Where and when a hook on a use gets its guards, and what they leave as it was. */
@ExtendWith(InWovenJvm.class)
class UsesTest {
    private static final String RUNNING = """
            package %s;
            class Meter {
                int count;
                void run(Runnable first) {
                    first.run();
                    count = 1;
                    count = 2;
                }
            }
            """;

    @Test
    void aRunningMethodOfOwnCodeThatMissesAHookGetsOneWarningWithItsLine() throws Throwable {
        Object meter = Samples.compile(RUNNING.formatted("sample.late")).create("sample.late.Meter");
        List<Object> writes = new ArrayList<>();
        Runnable hook = () -> Hooks.on(meter).field("count").before(call -> writes.add(call.arg(0)));

        List<String> warnings = Printed.by(() -> call(meter, "run", hook));

        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("misses Meter.count at sample.late.Meter.run(Sample.java:6)", "fields=sample.late.Meter");
        assertThat(writes).isEmpty();
        call(meter, "run", (Runnable) () -> {});
        assertThat(writes).containsExactly(1, 2);
    }

    @Test
    void aRunningMethodThatWasWovenEarlyFiresAndGetsNoWarning() throws Throwable {
        Object meter = Samples.compile(RUNNING.formatted("sample.fields")).create("sample.fields.Meter");

        call(meter, "run", (Runnable) () -> Hooks.on(meter).field("count").around(call -> call.proceedWith(9)));

        var count = meter.getClass().getDeclaredField("count");
        count.setAccessible(true);
        assertThat(count.get(meter)).isEqualTo(9);
    }

    @Test
    void theOptionWeavesEarlyOnlyTheCallsThatCanReachItsMethod() throws Throwable {
        Samples samples = Samples.compile("""
                package library.early;
                interface Source { int sense(); }
                class Devices { static class Sensor implements Source { public native int sense(); } }
                class Namesake { int sense() { return 1; } int twice() { return sense() + sense(); } }
                class Reader { static int read(Runnable first, Source source) { first.run(); return source.sense(); } }
                """);
        Object sensor = samples.create("library.early.Devices$Sensor");
        Class<?> namesake = samples.loadClass("library.early.Namesake");
        Runnable hook = () -> Hooks.on(sensor).method("sense").replace(call -> 7);

        assertThat(call(samples.loadClass("library.early.Reader"), "read", hook, sensor))
                .isEqualTo(7);
        assertThat(LastAgent.codeSize(namesake, "twice"))
                .isEqualTo(LastAgent.codeSize(samples.bytes(namesake.getName()), "twice"));
    }

    @Test
    void aLibraryThatLoadsAfterTheHookIsReachedAndGetsItsOwnCodeBack() throws Throwable {
        Samples samples = Samples.compile("""
                package library.later;
                class Box { int size; native int weigh(); }
                class Packer {
                    static int pack() { Box box = new Box(); box.size = 2; return box.size + box.weigh(); }
                }
                """);
        Class<?> box = samples.loadClass("library.later.Box");
        List<String> uses = Calls.to(
                Hooks.onAll(box).creations(),
                Hooks.onAll(box).field("size"),
                Hooks.onAll(box).fieldReads("size"));
        Hooks.onAll(box).method("weigh").replace(call -> 5);
        Class<?> packer = samples.loadClass("library.later.Packer");

        assertThat(call(packer, "pack")).isEqualTo(7);
        assertThat(uses).containsExactly("new[]", "size[2]", "size[]");

        int guarded = LastAgent.codeSize(packer, "pack");
        Hooks.active().forEach(Hook::close);
        Eventually.holds(() -> LastAgent.codeSize(packer, "pack") < guarded);
        assertThat(LastAgent.codeSize(packer, "pack"))
                .isEqualTo(LastAgent.codeSize(samples.bytes(packer.getName()), "pack"));
        assertThatThrownBy(() -> call(packer, "pack")).isInstanceOf(UnsatisfiedLinkError.class);

        Hooks.onAll(box).method("weigh").replace(call -> 6);
        assertThat(call(packer, "pack")).isEqualTo(8);
    }

    @Test
    void aLibraryThatNoHookReachesKeepsItsBytes() throws Throwable {
        Samples samples = Samples.compile("""
                package library.idle;
                class Timer { long start; long lap() { start = System.nanoTime(); return new Timer().start; } }
                """);

        Class<?> timer = samples.loadClass("library.idle.Timer");

        assertThat(LastAgent.received(timer)).isEqualTo(samples.bytes(timer.getName()));
    }

    @Test
    void theJdksOwnUsesCountOnlyWhenAskedFor() {
        BitSet bits = new BitSet();
        List<Object> words = new ArrayList<>();
        Hooks.on(bits).field("wordsInUse").includingJdk().before(call -> words.add(call.arg(0)));
        Hooks.onAll(BitSet.class).creations().onThisThread().before(call -> words.add("outside"));
        Hooks.onAll(BitSet.class).creations().onThisThread().includingJdk().before(call -> words.add("anywhere"));

        bits.set(70);
        assertThat(bits.get(64, 72).cardinality()).isOne();

        assertThat(words).containsExactly(2, "anywhere");
    }

    @Test
    void underObserversClassesAreInitialisedInTheSameOrder() throws Throwable {
        String source = """
                package library.order;
                class Log { static String text = ""; static int add(String s) { text += s + " "; return 1; } }
                class Made { static { Log.add("Made"); } Made(int n) { Log.add("new"); } }
                class Read { static int value = Log.add("Read"); }
                class Base { static int value; static { Log.add("Base"); } }
                class Sub extends Base { static { Log.add("Sub"); } }
                class Called { static { Log.add("Called"); } static void run(int n) {} }
                class Main {
                    static String main() {
                        java.util.function.IntConsumer later = Called::run;
                        new Made(Log.add("argument"));
                        Sub.value = Read.value + Log.add("value");
                        Called.run(Log.add("argument"));
                        return Log.text;
                    }
                }
                """;
        Samples samples = Samples.compile(source);
        Class<?> main = samples.loadClass("library.order.Main");

        List<String> uses = Calls.to(
                Hooks.onAll(samples.loadClass("library.order.Made")).creations(),
                Hooks.onAll(samples.loadClass("library.order.Read")).fieldReads("value"),
                Hooks.onAll(samples.loadClass("library.order.Base")).field("value"),
                Hooks.onAll(samples.loadClass("library.order.Called"))
                        .method("run")
                        .calledFrom(Hooks.onAll(main).method("main")));

        assertThat(call(main, "main")).isEqualTo("Made argument new Read value Base argument Called ");
        assertThat(uses).containsExactly("new[1]", "value[]", "value[2]", "run[1]");
    }

    @Test
    void eachKindOfMethodReferenceIsAUse() throws Throwable {
        Samples samples = Samples.compile("""
                package library.references;
                import java.util.function.*;
                class Base { String name(long n) { return "base" + n; } }
                class Box extends Base {
                    final String label;
                    Box(String... labels) { label = String.join("+", labels); }
                    static String join(String... parts) { return String.join("-", parts); }
                    private String secret() { return label; }
                    static String all() {
                        Function<String[], Box> exact = Box::new;
                        Box box = exact.apply(new String[] {"a", "b"});
                        LongFunction<String> bound = box::name;
                        BiFunction<Box, Integer, Object> unbound = Box::name;
                        Function<String[], String> spread = Box::join;
                        Supplier<String> hidden = box::secret;
                        return bound.apply(1) + " " + unbound.apply(box, 2) + " " + spread.apply(new String[] {"c", "d"})
                                + " " + hidden.get();
                    }
                    static String collected() {
                        BiFunction<String, String, Box> two = Box::new;
                        return two.apply("e", "f").label;
                    }
                    static String onNull() {
                        Function<Box, String> unbound = Box::secret;
                        return unbound.apply(null);
                    }
                }
                """);
        Class<?> box = samples.loadClass("library.references.Box");
        assertThat(call(box, "all")).isEqualTo("base1 base2 c-d a+b");

        List<String> uses = new ArrayList<>();
        Hooks.onAll(box).creations().around(Invocation::proceed);
        Hooks.onAll(box)
                .creations()
                .after(call -> uses.add(List.of((String[]) call.arg(0)).toString()));
        for (String method : List.of("name", "join", "secret")) {
            Hooks.onAll(box)
                    .method(method)
                    .calledFrom(Hooks.onAll(box).allMethods())
                    .around(call -> "<" + call.proceed() + ">");
        }

        assertThat(call(box, "all")).isEqualTo("<base1> <base2> <c-d> <a+b>");
        assertThat(call(box, "collected")).isEqualTo("e+f");
        assertThat(uses).containsExactly("[a, b]", "[e, f]");
        assertThatThrownBy(() -> call(box, "onNull")).isInstanceOf(NullPointerException.class);
    }

    @Test
    void aCallbackMayUseAReferenceToTheMethodThatItHooks() {
        LongSupplier real = System::nanoTime;
        Hooks.onAll(System.class).method("nanoTime").onThisThread().replace(call -> real.getAsLong() == 7 ? 0L : 7L);

        assertThat(List.of(System.nanoTime(), real.getAsLong())).containsOnly(7L);
    }

    @Test
    void hooksFireBeneathAMethodOfTheJdkThatProceedReachesThroughAReference() throws Throwable {
        Class<?> clock = Samples.compile("""
                package library.beneath;
                import java.util.function.*;
                class Clock {
                    static long read() {
                        Function<Supplier<Long>, Long> orElse = java.util.Optional.<Long>empty()::orElseGet;
                        return orElse.apply(() -> System.nanoTime());
                    }
                }
                """).loadClass("library.beneath.Clock");
        Hooks.onAll(System.class).method("nanoTime").onThisThread().replace(call -> 7L);
        Hooks.on(Optional.empty())
                .method("orElseGet")
                .calledFrom(Hooks.onAll(clock).method("read"))
                .around(call -> (long) call.proceed() + 1);

        assertThat(call(clock, "read")).isEqualTo(8L);
    }
}
