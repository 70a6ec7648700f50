package dev.hookweave.integration.kit;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;

/** Own code that names nothing of Hookweave, and is running before there is a clock. */
final class Poller extends Thread {
    private final CountDownLatch running = new CountDownLatch(1);
    private final CompletableFuture<Void> asked = new CompletableFuture<>();
    private final CompletableFuture<Long> millis = new CompletableFuture<>();

    static Poller started() throws InterruptedException {
        Poller poller = new Poller();
        poller.start();
        poller.running.await();
        return poller;
    }

    @Override
    public void run() {
        running.countDown();
        asked.join();
        millis.complete(System.currentTimeMillis());
    }

    long read() {
        asked.complete(null);
        return millis.join();
    }
}
