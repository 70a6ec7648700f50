package demo.recipes;

import dev.hookweave.Hooks;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** Makes a real object fail or lag, as a test would. */
final class Faults {
    static final class Disk {
        void write(String block) throws IOException {
            System.out.println("wrote " + block);
        }

        void flush() {}
    }

    public static void main(String[] args) {
        Disk disk = new Disk();

        AtomicInteger calls = new AtomicInteger();
        Hooks.on(disk).method("write").before(call -> {
            if (calls.incrementAndGet() == 3) throw new IOException("disk full");
        });
        Hooks.of(disk::flush).before(() -> Thread.sleep(200));

        for (int block = 1; block <= 4; block++) {
            try {
                disk.write("block " + block);
            } catch (IOException e) {
                System.out.println(e);
            }
        }
        long start = System.nanoTime();
        disk.flush();
        Duration taken = Duration.ofNanos(System.nanoTime() - start);
        System.out.println(taken.toMillis() >= 100 ? "the flush was slow" : "the flush was quick");
    }
}
