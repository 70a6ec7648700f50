package dev.hookweave.integration.concurrency;

import dev.hookweave.Behavior;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jetbrains.lincheck.datastructures.Operation;

/** Add, remove, become and call on one object, from before it has its first hook. */
public final class ObjectRace {
    private static final Behavior<Door> DAY = behavior(Signature.DAY);
    private static final Behavior<Door> NIGHT = behavior(Signature.NIGHT);

    private final Door door = new Door();
    private final Selection<Door> open = Hooks.on(door).method("open");

    @Operation
    public void add(boolean first) {
        open.before(first ? Signature.A : Signature.B);
    }

    @Operation
    public void remove(boolean first) {
        open.remove(first ? Signature.A : Signature.B);
    }

    @Operation
    public void become(boolean day) {
        Hooks.on(door).become(day ? DAY : NIGHT);
    }

    @Operation
    public void becomeOriginal() {
        Hooks.on(door).become(Behavior.original());
    }

    @Operation
    public String call() {
        return door.ran();
    }

    /** Signs on both sides of the body, so that half of a switch would show. */
    private static Behavior<Door> behavior(Signature signature) {
        return Behavior.of(Door.class, signature.name(), target -> {
            target.method("open").priority(1).before(signature);
            target.method("open").after(signature);
        });
    }

    /** The rules, for one thread. */
    public static final class Model {
        private final Set<String> added = new LinkedHashSet<>();
        private List<String> behavior = List.of();

        public void add(boolean first) {
            added.add(first ? "A" : "B");
        }

        public void remove(boolean first) {
            added.remove(first ? "A" : "B");
        }

        public void become(boolean day) {
            behavior = List.of(day ? "DAY" : "NIGHT");
        }

        public void becomeOriginal() {
            behavior = List.of();
        }

        public String call() {
            List<String> ran = new ArrayList<>(behavior);
            ran.addAll(added);
            ran.add("body");
            ran.addAll(behavior);
            return String.join(" ", ran);
        }
    }
}
