package bank;

import java.io.IOException;
import java.io.Serializable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** A join point of every kind, in every sort of place. */
public class Bank {
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Tag {
        String value() default "plain";
    }

    public interface Ledger<T> {
        List<String> NOTES = new ArrayList<>();

        T post(T entry);

        default int pages() {
            return NOTES.size();
        }

        static String title() {
            return "ledger";
        }
    }

    @Tag("account")
    public static class Account implements Ledger<String>, Serializable {
        static final int LIMIT = 100;
        static int opened = Integer.parseInt("0");

        @Tag("balance")
        protected long balance;

        final String owner;
        final int branch;
        private Object memo = "none";
        int[] history = {1};

        Account() {
            this(nobody(), 0);
        }

        @Tag("opening")
        Account(String owner, long balance) {
            this.owner = owner;
            this.branch = 7;
            this.balance = balance;
            opened++;
        }

        static String nobody() {
            return "nobody";
        }

        @Tag("deposit")
        public long deposit(int amount) {
            check(amount);
            return balance += amount;
        }

        private void check(int amount) {
            if (amount > LIMIT) {
                throw new IllegalArgumentException("too much");
            }
        }

        @Override
        public String post(String entry) {
            memo = entry;
            history[0]++;
            return entry;
        }

        void export(String... formats) throws IOException {
            throw new IOException(formats[0]);
        }

        synchronized void transfer(Account to, int amount) {
            to.deposit(amount);
            balance -= amount;
        }

        class Statement {
            Object print() {
                check(1);
                return memo;
            }
        }
    }

    public static class Savings extends Account {
        double rate;

        Savings(Account model) {
            super(model.owner.trim(), new Account("seed", 1).balance);
            rate = 0.5;
        }

        @Override
        public long deposit(int amount) {
            return super.deposit(amount) + (long) rate + balance;
        }

        IntSupplier later(int amount) {
            return () -> (int) deposit(amount);
        }
    }

    static class Closed {
        Closed(boolean fails) {
            if (fails) {
                throw new IllegalStateException("closed");
            }
        }
    }

    enum Currency {
        EURO,
        POUND
    }

    record Coin(int value, Currency currency) {}

    public static void run() {
        // The weaver delays the initialisation of a class past the advice on its new, so none is left to a new here.
        Savings.nobody();
        Currency pound = Currency.POUND;
        Account plain = new Account();
        Savings savings = new Savings(plain);
        Account either = savings;
        plain.deposit(5);
        either.deposit(6);
        plain.transfer(savings, 2);
        Ledger<String> ledger = savings;
        ledger.post("rent");
        savings.post(null);
        savings.pages();
        Ledger.title();
        savings.balance = Savings.opened;
        plain.new Statement().print();
        savings.later(3).getAsInt();
        Supplier<String> reference = Account::nobody;
        reference.get();
        Runnable lambda = () -> plain.deposit(1);
        lambda.run();
        new Runnable() {
            @Override
            public void run() {
                plain.balance = 9;
            }
        }.run();
        int value = Math.max(1, 2);
        new Coin(value, pound).value();
        new StringBuilder("a").append(1).length();
        List<String> names = new ArrayList<>();
        names.add("ann");
        plain.hashCode();
        failures(plain, null);
    }

    @Tag("failures")
    private static void failures(Account account, Account missing) {
        try {
            account.deposit(500);
        } catch (IllegalArgumentException expected) {
            try {
                account.export("csv", "xml");
            } catch (IOException alsoExpected) {
                new Closed(false);
            }
        }
        try {
            new Closed(true);
        } catch (IllegalStateException expected) {
            account.balance = 0;
        }
        try {
            missing.deposit(1);
        } catch (NullPointerException expected) {
            account.balance = 1;
        }
    }
}
