package demo.recipes;

import dev.hookweave.Behavior;
import dev.hookweave.Hooks;

/** Switches several methods of one object together. */
final class States {
    static final class Turnstile {
        void coin() {
            System.out.println("out of service");
        }

        void push() {
            System.out.println("out of service");
        }
    }

    static final Behavior<Turnstile> LOCKED = Behavior.of(Turnstile.class, "locked", gate -> {
        gate.method("push").replaceVoid(call -> System.out.println("pay first"));
        gate.method("coin").replaceVoid(call -> Hooks.on(call.self()).become(States.OPEN));
    });

    static final Behavior<Turnstile> OPEN = Behavior.of(Turnstile.class, "open", gate -> {
        gate.method("coin").replaceVoid(call -> System.out.println("coin returned"));
        gate.method("push").replaceVoid(call -> {
            System.out.println("welcome");
            Hooks.on(call.self()).become(States.LOCKED);
        });
    });

    public static void main(String[] args) {
        Turnstile gate = new Turnstile();
        Hooks.on(gate).become(LOCKED);
        gate.push();
        gate.coin();
        gate.coin();
        gate.push();
        gate.push();
        Hooks.on(gate).become(Behavior.original());
        gate.push();
    }
}
