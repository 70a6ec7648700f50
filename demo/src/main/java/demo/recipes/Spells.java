package demo.recipes;

import dev.hookweave.Hooks;
import java.lang.reflect.Method;
import java.util.List;

/** Methods of one object that come and go with its state. */
final class Spells {
    static final class OutOfMana extends RuntimeException {
        OutOfMana(String spell) {
            super("too little mana for " + spell);
        }
    }

    public static final class Wizard {
        int mana = 12;

        public void spark() {
            mana -= 1;
        }

        public void fireball() {
            mana -= 10;
        }
    }

    static void require(Wizard wizard, String spell, int mana) {
        Hooks.on(wizard).method(spell).disableWhile(self -> self.mana < mana, () -> new OutOfMana(spell));
    }

    static List<String> menu(Wizard wizard) {
        return Hooks.on(wizard).available().stream()
                .map(Method::getName)
                .sorted()
                .toList();
    }

    public static void main(String[] args) {
        Wizard apprentice = new Wizard();
        require(apprentice, "spark", 1);
        require(apprentice, "fireball", 10);

        System.out.println("rested: " + menu(apprentice));
        apprentice.fireball();
        System.out.println("tired: " + menu(apprentice));
        try {
            apprentice.fireball();
        } catch (OutOfMana e) {
            System.out.println(e.getMessage());
        }

        Wizard master = new Wizard();
        master.mana = 0;
        System.out.println("another wizard: " + menu(master));
        apprentice.mana = 20;
        System.out.println("rested again: " + menu(apprentice));
    }
}
