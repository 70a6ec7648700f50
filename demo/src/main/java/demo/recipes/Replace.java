package demo.recipes;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;

/** Gives one object another body for one method. */
final class Replace {
    record Dog(String name) {
        String sound() {
            return "woof";
        }

        void greet() {
            System.out.println(name + " says " + sound());
        }
    }

    static String howl(Dog dog) {
        return "awoo, I am " + dog.name();
    }

    public static void main(String[] args) {
        Dog rex = new Dog("Rex");
        Hook howling = Hooks.on(rex).method("sound").replace(call -> howl(call.self()));
        rex.greet();
        new Dog("Rex").greet(); // equal, but another object
        howling.close();
        rex.greet();
    }
}
