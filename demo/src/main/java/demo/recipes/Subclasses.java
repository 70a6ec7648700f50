package demo.recipes;

import dev.hookweave.Call;
import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;

/** Hooks many methods at once, in classes that are not loaded yet. */
final class Subclasses {
    abstract static class Job {
        abstract void run();
    }

    static final class Backup extends Job {
        @Override
        void run() {
            copy("photos");
        }

        private void copy(String folder) {
            System.out.println("copying " + folder);
        }
    }

    static void trace(Call<?> call) {
        String owner = call.member().getDeclaringClass().getSimpleName();
        System.out.println("> " + owner + "." + call.member().getName() + call.args());
    }

    public static void main(String[] args) {
        try (Hook everything = Hooks.onAll(Job.class).allMethods().before(Subclasses::trace)) {
            new Backup().run(); // Backup is first loaded here
        }

        try (Hook some = Hooks.matching("execution(private * demo..*(String))").before(Subclasses::trace)) {
            new Backup().run();
        }

        try {
            Hooks.matching("execution(* demo..*(String)");
        } catch (HookException e) {
            System.out.println(e.getMessage());
        }
    }
}
