package demo.recipes;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.junit.Gate;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Makes two races happen on every run. */
final class Races {
    static final class Shelf {
        int left = 1;

        boolean buy() {
            if (left == 0) return false;
            take();
            return true;
        }

        private void take() {
            left--;
        }
    }

    static final class Bank {
        final Map<String, Integer> cents = new ConcurrentHashMap<>(Map.of("ada", 100, "bob", 0));

        void transfer(String from, String to, int amount) {
            cents.merge(from, -amount, Integer::sum);
            cents.merge(to, amount, Integer::sum);
        }

        int total() {
            return cents.values().stream().mapToInt(Integer::intValue).sum();
        }
    }

    public static void main(String[] args) {
        sellTheLastItemTwice(new Shelf());
        lookHalfwayThroughATransfer(new Bank());
    }

    private static void sellTheLastItemTwice(Shelf shelf) {
        try (Gate gate = Gate.before(Hooks.on(shelf).method("take").once())) {
            CompletableFuture<Boolean> first = CompletableFuture.supplyAsync(shelf::buy);
            gate.awaitArrival(Duration.ofMinutes(1)); // it has checked, and not yet taken
            System.out.println("the second buyer gets it: " + shelf.buy());
            gate.release();
            System.out.println("so does the first: " + first.join());
        }
        System.out.println("left: " + shelf.left);
    }

    private static void lookHalfwayThroughATransfer(Bank bank) {
        Selection<Bank> transfer = Hooks.on(bank).method("transfer");
        Selection<?> merges = Hooks.on(bank.cents).method("merge").calledFrom(transfer);
        try (Gate gate = Gate.after(merges.once())) {
            CompletableFuture<?> done = CompletableFuture.runAsync(() -> bank.transfer("ada", "bob", 30));
            gate.awaitArrival(Duration.ofMinutes(1));
            System.out.println("halfway, the bank holds " + bank.total());
            gate.release();
            done.join();
        }
        System.out.println("at the end, it holds " + bank.total());
    }
}
