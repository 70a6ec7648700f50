package demo.recipes;

import dev.hookweave.Hooks;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Times asynchronous methods until their work ends, not until they return. */
final class TimeFutures {
    static final class Courier {
        CompletableFuture<String> send(String parcel) {
            return new CompletableFuture<>();
        }

        Mono<String> track(String parcel) {
            return parcel.equals("tea") ? Mono.just("on its way").delayElement(Duration.ofMillis(20)) : Mono.never();
        }
    }

    public static void main(String[] args) {
        Courier courier = new Courier();
        timeAFuture(courier);
        timeAMono(courier);
    }

    static void timeAFuture(Courier courier) {
        Hooks.on(courier).method("send").onCompletion().always(call -> {
            Throwable failure = call.failure();
            report(
                    call.arg(0),
                    failure == null ? call.result() : failure.getClass().getSimpleName(),
                    call.elapsed());
        });

        CompletableFuture<String> tea = courier.send("tea");
        CompletableFuture<String> jam = courier.send("jam");
        CompletableFuture<String> pie = courier.send("pie");
        System.out.println("all three have returned");
        jam.complete("delivered");
        tea.completeExceptionally(new IOException("lost"));
        pie.cancel(false);
    }

    /** A Mono starts only when it is subscribed to, so the hook returns one that times each subscription. */
    static void timeAMono(Courier courier) {
        Hooks.on(courier).method("track").around(call -> {
            Mono<?> mono = (Mono<?>) Objects.requireNonNull(call.proceed());
            return Mono.defer(() -> {
                long start = System.nanoTime();
                Consumer<Object> end =
                        outcome -> report(call.arg(0), outcome, Duration.ofNanos(System.nanoTime() - start));
                return mono.doOnSuccess(end).doOnError(end).doOnCancel(() -> end.accept("cancelled"));
            });
        });

        courier.track("tea").block();
        courier.track("jam").subscribe().dispose();
    }

    static void report(@Nullable Object parcel, @Nullable Object outcome, Duration elapsed) {
        System.out.println(parcel + ": " + outcome + " (" + elapsed.toMillis() + " ms)");
    }
}
