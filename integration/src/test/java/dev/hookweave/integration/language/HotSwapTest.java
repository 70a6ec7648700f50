package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Code that a debugger or another agent swaps into a loaded class. */
@ExtendWith(InWovenJvm.class)
class HotSwapTest {
    private static final String DELEGATING = "this(1);";
    private static final String ASSIGNING = "size = 2;";

    @Test
    void swappedCodeOutlastsHooksThatComeAndGoAndOtherAgents() throws Throwable {
        for (String in : List.of("sample", "library")) {
            Class<?> type = edition(in, 1, "").loadClass(in + ".Edition");
            int idle = LastAgent.codeSize(type, "number");
            Hook first = Hooks.onAll(type).method("number").around(call -> -(int) call.proceed());

            LastAgent.swap(type, edition(in, 2, ""));
            assertThat(call(type, "number")).as(in).isEqualTo(-2);

            Hook second = Hooks.onAll(type).method("other").before(call -> {});
            LastAgent.retransform(type);
            assertThat(call(type, "number")).as(in).isEqualTo(-2);

            first.close();
            second.close();
            Eventually.holds(() -> LastAgent.codeSize(type, "number") == idle);
            assertThat(call(type, "number")).as(in).isEqualTo(2);
        }
    }

    @Test
    void aSwapThatTheJvmRejectsIsForgotten() throws Throwable {
        Class<?> type = edition("sample", 1, "").loadClass("sample.Edition");
        LastAgent.swap(type, edition("sample", 2, ""));
        assertThatThrownBy(() -> LastAgent.swap(type, edition("sample", 3, "int added;")))
                .isInstanceOf(UnsupportedOperationException.class);

        Hooks.onAll(type).method("number").around(call -> -(int) call.proceed());

        assertThat(call(type, "number")).isEqualTo(-2);
    }

    @Test
    void aConstructorTurnsFromDelegatingToSettingAFinalFieldAndKeepsItsObservers() throws Throwable {
        Samples samples = box(DELEGATING);
        Class<?> type = samples.loadClass("sample.Box");
        LastAgent.swap(type, box(ASSIGNING));
        assertThat(call(samples.create("sample.Box"), "size")).as("idle").isEqualTo(2);

        LastAgent.swap(type, box(DELEGATING));
        List<String> calls = Calls.to(Hooks.onAll(type).constructors().withParameters());
        LastAgent.swap(type, box(ASSIGNING));

        assertThat(call(samples.create("sample.Box"), "size")).isEqualTo(2);
        assertThat(calls).containsExactly("new[]");
    }

    @Test
    void underAnAroundSuchAConstructorStillRunsItsBodyAndAWarningSaysThatHooksAreOff() throws Throwable {
        Samples samples = box(DELEGATING);
        Class<?> type = samples.loadClass("sample.Box");
        Hooks.onAll(type).constructors().withParameters().around(Invocation::proceed);
        assertThat(call(samples.create("sample.Box"), "size")).isEqualTo(1);

        List<String> warnings = Printed.by(() -> LastAgent.swap(type, box(ASSIGNING)));

        assertThat(call(samples.create("sample.Box"), "size")).isEqualTo(2);
        assertThat(warnings).singleElement().asString().contains("sample.Box", "final field size", "Restart");
    }

    @Test
    void aSwappedInWriteFiresThoughTheClassDidNotWriteThatFieldBefore() throws Throwable {
        for (String in : List.of("sample.fields", "library")) {
            Object meter = meter(in, "day = 1;").create(in + ".Meter");
            List<String> writes =
                    Calls.to(Hooks.on(meter).field("day"), Hooks.on(meter).field("night"));

            LastAgent.swap(meter.getClass(), meter(in, "night = 2; day = 3;"));

            assertThat(call(meter, "read")).isEqualTo(5);
            assertThat(writes).as(in).containsExactly("night[2]", "day[3]");
        }
    }

    private static Samples edition(String in, int number, String more) {
        return Samples.compile("package %s; class Edition { static int number() { return %d; } void other() {} %s }"
                .formatted(in, number, more));
    }

    private static Samples box(String constructor) {
        return Samples.compile("""
                package sample;
                class Box {
                    final int size;
                    Box() { %s }
                    Box(int size) { this.size = size; }
                    int size() { return size; }
                }
                """.formatted(constructor));
    }

    private static Samples meter(String in, String writes) {
        return Samples.compile("package %s; class Meter { int day, night; int read() { %s return day + night; } }"
                .formatted(in, writes));
    }
}
