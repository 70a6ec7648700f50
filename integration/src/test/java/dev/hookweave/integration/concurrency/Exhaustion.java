package dev.hookweave.integration.concurrency;

import dev.hookweave.Behavior;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.List;

/** Runs out of stack or of heap inside hooks, then uses the registry from another thread. */
public final class Exhaustion {
    private static final Behavior<Door> DAY =
            Behavior.of(Door.class, "day", target -> target.method("open").before(Signature.DAY));
    private static final Door DOOR = new Door();

    private static Object[] ballast;
    private static int errors;

    public static void main(String[] args) throws Exception {
        Hooks.on(DOOR).method("open").after(Signature.A);
        switch (args[0]) {
            case "recursion" -> inside(DOOR::ran);
            case "allocation" -> inside(Exhaustion::fillHeap);
            case "changes without stack" ->
                inside(() -> changeWhileUnwinding(Hooks.on(DOOR).method("open")));
            case "changes without heap" ->
                inside(() -> changeWhileFreeing(Hooks.on(DOOR).method("open")));
            default -> throw new IllegalArgumentException(args[0]);
        }
        Threads.together(List.of(Exhaustion::useTheRegistry));
    }

    private static void inside(Runnable work) {
        try (Hook hook = Hooks.on(DOOR).method("open").before(call -> work.run())) {
            try {
                DOOR.ran();
            } catch (VirtualMachineError expected) {
                ballast = null;
                System.out.println("caller got: " + expected.getClass().getSimpleName());
            }
        }
        System.out.println("interrupted changes: " + errors);
    }

    private static void fillHeap() {
        for (int size = 1 << 16; ; ) {
            try {
                ballast = new Object[] {ballast, new byte[size]};
            } catch (OutOfMemoryError full) {
                if (size == 0) {
                    throw full;
                }
                size /= 16;
            }
        }
    }

    /** Tries the changes with one more frame free each time, so that the stack ends at every depth within them. */
    private static void changeWhileUnwinding(Selection<Door> open) {
        try {
            changeWhileUnwinding(open);
        } catch (StackOverflowError overflow) {
            errors++;
            change(open);
        }
    }

    /** Tries the changes with a little more heap free each time. */
    private static void changeWhileFreeing(Selection<Door> open) {
        try {
            fillHeap();
        } catch (OutOfMemoryError full) {
            while (true) {
                try {
                    change(open);
                    ballast = null;
                    return;
                } catch (OutOfMemoryError | InternalError stillFull) { // The JDK wraps it when it defines a class.
                    errors++;
                    ballast = (Object[]) ballast[0];
                }
            }
        }
    }

    private static void change(Selection<Door> open) {
        open.before(Signature.B);
        Hooks.on(DOOR).become(DAY);
        Hooks.onAll(Door.class).method("open").before(Signature.C).close();
        Hooks.on(DOOR).become(Behavior.original());
        open.remove(Signature.B);
    }

    private static Void useTheRegistry() {
        Selection<Door> open = Hooks.on(DOOR).method("open");
        System.out.println("standing: " + DOOR.ran());
        open.before(Signature.B);
        open.once().before(Signature.ONCE);
        Hooks.on(DOOR).become(DAY);
        Hooks.onAll(Door.class).method("open").before(Signature.C);
        System.out.println("added: " + DOOR.ran() + ", " + DOOR.ran());
        Hooks.active().forEach(Hook::close);
        System.out.println("closed: " + DOOR.ran() + ", " + Hooks.active().size() + " active");
        return null;
    }
}
