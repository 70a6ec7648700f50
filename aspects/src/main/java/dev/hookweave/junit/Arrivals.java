package dev.hookweave.junit;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Holding;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * The callback of a {@link Gate}, and the calls that have come to it.
 *
 * <p>A call is listed and then reads {@link #ended}; {@link #letGo} sets that and then reads the list. So when the two
 * race, at least one frees the call. The monitor only keeps the three queues in one order.
 */
final class Arrivals implements Callback<Object>, Holding {
    private static final String AWAITED = "a call to arrive at the gate";

    private final Queue<Arrival> seen = new ConcurrentLinkedQueue<>();
    private final Queue<Arrival> unreleased = new ConcurrentLinkedQueue<>();
    private final BlockingQueue<Arrival> unreported = new LinkedBlockingQueue<>();
    private volatile boolean ended;

    private record Arrival(Call<?> call, String thread, CountDownLatch latch) {
        boolean isHeld() {
            return latch.getCount() > 0;
        }

        @Override
        public String toString() {
            return call + " on thread \"" + thread + "\", " + (isHeld() ? "held" : "let go");
        }
    }

    @Override
    public void on(Call<Object> call) {
        Arrival arrival = new Arrival(call, Thread.currentThread().getName(), new CountDownLatch(1));
        synchronized (this) {
            seen.add(arrival);
            unreleased.add(arrival);
            unreported.add(arrival);
        }
        try {
            if (!ended) {
                arrival.latch.await();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            arrival.latch.countDown();
        }
    }

    Call<?> next(Duration timeout) {
        long nanos = Waits.nanos(timeout);
        long start = System.nanoTime();
        try {
            while (!ended) {
                Arrival arrival = unreported.poll(nanos - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
                if (arrival == null) {
                    throw Waits.timedOut(AWAITED, timeout, List.copyOf(seen));
                } else if (arrival.isHeld()) {
                    return arrival.call;
                }
            }
        } catch (InterruptedException e) {
            throw Waits.interrupted(AWAITED, List.copyOf(seen));
        }
        throw Waits.failure("No call can arrive, because the gate is closed or its test has ended.", List.copyOf(seen));
    }

    void releaseOldest() {
        for (Arrival oldest = unreleased.poll(); oldest != null; oldest = unreleased.poll()) {
            if (oldest.isHeld()) {
                oldest.latch.countDown();
                return;
            }
        }
        if (!ended) {
            throw new HookException("There is no call to release, because the gate holds none. Wait for one with"
                    + " awaitArrival(...) first, or close() the gate to let all calls through.");
        }
    }

    @Override
    public void letGo() {
        ended = true;
        for (Arrival arrival : unreleased) {
            arrival.latch.countDown();
        }
    }
}
