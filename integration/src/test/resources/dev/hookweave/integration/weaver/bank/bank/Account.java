package bank;

import bank.vault.Vault;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;

public class Account {
    int deposit(int amount) {
        return amount;
    }

    public static void main(String[] args) {
        Account account = new Account();
        Hooks.of(account::deposit).before(amount -> System.out.println("typed: " + amount));
        Hooks.on(account).method("deposit").around(call -> call.proceedWith(500));
        System.out.println("open: " + account.deposit(5));
        try {
            Hooks.on(new Vault()).method("open").disable("closed");
        } catch (HookException refusal) {
            System.out.println("closed: " + refusal.getMessage());
        }
    }
}
