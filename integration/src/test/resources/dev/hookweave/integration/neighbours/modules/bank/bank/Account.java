package bank;

import bank.internal.Ledger;

public final class Account {
    private final Ledger ledger = new Ledger();

    public int deposit(int amount) {
        return ledger.post(amount);
    }

    public static void main(String[] args) {
        System.out.println("balance: " + new Account().deposit(5) + " in " + Account.class.getModule());
    }
}
