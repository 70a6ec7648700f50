package dev.hookweave.integration.attach;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookweave.integration.Jvm;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.function.IntConsumer;

/** A service that was started without Hookweave. It answers each line of its input with one that begins "= ". */
public final class Shop {
    /** Scripts note their class loaders here. */
    public static final List<WeakReference<ClassLoader>> LOADERS = new CopyOnWriteArrayList<>();

    private static final Till TILL = new Till();

    private Shop() {}

    static Spawned open(String... flags) throws IOException {
        return open(Jvm.bare().flags(flags));
    }

    static Spawned open(Jvm jvm) throws IOException {
        ProcessBuilder command = jvm.classPath(Jvm.TEST_CLASSES).process(Shop.class.getName());
        return Spawned.start(command).awaitOut("open");
    }

    public static void main(String[] args) throws Exception {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        System.out.println("open");
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            List<String> words = new ArrayList<>(List.of(line.split(" ")));
            try {
                System.out.println("= " + answer(words.remove(0), words));
            } catch (RuntimeException e) {
                System.out.println("= " + e);
            }
        }
    }

    private static Object answer(String command, List<String> words) throws Exception {
        switch (command) {
            case "total" -> {
                return TILL.total(words);
            }
            case "hooks" -> {
                return Class.forName("dev.hookweave.Hooks").getMethod("active").invoke(null);
            }
            case "threads" -> {
                return Thread.getAllStackTraces().keySet().stream()
                        .map(Thread::getName)
                        .sorted()
                        .toList();
            }
            case "files" -> {
                return new File("/proc/self/fd").list().length;
            }
            case "loaders" -> {
                System.gc();
                return LOADERS.stream().filter(loader -> loader.get() != null).count() + " of " + LOADERS.size();
            }
            case "pause" -> TILL.pause(Integer.parseInt(words.get(0)));
            case "awkward" -> keepAwkwardValues();
            case "halves" ->
                List.of("x".repeat(199) + "\ud83d\ude00", "a\ud83d").forEach(TILL::keep);
            case "crosswise" -> keepCrosswise();
            case "rush" -> rush(Integer.parseInt(words.get(0)));
            default -> throw new IllegalArgumentException(command);
        }
        return "done";
    }

    private static void keepAwkwardValues() {
        TILL.keep("a\"b\\c\n\u001b[2J\u202e\u00e9");
        TILL.keep("x".repeat(1_000_000));
        TILL.keep(Collections.nCopies(Integer.MAX_VALUE, 7));
        TILL.keep(new Object[] {new int[] {1, 2}, Map.of("till", TILL), null, new Endless()});
        TILL.keep(new Rude());
        TILL.keep(Double.NaN);
    }

    /** Each of two threads holds its own buffer's lock while it passes the other's. */
    @SuppressWarnings("JdkObsolete") // Its toString takes its lock.
    private static void keepCrosswise() throws InterruptedException {
        List<StringBuffer> buffers = List.of(new StringBuffer(), new StringBuffer());
        Phaser both = new Phaser(2);
        IntConsumer keep = own -> {
            synchronized (buffers.get(own)) {
                both.arriveAndAwaitAdvance();
                TILL.keep(buffers.get(1 - own));
                both.arriveAndAwaitAdvance();
            }
        };
        Thread other = new Thread(() -> keep.accept(1));
        other.start();
        keep.accept(0);
        other.join();
    }

    /** Four threads make this many calls in all. */
    private static void rush(int calls) throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (int number = 0; number < 4; number++) {
            threads.add(new Thread(() -> Collections.nCopies(calls / 4, "tea").forEach(TILL::price)));
        }
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
    }

    private static final class Rude {
        @Override
        public String toString() {
            throw new UnsupportedOperationException();
        }
    }

    private static final class Endless {
        private final Object next = this;

        @Override
        public String toString() {
            return next.toString();
        }
    }
}
