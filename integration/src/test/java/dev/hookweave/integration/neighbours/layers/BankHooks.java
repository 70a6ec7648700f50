package dev.hookweave.integration.neighbours.layers;

import dev.hookweave.Hooks;

/** Hooks, from the class path, a package that its module conceals. */
public final class BankHooks implements Runnable {
    @Override
    public void run() {
        Hooks.matching("execution(* bank.internal.*.post(int))").around(call -> call.proceedWith(50));
    }
}
