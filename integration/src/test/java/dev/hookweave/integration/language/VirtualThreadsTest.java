package dev.hookweave.integration.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWovenJvm.class)
@EnabledForJreRange(minVersion = 21)
class VirtualThreadsTest {
    private static final int THREADS = 2_000;

    static class Echo {
        int echo(int value) {
            return value;
        }
    }

    @Test
    void thousandsOfVirtualThreadsCanParkInsideOneHookAtOnce() throws Exception {
        CountDownLatch allInside = new CountDownLatch(THREADS);
        Echo echo = new Echo();
        Hooks.on(echo).method("echo").around(call -> {
            allInside.countDown();
            allInside.await();
            return -(int) call.proceed();
        });

        List<Future<Integer>> results = virtualThreads()
                .invokeAll(IntStream.range(0, THREADS)
                        .<Callable<Integer>>mapToObj(value -> () -> echo.echo(value))
                        .toList());

        for (int value = 0; value < THREADS; value++) {
            assertThat(results.get(value).get()).isEqualTo(-value);
        }
    }

    @Test
    void onThisThreadMeansTheVirtualThreadNotItsCarrier() throws Exception {
        Echo echo = new Echo();
        ExecutorService threads = virtualThreads();

        Future<List<Integer>> results = threads.submit(() -> {
            Hooks.on(echo).method("echo").onThisThread().replace(call -> -1);
            int elsewhere = threads.submit(() -> echo.echo(1)).get();
            return List.of(elsewhere, echo.echo(1));
        });

        assertThat(results.get()).containsExactly(1, -1);
    }

    private static ExecutorService virtualThreads() throws ReflectiveOperationException {
        return (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    }
}
