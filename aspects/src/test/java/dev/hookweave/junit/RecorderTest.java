package dev.hookweave.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookweave.Call;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.junit.Till;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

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
