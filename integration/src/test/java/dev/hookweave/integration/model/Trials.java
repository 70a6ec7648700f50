package dev.hookweave.integration.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Runs programs on the library and on the model in this JVM, and prints where their traces differ.
 *
 * <p>A setting is a kind of receiver on one sort of thread. The arguments are those of {@link Slice}.
 */
final class Trials {
    private static final int MOST_REPORTS = Integer.getInteger("model.reports", 3);

    /** Tuning takes more calls as more tuned copies are loaded, so those of earlier programs must be unloaded. */
    private static final int PROGRAMS_PER_COLLECTION = 6;

    private final Map<String, Integer> facts = new TreeMap<>();
    private final Set<Set<Spec.Modifier>> fired = new HashSet<>();
    private final Set<List<Object>> reported = new HashSet<>();

    private Trials() {}

    public static void main(String[] args) throws Exception {
        Slice slice = Slice.parse(args);
        List<Kind> kinds = slice.kinds();
        List<Threads> threads = Threads.ofThisJdk();
        Trials trials = new Trials();

        List<Kind> ofDistinctClasses =
                List.of(Kind.CLASS, Kind.JDK, Kind.CONSTANT_RECORD, Kind.LIBRARY, Kind.ENUM, Kind.USE);
        for (int seed = slice.seed(); seed < slice.seed() + slice.restores(); seed++) {
            Kind kind = ofDistinctClasses.get(seed % ofDistinctClasses.size());
            List<Action> program = new Programs(seed, kind, slice.rounds()).weavingAndRestoring();
            trials.check(seed, program, kind, threads.get(seed % threads.size()), false);
        }
        // Each pass through the kinds starts on the next sort of thread, so the turns reach every setting.
        int turn = 0;
        for (int seed = slice.seed(); seed < slice.seed() + slice.programs(); seed++) {
            for (int i = 0; i < Math.min(slice.settings(), kinds.size() * threads.size()); i++, turn++) {
                Kind kind = kinds.get(turn % kinds.size());
                List<Action> program = new Programs(seed, kind, slice.rounds()).program();
                int sort = (turn % kinds.size() + turn / kinds.size()) % threads.size();
                trials.check(seed, program, kind, threads.get(sort), true);
            }
        }

        long pairs = Programs.PAIRS.stream()
                .filter(pair -> trials.fired.stream().anyMatch(modifiers -> modifiers.containsAll(pair)))
                .count();
        trials.count("pairs of modifiers that fired", (int) pairs);
        trials.facts.forEach((name, count) -> System.out.println(name + ": " + count));
    }

    private void check(int seed, List<Action> program, Kind kind, Threads threads, boolean repeatable) {
        count("programs", 1);
        if (facts.get("programs") % PROGRAMS_PER_COLLECTION == 0) {
            System.gc();
        }
        Optional<String> difference = difference(program, kind, threads);
        if (difference.isEmpty()) {
            return;
        }
        count("programs that differ", 1);
        if (reported.size() < MOST_REPORTS && reported.add(List.of(seed, threads))) {
            List<Action> small = repeatable
                    ? Shrinking.smallest(
                            program, it -> difference(it, kind, threads).isPresent())
                    : program;
            Optional<String> again = repeatable ? difference(small, kind, threads) : difference;
            System.err.printf(
                    "Seed %d differs from the model for %s on %s.%n%s%n%s%n",
                    seed,
                    kind,
                    threads,
                    (again.isPresent() ? small : program)
                            .stream().map(it -> "  " + it).collect(joining("\n")),
                    again.orElse(difference.get()));
        }
    }

    private Optional<String> difference(List<Action> program, Kind kind, Threads threads) {
        Model model = new Model(kind);
        threads.rewind();
        try (Library library = new Library(kind, threads)) {
            for (Action action : program) {
                Thread thread = threads.act(() -> library.applyAll(List.of(action)));
                model.apply(action, Model.Place.bottomOf(thread));
                List<String> expected = drain(model.trace, model.earlyAsks, model.activeHandles());
                List<String> got = drain(library.trace, library.earlyAsks, library.activeHandles());
                if (!got.equals(expected)) {
                    return Optional.of(describe(action, expected, got));
                }
            }
            fired.addAll(model.fired);
            count("calls from C2 on " + kind, library.callsFromC2);
            count("programs with a tuned call", library.sawTunedCall ? 1 : 0);
            count("woven in flight", library.wovenInFlight);
            count("restored in flight", library.restoredInFlight);
            return Optional.empty();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    private static List<String> drain(List<String> trace, List<String> earlyAsks, List<Boolean> activeHandles) {
        List<String> all = new ArrayList<>(trace);
        earlyAsks.stream().sorted().forEach(all::add);
        all.add("active handles " + activeHandles);
        trace.clear();
        earlyAsks.clear();
        return all;
    }

    private static String describe(Action action, List<String> expected, List<String> got) {
        int at = 0;
        while (expected.get(at).equals(got.get(at))) {
            at++;
        }
        return "In %s%n  after    %s%n  expected %s%n  but got  %s%n"
                .formatted(
                        action,
                        got.subList(Math.max(0, at - 6), at),
                        expected.subList(at, Math.min(at + 4, expected.size())),
                        got.subList(at, Math.min(at + 4, got.size())));
    }

    private void count(String fact, int more) {
        facts.merge(fact, more, Integer::sum);
    }
}
