package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A method has at most 65,535 bytes of code. */
@ExtendWith(InWovenJvm.class)
class HugeMethodsTest {
    @Test
    void aMethodJustUnderTheLimitIsHooked() throws Throwable {
        Class<?> huge = withIncrements(21_800);
        Hooks.onAll(huge).method("count").around(call -> -(int) call.proceed());

        assertThat(call(huge, "count", 0)).isEqualTo(-21_800);
    }

    @Test
    void aMethodAtTheLimitStillRunsAndIsRefusedWithTheReason() throws Throwable {
        Class<?> huge = withIncrements(21_844);

        assertThat(call(huge, "count", 0)).isEqualTo(21_844);
        assertThatThrownBy(() -> Calls.to(Hooks.onAll(huge).method("count")))
                .isInstanceOf(HookException.class)
                .hasMessageContainingAll("count", "64");
        assertThat(Hooks.explain(huge)).contains("count", "64");
    }

    @Test
    void theOtherMethodsOfItsClassAreHooked() throws Throwable {
        Class<?> huge = withIncrements(21_844);
        List<String> calls = Calls.to(Hooks.onAll(huge).allMethods());

        assertThat(call(huge, "small")).isEqualTo(21_845);
        assertThat(calls).containsExactly("small[]");
    }

    @Test
    void aMethodThatAGuardHidesFromTheJitIsHookedWithAWarning() throws Throwable {
        Class<?> large = withIncrements(2_660); // HotSpot compiles methods of up to 8,000 bytes.
        int size = LastAgent.codeSize(large, "count");

        Hooks.onAll(large).method("small").before(call -> {});
        Hooks.onAll(large).constructors().before(call -> {});
        assertThat(LastAgent.codeSize(large, "count")).as("beside other hooks").isEqualTo(size);

        List<String> warnings =
                Printed.by(() -> Hooks.onAll(large).method("count").around(call -> -(int) call.proceed()));
        assertThat(call(large, "count", 0)).isEqualTo(-2_660);
        assertThat(warnings).singleElement().asString().contains("Huge.count", "JIT");
    }

    @Test
    void aMethodWhoseReturnsAreTooFarFromItsEndForAShortJumpIsHooked() throws Throwable {
        String cases = IntStream.range(0, 4_500)
                .mapToObj(n -> "case %d: return %d;".formatted(n, n + 1_000))
                .collect(joining());
        Class<?> table =
                Samples.compile("""
                        package library;
                        class Table { static int at(int n) { switch (n) { %s default: %s return n; } } }
                        """.formatted(cases, "n++;".repeat(5_000))).loadClass("library.Table");
        List<Object> results = new ArrayList<>();

        Hooks.onAll(table).method("at").after(call -> results.add(call.result()));
        call(table, "at", 0);
        call(table, "at", -1);

        assertThat(results).containsExactly(1_000, 4_999);
    }

    /** {@code count} has three bytes for each increment, and two more. */
    private static Class<?> withIncrements(int increments) throws ClassNotFoundException {
        return Samples.compile("""
                package sample;
                class Huge {
                    static int count(int n) { %s return n; }
                    static int small() { return count(1); }
                }
                """.formatted("n++;".repeat(increments))).loadClass("sample.Huge");
    }
}
