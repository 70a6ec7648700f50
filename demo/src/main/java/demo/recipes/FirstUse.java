package demo.recipes;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Fills a map on its first {@code get}, a method that it inherits from the JDK. */
final class FirstUse {
    static final class Prices extends HashMap<String, Integer> {}

    static void load(Prices prices) {
        System.out.println("loading");
        prices.put("tea", 3);
        prices.put("jam", 5);
    }

    public static void main(String[] args) throws InterruptedException, ExecutionException {
        Prices prices = new Prices();
        Hooks.on(prices).method("get").once().before(call -> load(call.self()));
        System.out.println("tea costs " + prices.get("tea"));
        System.out.println("jam costs " + prices.get("jam"));
        System.out.println("hooks left: " + Hooks.on(prices).hooks().size());

        Prices shared = new Prices();
        loadOnFirstGet(shared);
        readOnFourThreads(shared);
    }

    static void loadOnFirstGet(Prices prices) {
        Selection<Prices> get = Hooks.on(prices).method("get");
        get.before(new Callback<Prices>() {
            private boolean loaded;

            @Override
            public synchronized void on(Call<Prices> call) {
                if (loaded) return;
                load(prices);
                loaded = true;
                get.remove(this); // last, so that no thread skips the lock while the map fills
            }
        });
    }

    private static void readOnFourThreads(Prices prices) throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Callable<String>> readers = Collections.nCopies(4, () -> "a thread reads " + prices.get("jam"));
        List<Future<String>> answers = threads.invokeAll(readers);
        threads.shutdown();
        for (Future<String> answer : answers) System.out.println(answer.get());
    }
}
