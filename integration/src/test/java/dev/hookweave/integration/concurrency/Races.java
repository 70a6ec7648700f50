package dev.hookweave.integration.concurrency;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import org.jetbrains.lincheck.datastructures.StressOptions;

/**
 * Has Lincheck run random scenarios of a race's operations on three threads. It throws unless some order of the
 * operations, run on the race's nested {@code Model}, explains every outcome.
 */
public final class Races {
    public static void main(String[] args) throws ClassNotFoundException {
        // Lincheck's agent keeps the first bytes that it sees of a class, and hands those back at each
        // retransformation.
        // So the guard must be in them, and a hook holds it there until the first race begins.
        Hook untilTheRace = Hooks.onAll(Door.class).method("open").before(call -> {});
        Hooks.onAll(Door.class).constructors().once().before(call -> untilTheRace.close());
        new StressOptions()
                .threads(3)
                .actorsBefore(2)
                .actorsPerThread(3)
                .actorsAfter(2)
                .iterations(20)
                .invocationsPerIteration(Integer.getInteger("invocations", 1_000))
                .minimizeFailedScenario(false)
                .sequentialSpecification(Class.forName(args[0] + "$Model"))
                .check(Class.forName(args[0]));
        System.out.println("linearizable: " + args[0]);
        System.out.println("tuned: " + Signature.sawTunedCall);
    }
}
