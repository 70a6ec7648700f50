package dev.hookweave.integration.concurrency;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import org.jetbrains.lincheck.datastructures.Operation;

/** Calls race for the places of a hook under {@code skip} and {@code times}, which is registered again and again. */
public final class CountRace {
    private static final int SKIP = 1;
    private static final int TIMES = 2;

    private final Door door = new Door();
    private final Selection<Door> counted =
            Hooks.on(door).method("open").skip(SKIP).times(TIMES);

    public CountRace() {
        Hooks.on(door).method("open").before(Signature.A);
        add();
    }

    /** Registering it again while it stands changes nothing; after it is used up, it counts anew. */
    @Operation
    public void add() {
        counted.before(Signature.B);
    }

    @Operation
    public String call() {
        return door.ran();
    }

    /** The rules, for one thread. */
    public static final class Model {
        private int calls;

        public void add() {
            if (calls >= SKIP + TIMES) {
                calls = 0;
            }
        }

        public String call() {
            calls++;
            return calls > SKIP && calls <= SKIP + TIMES ? "A B body" : "A body";
        }
    }
}
