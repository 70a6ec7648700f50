package demo.recipes;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.logging.Logger;

/** Narrows and orders hooks. */
final class Modifiers {
    static final class Account {
        void pay(int amount) {
            System.out.println("paid " + amount);
        }
    }

    /** Held here because java.util.logging forgets a logger that nothing refers to, and its filter with it. */
    private static final Logger LOG = Logger.getLogger("dev.hookweave");

    public static void main(String[] args) throws InterruptedException {
        LOG.setFilter(entry -> {
            System.out.println("logged " + entry.getThrown());
            return false;
        });

        Account account = new Account();
        Selection<Account> pay = Hooks.on(account).method("pay");
        pay.once().before(call -> System.out.println("first payment"));
        pay.when(call -> call.arg(0, Integer.class) > 100).before(call -> System.out.println("large payment"));
        pay.priority(10).onThisThread().before(call -> System.out.println("on the main thread"));
        pay.once().logFailures().after(call -> {
            throw new IllegalStateException("no mail server");
        });

        account.pay(5);
        Thread other = new Thread(() -> account.pay(500));
        other.start();
        other.join();
    }
}
