package demo.aspects;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import java.time.Instant;

/** Runs under AspectJ's own agent, and not Hookweave's. {@code META-INF/aop.xml} has it weave this package. */
public class StockWeaver {
    static class Kettle {
        String boil(int cups) {
            return "boiled " + cups;
        }
    }

    public static void main(String[] args) {
        Kettle kettle = new Kettle();
        try (Hook generous = Hooks.on(kettle).method("boil").around(call -> call.proceedWith(4))) {
            System.out.println("hooked: " + kettle.boil(1));
            System.out.println("its twin: " + new Kettle().boil(1));
        }
        System.out.println("closed: " + kettle.boil(1));

        try {
            Hooks.onAll(Instant.class).method("now").replace(call -> Instant.EPOCH);
        } catch (HookException refusal) {
            System.out.println(refusal.getMessage());
        }
    }
}
