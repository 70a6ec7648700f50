package dev.hookweave.integration.concurrency;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import org.jetbrains.lincheck.datastructures.Operation;

/** Calls race for a {@code once} hook that is registered again and again, beside a hook that stays. */
public final class OnceRace {
    private final Door door = new Door();
    private final Selection<Door> once = Hooks.on(door).method("open").once();

    public OnceRace() {
        Hooks.on(door).method("open").before(Signature.A);
        add();
    }

    /** Registering it again while it stands changes nothing; after it is used up, it stands anew. */
    @Operation
    public void add() {
        once.before(Signature.ONCE);
    }

    @Operation
    public String call() {
        return door.ran();
    }

    /** The rules, for one thread. */
    public static final class Model {
        private boolean standing = true;

        public void add() {
            standing = true;
        }

        public String call() {
            String ran = standing ? "A ONCE body" : "A body";
            standing = false;
            return ran;
        }
    }
}
