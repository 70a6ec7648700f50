package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;

/** {@code onCompletion}. */
class CompletionTest extends Scenario {
    static class Courier {
        CompletionStage<String> send(CompletionStage<String> delivery) {
            return delivery;
        }

        Object anything(Object value) {
            return value;
        }

        CompletableFuture<String> refuse() {
            throw new IllegalStateException("refused");
        }
    }

    private final Courier courier = new Courier();
    private final Selection<Courier> all = Hooks.on(courier).allMethods().onCompletion();
    private final CompletableFuture<String> delivery = new CompletableFuture<>();
    private final IOException lost = new IOException("lost");

    private void observe() {
        all.always(call -> log.add(Arrays.asList(call.result(), call.failure())));
        all.error(log::add);
        all.result(log::add);
        all.after(call -> log.add("after " + call.result()));
    }

    @Test
    void observersWaitForTheValueAndKeepTheirOrderAndTheCallerGetsTheSameStage() {
        observe();
        all.before(note("before"));

        assertThat(courier.send(delivery)).isSameAs(delivery);
        assertThat(log).containsExactly("before");
        delivery.complete("parcel");

        assertThat(log).containsExactly("before", "after parcel", "parcel", Arrays.asList("parcel", null));
    }

    @Test
    void theFailureOfADependentStageIsUnwrapped() {
        observe();

        courier.send(delivery.thenApply(String::trim));
        delivery.completeExceptionally(lost);

        assertThat(log).containsExactly(lost, Arrays.asList(null, lost));
    }

    @Test
    void cancellationIsAFailure() {
        all.error(log::add);

        courier.send(delivery).toCompletableFuture().cancel(true);

        assertThat(log).singleElement().isInstanceOf(CancellationException.class);
    }

    @Test
    void aStageThatIsCompleteAlreadyFiresAtOnce() {
        all.result(log::add);

        courier.send(CompletableFuture.completedStage("parcel"));

        assertThat(log).containsExactly("parcel");
    }

    @Test
    void whatIsReturnedDecidesNotTheDeclaredType() {
        all.result(log::add);

        courier.anything(delivery);
        courier.anything("plain");
        courier.send(null);
        delivery.complete("parcel");

        assertThat(log).containsExactly("plain", null, "parcel");
    }

    @Test
    void aMethodThatThrowsIsSeenAtOnce() {
        observe();

        Throwable refusal = catchThrowable(courier::refuse);

        assertThat(log).containsExactly(refusal, Arrays.asList(null, refusal));
    }

    @Test
    void otherHooksDoNotWait() {
        all.result(log::add);
        Hooks.on(courier).method("send").result(log::add);

        courier.send(delivery);
        delivery.complete("parcel");

        assertThat(log).containsExactly(delivery, "parcel");
    }

    @Test
    void aCallbackThatThrowsIsLoggedAndChangesNothing() {
        all.result(value -> {
            throw lost;
        });
        all.always(call -> log.add(call.result()));

        try (Output output = new Output()) {
            courier.send(delivery);
            delivery.complete("parcel");
            assertThat(output.records()).extracting(LogRecord::getThrown).containsExactly(lost);
        }

        assertThat(delivery).isCompletedWithValue("parcel");
        assertThat(log).containsExactly("parcel");
    }

    @Test
    void elapsedRunsUntilTheStageEnds() throws InterruptedException {
        all.always(call -> log.add(call.elapsed()));

        courier.send(delivery);
        long returned = System.nanoTime();
        Thread.sleep(5);
        Duration waited = Duration.ofNanos(System.nanoTime() - returned);
        delivery.complete("parcel");

        assertThat((Duration) log.get(0)).isGreaterThanOrEqualTo(waited);
    }

    @Test
    void aCallKeepsTheHooksThatStoodWhenItBegan() {
        Hook hook = all.result(log::add);

        courier.send(delivery);
        hook.close();
        all.after(note("too late"));
        delivery.complete("parcel");

        assertThat(log).containsExactly("parcel");
    }

    @Test
    void threadBoundModifiersJudgeTheCallNotItsCompletion() throws Exception {
        Office office = new Office();
        all.onThisThread().inside(Hooks.on(office).method("meet")).outermost().result(log::add);

        office.meet(() -> courier.send(delivery).toString());
        courier.send(delivery.thenApply(value -> "outside"));
        Threads.elsewhere(() -> delivery.complete("parcel"));

        assertThat(log).containsExactly("parcel");
    }

    @Test
    void aCountedErrorHookIsUsedUpByAFailureOnly() {
        Hook hook = all.once().error(log::add);

        courier.send(CompletableFuture.completedStage("parcel"));
        assertThat(hook.isActive()).isTrue();
        courier.send(CompletableFuture.failedStage(lost));
        courier.send(CompletableFuture.failedStage(new IOException("second")));

        assertThat(log).containsExactly(lost);
    }

    @Test
    void aNonReentrantCallbackIsGuardedOnTheThreadThatCompletes() throws Exception {
        all.nonReentrant().result(value -> log.add(courier.anything(value)));

        courier.send(delivery);
        Threads.elsewhere(() -> delivery.complete("parcel"));

        assertThat(log).containsExactly("parcel");
    }
}
