package teller;

import bank.Account;
import dev.hookweave.Hooks;

public final class Teller {
    public static void main(String[] args) {
        System.out.println("modules: " + Teller.class.getModule() + ", " + Hooks.class.getModule());
        Account account = new Account();
        Hooks.on(account).method("deposit").before(call -> System.out.println("object: " + call.args()));
        Hooks.matching("execution(private * bank.internal..*(..))")
                .before(call -> System.out.println("concealed: " + call.member().getName()));
        Hooks.of(account::deposit).before(amount -> System.out.println("reference: " + amount));
        account.deposit(5);

        Module bank = Account.class.getModule();
        System.out.println("opened: " + bank.isOpen("bank.internal", Teller.class.getModule()));
        System.out.println("opened to Hookweave: " + Teller.class.getModule().isOpen("teller", Hooks.class.getModule()));
    }
}
