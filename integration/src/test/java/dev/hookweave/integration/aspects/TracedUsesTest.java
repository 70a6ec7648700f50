package dev.hookweave.integration.aspects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import org.junit.jupiter.api.Test;

class TracedUsesTest {
    static class Meter {
        static int scale = Integer.parseInt("10");
        int reading;

        public static void main(String[] args) {
            Meter meter = new Meter();
            meter.reading = Math.max(3, scale);
            Runnable reset = () -> {};
            reset.run();
        }
    }

    @Test
    void aTraceShowsEachKindOfJoinPoint() {
        String pointcut = "within(" + Meter.class.getName() + ") && (call(* max(..)) || call(new()) || get(* *)"
                + " || set(* *) || staticinitialization(*) || execution(* lambda$*(..)))";

        String trace = Jvm.plain()
                .agent("trace=" + pointcut)
                .run(Meter.class)
                .succeeded()
                .err();

        assertThat(trace)
                .containsSubsequence(
                        "Meter.<clinit>()",
                        "Meter.scale = 10",
                        "Meter.new() -> ",
                        "Meter.scale -> 10",
                        "Math.max(3, 10) -> 10",
                        "at TracedUsesTest.java:15",
                        "Meter.reading = 10",
                        "Meter.lambda$main$0()");
    }
}
