package dev.hookweave.integration.neighbours.coverage;

import dev.hookweave.Hooks;
import java.util.Map;
import java.util.TreeMap;

/** Uses a tariff, under hooks if there is an argument, for long enough to reach the tuned path. */
public final class Quotes {
    public static void main(String[] args) {
        Map<String, Integer> fired = new TreeMap<>();
        if (args.length > 0) {
            Hooks.onAll(Tariff.class).allMethods().around(call -> {
                fired.merge(call.member().getName(), 1, Integer::sum);
                return call.proceed();
            });
            Hooks.onAll(Tariff.class).constructors().before(call -> fired.merge("new", 1, Integer::sum));
            Hooks.onAll(Tariff.class).field("quotes").after(call -> fired.merge("write", 1, Integer::sum));
        }
        Tariff tariff = new Tariff(5);
        int total = 0;
        for (int i = 0; i < 5_000; i++) {
            total += tariff.price(i % 5);
        }
        try {
            total += tariff.isFree(1) ? 0 : 1;
            tariff.isFree(-1);
        } catch (IllegalArgumentException expected) {
            total = -total;
        }
        System.out.println("result: " + total + " " + tariff.quotes());
        System.out.println("fired: " + fired);
    }
}
