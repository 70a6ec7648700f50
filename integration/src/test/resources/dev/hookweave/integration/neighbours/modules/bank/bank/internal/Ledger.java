package bank.internal;

public final class Ledger {
    private int balance;

    public int post(int amount) {
        return balance += checked(amount);
    }

    private static int checked(int amount) {
        return Math.max(0, amount);
    }
}
