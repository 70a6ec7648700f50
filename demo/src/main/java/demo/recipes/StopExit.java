package demo.recipes;

import dev.hookweave.Hooks;

/** Turns {@code System.exit} into an exception. */
final class StopExit {
    public static void main(String[] args) {
        Hooks.onAll(System.class).method("exit").before(call -> {
            throw new IllegalStateException("exit with status " + call.arg(0));
        });

        try {
            System.exit(2);
        } catch (IllegalStateException e) {
            System.out.println("caught " + e.getMessage());
        }
    }
}
