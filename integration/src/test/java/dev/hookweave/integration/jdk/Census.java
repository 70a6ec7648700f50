package dev.hookweave.integration.jdk;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Hooks every public method of the packages that it is given, runs a workload, and prints what went wrong. */
final class Census {
    private static final int ROUNDS = 200;

    private final List<Tally> tallies = new ArrayList<>();
    private final Set<String> results = new LinkedHashSet<>();

    public static void main(String[] packages) throws Exception {
        Census census = new Census();
        List<Class<?>> classes = BaseClasses.of(packages);
        Set<Class<?>> chosen = new HashSet<>(classes);
        chosen.remove(Object.class);
        // One sweep weaves all the classes in one batch. Method by method, each would be woven again and again.
        Hook sweep = Hooks.onAll(Object.class)
                .methods(method -> chosen.contains(method.getDeclaringClass()) && isCounted(method))
                .includingJdk()
                .before(call -> {});
        for (Class<?> type : classes) {
            Stream.of(type.getDeclaredMethods())
                    .filter(Census::isCounted)
                    .map(Tally::new)
                    .forEach(census.tallies::add);
        }

        List<Hook> observers = census.hookAll(Tally::before);
        sweep.close();
        System.out.println("hooked: " + observers.size());
        System.out.println("refused: " + (census.tallies.size() - observers.size()));
        System.out.println("tripped: " + BlankCalls.trip(census.tallies, classes));
        Workload workload = new Workload();
        census.run("before", workload);

        List<Hook> wrappers = census.hookAll(Tally::around);
        observers.forEach(Hook::close);
        System.out.println("wrapped: " + wrappers.size());
        census.run("around", workload);
        workload.close();
        census.results.forEach(result -> System.out.println("result: " + result));
    }

    static void fault(String what) {
        System.out.println("fault: " + what);
    }

    private List<Hook> hookAll(Function<Tally, Hook> step) {
        List<Hook> hooks = new ArrayList<>();
        for (Tally tally : tallies) {
            try {
                hooks.add(step.apply(tally));
            } catch (HookException refusal) {
                String text = refusal.getMessage();
                if (!text.matches(
                        ".*: .*(native|intrinsic|stands on it|looks at its caller|signature).*\\. (Add|Hook|Use) .*")) {
                    fault("no cause or no remedy in " + text);
                }
            }
        }
        return hooks;
    }

    /** The chores make the same calls each time, so each method must fire as often when hot as it did at first. */
    private void run(String step, Workload workload) throws Exception {
        results.add(workload.service());
        results.add(workload.chores());
        Tally.outsideIntrinsics = true;
        long[] cold = countChores(workload);
        // The JDK also does some work only once, as when it links a lambda again in a class that was just restored.
        long[] again = countChores(workload);
        Arrays.setAll(cold, i -> Math.min(cold[i], again[i]));
        Tally.outsideIntrinsics = false;
        for (int round = 0; round < ROUNDS; round++) {
            results.add(workload.chores());
        }
        long[] hot = countChores(workload);
        results.add(workload.service());
        int firing = 0;
        for (int i = 0; i < cold.length; i++) {
            firing += cold[i] > 0 ? 1 : 0;
            if (hot[i] < cold[i]) {
                fault(step + " on " + tallies.get(i).method + " fired " + cold[i] + " times cold, " + hot[i] + " hot");
            }
        }
        System.out.println("kept firing " + step + ": " + firing);
        checkOwnWorkIsUnseen();
    }

    private long[] countChores(Workload workload) throws Exception {
        tallies.forEach(tally -> tally.calls = 0);
        Tally.counted = Thread.currentThread();
        workload.chores();
        Tally.counted = null;
        return tallies.stream().mapToLong(tally -> tally.calls).toArray();
    }

    private void checkOwnWorkIsUnseen() {
        try (Hook unused = Hooks.on(this).method("own").around(Invocation::proceed)) {
            callOwn();
            tallies.forEach(tally -> tally.calls = 0);
            Tally.counted = Thread.currentThread();
            callOwn();
            Tally.counted = null;
        }
        tallies.stream().filter(tally -> tally.calls > 0).forEach(tally -> fault("Hookweave fired " + tally.method));
    }

    private void callOwn() {
        for (int i = 0; i < 1_000; i++) {
            own(i, i);
        }
    }

    private double own(int a, double b) {
        return a + b;
    }

    private static boolean isCounted(Method method) {
        return Modifier.isPublic(method.getModifiers())
                && !Modifier.isAbstract(method.getModifiers())
                && !method.isSynthetic();
    }
}
