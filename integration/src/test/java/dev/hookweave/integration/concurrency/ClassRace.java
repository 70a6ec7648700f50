package dev.hookweave.integration.concurrency;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import org.jetbrains.lincheck.datastructures.Operation;

/** A class hook and an object's hook come and go while that object and another are called. */
public final class ClassRace {
    private static final Selection<Door> ALL = Hooks.onAll(Door.class).method("open");

    private final Door door = new Door();
    private final Door other = new Door();
    private final Selection<Door> one = Hooks.on(door).method("open");

    public ClassRace() {
        ALL.remove(Signature.C);
    }

    @Operation
    public void hookClass(boolean add) {
        set(ALL, Signature.C, add);
    }

    @Operation
    public void hookObject(boolean add) {
        set(one, Signature.A, add);
    }

    @Operation
    public String call(boolean hooked) {
        return (hooked ? door : other).ran();
    }

    static void set(Selection<Door> selection, Signature signature, boolean add) {
        if (add) {
            selection.before(signature);
        } else {
            selection.remove(signature);
        }
    }

    /** The rules, for one thread. */
    public static final class Model {
        private boolean onClass;
        private boolean onObject;

        public void hookClass(boolean add) {
            onClass = add;
        }

        public void hookObject(boolean add) {
            onObject = add;
        }

        public String call(boolean hooked) {
            return (hooked && onObject ? "A " : "") + (onClass ? "C " : "") + "body";
        }
    }
}
