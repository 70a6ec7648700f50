package dev.hookweave.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.junit.Till;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(HookweaveExtension.class)
@Timeout(120)
class GateTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Till till = new Till();
    private final Selection<Till> ring = Hooks.on(till).method("ring");

    private static CompletableFuture<Integer> ringElsewhere(Till till, int price) {
        return CompletableFuture.supplyAsync(() -> till.ring(price), work -> new Thread(work).start());
    }

    @Test
    void releaseLetsOneCallGoOldestFirst() throws Exception {
        Gate gate = Gate.before(ring);
        CompletableFuture<Integer> first = ringElsewhere(till, 1);
        assertThat(gate.awaitArrival(PATIENCE).args()).containsExactly(1);
        CompletableFuture<Integer> second = ringElsewhere(till, 10);
        assertThat(gate.awaitArrival(PATIENCE).args()).containsExactly(10);

        gate.release();
        assertThat(first.get()).isEqualTo(1);
        assertThat(second).isNotDone();

        gate.release();
        assertThat(second.get()).isEqualTo(11);
        assertThatThrownBy(gate::release).isInstanceOf(HookException.class).hasMessageContaining("holds none");
    }

    @Test
    void afterHoldsACallThatHasDoneItsWork() throws Exception {
        Gate gate = Gate.after(ring.once());
        CompletableFuture<Integer> held = ringElsewhere(till, 5);

        assertThat(gate.awaitArrival(PATIENCE).result()).isEqualTo(5);
        assertThat(till.ring(1)).isEqualTo(6);
        assertThat(held).isNotDone();

        gate.close();
        assertThat(held.get()).isEqualTo(5);
    }

    @Test
    void aClosedGateHoldsNothing() {
        Gate gate = Gate.before(ring);
        gate.close();
        gate.release();

        assertThat(till.ring(1)).isEqualTo(1);
        assertThat(Hooks.on(till).hooks()).isEmpty();
        assertThatThrownBy(() -> gate.awaitArrival(PATIENCE)).hasMessageContaining("closed");
    }

    @Test
    void aTimeoutListsTheCallsSeenSoFar() {
        Gate gate = Gate.before(ring);
        assertThatThrownBy(() -> gate.awaitArrival(Duration.ZERO)).hasMessageContaining("No call was seen");
        var unused = ringElsewhere(till, 42);
        gate.awaitArrival(PATIENCE);

        assertThatThrownBy(() -> gate.awaitArrival(Duration.ofMillis(5)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("Till.ring(int) with [42]", "held");
    }

    @Test
    void anInterruptLetsTheCallGoOnAndStays() throws Exception {
        Gate gate = Gate.before(ring);
        CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
        Thread thread = new Thread(() -> interrupted.complete(till.ring(1) == 1 && Thread.interrupted()));
        thread.start();
        gate.awaitArrival(PATIENCE);

        thread.interrupt();

        assertThat(interrupted.get()).isTrue();
    }

    @Test
    void closingItsGroupLetsACallGoEvenIfThatHasUsedTheHookUp() throws Exception {
        HookGroup group = new HookGroup("gates");
        Gate gate = Gate.before(group.on(till).method("ring").once());
        CompletableFuture<Integer> held = ringElsewhere(till, 1);
        gate.awaitArrival(PATIENCE);

        group.close();

        assertThat(held.get()).isEqualTo(1);
    }

    @Test
    void closingItsHookLetsACallGo() throws Exception {
        Gate gate = Gate.before(ring);
        assertThat(ring.explain()).contains("GateTest.java:").doesNotContain("Gate.java");
        CompletableFuture<Integer> held = ringElsewhere(till, 1);
        gate.awaitArrival(PATIENCE);

        Hooks.on(till).hooks().forEach(Hook::close);

        assertThat(held.get()).isEqualTo(1);
    }

    @ExtendWith(HookweaveExtension.class)
    static class LeavesThreadsBehind {
        private final Till till = new Till();
        private final List<CompletableFuture<Integer>> held = new CopyOnWriteArrayList<>();

        @Test
        void passes(HookGroup hooks) {
            hold(Gate.before(hooks.onAll(Till.class.getName()).method("ring").once()));
        }

        @Test
        void fails() {
            hold(Gate.after(Hooks.on(till).method("ring").once()));
            throw new IllegalStateException("failed");
        }

        @Test
        @Timeout(value = 100, unit = TimeUnit.MILLISECONDS)
        void holdsItself() {
            Gate.before(Hooks.on(till).method("ring"));
            till.ring(1);
        }

        private void hold(Gate gate) {
            held.add(ringElsewhere(till, 1));
            gate.awaitArrival(PATIENCE);
        }

        @AfterEach
        void waitForTheThreads() throws Exception {
            for (CompletableFuture<Integer> call : held) {
                call.get(1, TimeUnit.MINUTES);
            }
        }
    }

    @Test
    void noThreadStaysParkedAfterItsTestHoweverThatEnds() {
        assertThat(Scenario.run(LeavesThreadsBehind.class).failures())
                .allSatisfy(failure -> assertThat(failure.getSuppressed()).isEmpty())
                .extracting(Throwable::getMessage)
                .containsExactlyInAnyOrder("failed", "holdsItself() timed out after 100 milliseconds");
    }

    @ExtendWith(HookweaveExtension.class)
    static class SideBySide {
        static final CyclicBarrier BOTH_HOLD = new CyclicBarrier(2);
        static volatile CompletableFuture<Integer> ofTheFirst;

        @RepeatedTest(2)
        void holdsAndRecords(RepetitionInfo repetition) throws Exception {
            int price = repetition.getCurrentRepetition();
            Till till = new Till();
            Recorder<Till> recorder = Recorder.of(Hooks.on(till).method("ring"));
            Gate gate = Gate.before(Hooks.on(till).method("ring"));
            CompletableFuture<Integer> own = ringElsewhere(till, price);
            assertThat(gate.awaitArrival(PATIENCE).args()).containsExactly(price);
            if (price == 1) {
                ofTheFirst = own;
            }
            BOTH_HOLD.await(1, TimeUnit.MINUTES);
            if (price == 2) {
                ofTheFirst.get(1, TimeUnit.MINUTES); // Only the end of the other test lets that call go.
                assertThat(own).isNotDone();
                gate.release();
                assertThat(recorder.await(1, PATIENCE)).hasSize(1);
                assertThat(recorder.results()).containsExactly(2);
            }
        }
    }

    @Test
    void theEndOfOneParallelTestLeavesAnothersGateAndRecorderAlone() {
        String parallel = "junit.jupiter.execution.parallel.";
        Scenario.run(
                        SideBySide.class,
                        Map.of(
                                parallel + "enabled", "true",
                                parallel + "mode.default", "concurrent",
                                parallel + "config.strategy", "fixed",
                                parallel + "config.fixed.parallelism", "4"))
                .passed(2);
    }
}
