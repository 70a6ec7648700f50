package dev.hookweave.integration.concurrency;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import org.jetbrains.lincheck.datastructures.Operation;

/** Two class hooks come and go, while the calls between the changes each make the chain that they find a constant. */
public final class TuningRace {
    private static final Selection<Door> FIRST =
            Hooks.onAll(Door.class).method("open").priority(1);
    private static final Selection<Door> SECOND = Hooks.onAll(Door.class).method("open");

    private final Door door = new Door();

    public TuningRace() {
        FIRST.remove(Signature.A);
        SECOND.remove(Signature.B);
    }

    @Operation
    public void hookFirst(boolean add) {
        ClassRace.set(FIRST, Signature.A, add);
    }

    @Operation
    public void hookSecond(boolean add) {
        ClassRace.set(SECOND, Signature.B, add);
    }

    @Operation
    public String call() {
        return door.ran();
    }

    /** The rules, for one thread. */
    public static final class Model {
        private boolean first;
        private boolean second;

        public void hookFirst(boolean add) {
            first = add;
        }

        public void hookSecond(boolean add) {
            second = add;
        }

        public String call() {
            return (first ? "A " : "") + (second ? "B " : "") + "body";
        }
    }
}
