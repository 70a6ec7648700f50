package dev.hookweave.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookweave.Call;
import dev.hookweave.HookException;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.junit.Till;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(HookweaveExtension.class)
class RecorderTest {
    private final Till till = new Till();
    private final Selection<Till> ring = Hooks.on(till).method("ring");

    @Test
    void callsResultsAndFailuresOfOneObjectAreKeptInOrder() {
        Recorder<Till> recorder = Recorder.of(ring);

        till.ring(2);
        Throwable failure = catchThrowable(() -> till.ring(-1));
        till.ring(3);
        new Till().ring(9);

        assertThat(recorder.arguments()).containsExactly(List.of(2), List.of(-1), List.of(3));
        assertThat(recorder.results()).containsExactly(2, 5);
        assertThat(recorder.failures()).containsExactly(failure);
    }

    @Test
    void aCallTellsItsReceiverAndMethod(HookGroup hooks) {
        Recorder<Till> recorder = Recorder.of(hooks.on(till).allMethods());

        till.ring(1);
        till.label("tea");

        assertThat(recorder.calls()).extracting(Call::self).containsExactly(till, till);
        assertThat(recorder.calls()).extracting(call -> call.member().getName()).containsExactly("ring", "label");
    }

    @Test
    void nullArgumentsAndVoidResultsAreRecordedAsNull() {
        Recorder<Till> recorder = Recorder.of(Hooks.on(till).method("label"));

        till.label(null);

        assertThat(recorder.arguments()).containsExactly(Collections.singletonList(null));
        assertThat(recorder.results()).isEqualTo(Collections.singletonList(null));
    }

    @Test
    void callsAreInOrderOfEntryAndResultsInOrderOfReturn() {
        Recorder<Till> recorder = Recorder.of(Hooks.on(till).method("countDown"));

        till.countDown(2);

        assertThat(recorder.arguments()).containsExactly(List.of(2), List.of(1), List.of(0));
        assertThat(recorder.results()).containsExactly(0, 1, 2);
    }

    @Test
    void itSeesWhatTheCallerPassedAndGotWhateverOtherHooksDo() {
        Recorder<Till> recorder = Recorder.of(ring);
        ring.around(call -> call.proceedWith(100));

        till.ring(1);

        assertThat(recorder.arguments()).containsExactly(List.of(1));
        assertThat(recorder.results()).containsExactly(100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFaultFromABeforeIsRecordedInEitherOrderOfRegistration(boolean faultFirst) {
        IllegalStateException fault = new IllegalStateException("injected");
        Runnable inject =
                () -> ring.once().priority(faultFirst ? Integer.MAX_VALUE : 0).before(call -> {
                    throw fault;
                });
        if (faultFirst) {
            inject.run();
        }
        Recorder<Till> recorder = Recorder.of(ring);
        if (!faultFirst) {
            inject.run();
        }

        assertThatThrownBy(() -> till.ring(1)).isSameAs(fault);
        till.ring(2);

        assertThat(recorder.arguments()).containsExactly(List.of(1), List.of(2));
        assertThat(recorder.failures()).containsExactly(fault);
        assertThat(recorder.results()).containsExactly(2);
    }

    @Test
    void aFaultAfterTheBodyIsAFailureAndNoResult() {
        Recorder<Till> recorder = Recorder.of(ring);
        ring.always(call -> {
            throw new IllegalStateException("injected");
        });

        Throwable fault = catchThrowable(() -> till.ring(1));

        assertThat(recorder.failures()).containsExactly(fault);
        assertThat(recorder.results()).isEmpty();
    }

    @Test
    void aCallThatDisableStopsIsRecordedAsTheCallerSawItFail() {
        Recorder<Till> recorder = Recorder.of(ring);
        ring.disable("closed");

        List<Object> ranAlways = new ArrayList<>();
        ring.always(ranAlways::add);

        Throwable failure = catchThrowable(() -> till.ring(1));

        assertThat(failure).hasMessageContaining("closed");
        assertThat(recorder.arguments()).containsExactly(List.of(1));
        assertThat(recorder.failures()).containsExactly(failure);
        assertThat(recorder.calls().get(0).failure()).isSameAs(failure);
        assertThat(ranAlways).isEmpty();
    }

    @Test
    void modifiersAlsoChooseAmongDisabledCalls() {
        Recorder<Till> recorder =
                Recorder.of(ring.when(call -> call.arg(0, int.class) > 1).once());
        ring.disable("closed");

        List.of(1, 2, 3).forEach(price -> catchThrowable(() -> till.ring(price)));

        assertThat(recorder.arguments()).containsExactly(List.of(2));
    }

    @Test
    void eachCallHasItsOwnOutcome() {
        Recorder<Object> recorder = Recorder.ofAll(ring, Hooks.on(till).method("countDown"));

        Throwable failure = catchThrowable(() -> till.ring(-1));
        till.countDown(1);

        assertThat(recorder.calls()).extracting(Call::result).containsExactly(null, 1, 0);
        assertThat(recorder.calls()).extracting(Call::failure).containsExactly(failure, null, null);
        assertThat(recorder.calls()).noneMatch(call -> call.elapsed().isNegative());
    }

    @Test
    void ofAllKeepsOneOrderAcrossObjects() {
        Till other = new Till();
        Recorder<Object> recorder = Recorder.ofAll(
                ring, Hooks.on(till).allMethods(), Hooks.on(other).method("label"));

        till.ring(1);
        other.label("tea");
        till.ring(2);
        recorder.close();
        other.label("jam");

        assertThat(recorder.calls()).extracting(Call::self).containsExactly(till, other, till);
        assertThat(recorder.arguments()).containsExactly(List.of(1), List.of("tea"), List.of(2));
    }

    @Test
    void ofAllLeavesNoHookIfOneSelectionIsRefused() {
        assertThatThrownBy(() -> Recorder.ofAll(ring, Hooks.on(till).method("absent")))
                .isInstanceOf(HookException.class);
        assertThatThrownBy(Recorder::ofAll).hasMessageContaining("at least one selection");

        assertThat(Hooks.on(till).hooks()).isEmpty();
    }

    @Test
    void awaitCountsTheCallsThatHaveEndedAndItsFailureListsAllWithTheirArguments() {
        Recorder<Till> recorder = Recorder.of(ring);
        catchThrowable(() -> till.ring(-7));
        Gate gate = Gate.before(ring);
        new Thread(() -> till.ring(42)).start();
        gate.awaitArrival(Duration.ofMinutes(1));

        assertThat(recorder.await(1, Duration.ZERO)).extracting(Call::args).containsExactly(List.of(-7));
        assertThatThrownBy(() -> recorder.calls().get(1).result()).hasMessageContaining("has not ended");
        assertThatThrownBy(() -> recorder.await(2, Duration.ofMillis(5)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll(
                        "2 calls", "Till.ring(int) with [-7], threw", "Till.ring(int) with [42], still running");

        gate.release();
        assertThat(recorder.await(2, ChronoUnit.FOREVER.getDuration()))
                .extracting(Call::result)
                .containsExactly(null, 42);
    }

    @Test
    void awaitRefusesWhatIsNegative() {
        Recorder<Till> recorder = Recorder.of(ring);

        assertThatThrownBy(() -> recorder.await(-1, Duration.ZERO)).isInstanceOf(HookException.class);
        assertThatThrownBy(() -> recorder.await(1, Duration.ofSeconds(-1))).isInstanceOf(HookException.class);
    }

    @Test
    void theTextOfACallShowsArraysAndSurvivesLongOrBrokenArguments() {
        @SuppressWarnings("unused")
        class Shelf {
            void put(Object... items) {}

            void swap(Object one, Object other) {}

            @Override
            public String toString() {
                throw new IllegalStateException();
            }
        }
        Shelf shelf = new Shelf();
        Recorder<Shelf> recorder = Recorder.of(Hooks.on(shelf).methods(method -> method.getParameterCount() > 0));

        shelf.put("tea", new int[] {1, 2}, null);
        shelf.swap(shelf, "x".repeat(5_000));

        assertThat(recorder.calls().get(0).toString()).contains("[tea, [1, 2], null]");
        assertThat(recorder.calls().get(1).toString())
                .contains("whose toString threw", "xx...")
                .hasSizeLessThan(500);
    }

    @Test
    void countsKeepTheListsInStep() {
        Recorder<Till> recorder = Recorder.of(ring.skip(1).times(2));

        till.ring(1);
        Throwable failure = catchThrowable(() -> till.ring(-1));
        till.ring(2);
        till.ring(3);
        assertThatThrownBy(() -> till.ring(-2)).isInstanceOf(IllegalArgumentException.class);

        assertThat(recorder.arguments()).containsExactly(List.of(-1), List.of(2));
        assertThat(recorder.results()).containsExactly(3);
        assertThat(recorder.failures()).containsExactly(failure);
        assertThat(Hooks.on(till).hooks()).isEmpty();
    }

    @Test
    void aConditionIsAskedOnceForEachCallSoTheListsStayInStep() {
        AtomicInteger asked = new AtomicInteger();
        Recorder<Till> recorder = Recorder.of(ring.when(call -> asked.incrementAndGet() % 2 == 0));

        List.of(1, 2, 3, 4).forEach(till::ring);

        assertThat(recorder.arguments()).containsExactly(List.of(2), List.of(4));
        assertThat(recorder.results()).containsExactly(3, 10);
    }

    @Test
    void underRecursionTheResultBelongsToTheCallThatWasRecorded() {
        Recorder<Till> first = Recorder.of(Hooks.on(till).method("countDown").once());
        Recorder<Till> outermost =
                Recorder.of(Hooks.on(till).method("countDown").outermost());

        till.countDown(2);

        assertThat(List.of(first, outermost)).allSatisfy(recorder -> {
            assertThat(recorder.arguments()).containsExactly(List.of(2));
            assertThat(recorder.results()).containsExactly(2);
        });
    }

    @Test
    void onCompletionRecordsTheValueOfAStage() {
        class Oven {
            final CompletableFuture<String> bread = new CompletableFuture<>();

            CompletableFuture<String> bake() {
                return bread;
            }
        }
        Oven oven = new Oven();
        Recorder<Oven> recorder = Recorder.of(Hooks.on(oven).method("bake").onCompletion());

        CompletableFuture<String> bread = oven.bake();
        assertThat(recorder.calls()).hasSize(1);
        assertThat(recorder.results()).isEmpty();
        bread.complete("rye");

        assertThat(recorder.results()).containsExactly("rye");
    }

    @Test
    void aSealedMethodCanBeRecorded() {
        ring.seal();
        Recorder<Till> recorder = Recorder.of(ring);

        till.ring(1);

        assertThat(recorder.results()).containsExactly(1);
    }

    @Test
    void closingStopsOnlyThatRecorderAndKeepsItsRecord() {
        Recorder<Till> closed = Recorder.of(ring);
        Recorder<Till> open = Recorder.of(ring);

        till.ring(1);
        closed.close();
        till.ring(1);

        assertThat(closed.results()).containsExactly(1);
        assertThat(open.results()).containsExactly(1, 2);
    }

    @Test
    void aListIsASnapshot() {
        Recorder<Till> recorder = Recorder.of(ring);
        List<Object> earlier = recorder.results();

        till.ring(1);

        assertThat(earlier).isEmpty();
        assertThatThrownBy(() -> earlier.add(1)).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void noCallIsLostBetweenThreads() {
        Recorder<Till> recorder = Recorder.of(ring);

        IntStream.range(0, 20_000).parallel().forEach(till::ring);

        assertThat(recorder.calls().stream().map(call -> call.arg(0)).distinct().count())
                .isEqualTo(20_000);
        assertThat(recorder.results()).hasSize(20_000);
    }

    @Test
    void explainNamesTheTestAndItsLineAsTheHooksOrigin() {
        Recorder.of(ring);

        assertThat(ring.explain())
                .contains("explainNamesTheTestAndItsLineAsTheHooksOrigin", "RecorderTest.java:")
                .doesNotContain("Recorder.java");
    }
}
