package demo.recipes;

import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;

/** Sees each new instance of a class. */
final class Constructors {
    static final class Ticket {
        final String seat;

        Ticket(String seat) {
            this.seat = seat;
        }
    }

    public static void main(String[] args) {
        Selection<Ticket> creation = Hooks.onAll(Ticket.class).constructors();
        creation.before(call -> System.out.println("making " + call.args()));
        creation.after(call -> System.out.println("made " + call.self().seat));
        Ticket ticket = new Ticket("12A");
        System.out.println("holding " + ticket.seat);

        try {
            creation.around(call -> call.proceedWith("1A")); // seat is final
        } catch (HookException e) {
            System.out.println(e.getMessage());
        }
    }
}
