package demo.recipes;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;

/** Watches, vetoes and changes writes, through a setter or straight to a field. */
final class Writes {
    static final class Thermostat {
        String mode = "off";
        private int degrees = 18;

        void setDegrees(int degrees) {
            this.degrees = degrees;
        }
    }

    public static void main(String[] args) {
        Thermostat hall = new Thermostat();

        Selection<Thermostat> degrees = Hooks.on(hall).property("degrees"); // the setter
        degrees.before(call -> System.out.println("asked for " + call.arg(0) + " at " + hall.degrees));
        degrees.around(call -> call.proceedWith(Math.min(call.arg(0, Integer.class), 25))); // change
        degrees.after(call -> System.out.println("now at " + hall.degrees));
        hall.setDegrees(40);

        Selection<Thermostat> mode = Hooks.on(hall).field("mode");
        mode.when(call -> "turbo".equals(call.arg(0))).replaceVoid(call -> System.out.println("no turbo")); // veto
        mode.after(call -> System.out.println("mode is " + hall.mode));
        hall.mode = "eco";
        hall.mode = "turbo";
    }
}
