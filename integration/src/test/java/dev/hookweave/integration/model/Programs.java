package dev.hookweave.integration.model;

import dev.hookweave.integration.model.Action.Add;
import dev.hookweave.integration.model.Action.End;
import dev.hookweave.integration.model.Action.Owner;
import dev.hookweave.integration.model.Action.Run;
import dev.hookweave.integration.model.Action.Scope;
import dev.hookweave.integration.model.Spec.Conduct;
import dev.hookweave.integration.model.Spec.Modifier;
import dev.hookweave.integration.model.Spec.Passing;
import dev.hookweave.integration.model.Spec.Step;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Makes the program of a seed. Each program keeps to a few steps and targets, as the quickest paths serve only such
 * chains. Every fourth has no modifiers; each of the others dwells on one pair of them.
 */
final class Programs {
    static final List<Set<Modifier>> PAIRS = Stream.of(Modifier.values())
            .flatMap(one -> Stream.of(Modifier.values())
                    .filter(other -> one.compareTo(other) < 0)
                    .<Set<Modifier>>map(other -> EnumSet.of(one, other)))
            .toList();

    /** So many seeds in a row take in every pair. */
    static final int CYCLE = PAIRS.size() * 4 / 3;

    private static final List<List<Scope>> TARGETS = List.of(
            List.of(Scope.FIRST, Scope.SECOND), List.of(Scope.CLASS, Scope.CLASS, Scope.ROOM), List.of(Scope.values()));

    private final SplittableRandom random;
    private final Kind kind;
    private final int rounds;
    private final Set<Modifier> pair;
    private final List<Scope> targets;
    private final List<Step> steps;
    private final List<Add> added = new ArrayList<>();
    private int calls;

    Programs(int seed, Kind kind, int rounds) {
        this.random = new SplittableRandom(seed);
        this.kind = kind;
        this.rounds = rounds;
        this.pair = seed % 4 == 3 ? Set.of() : PAIRS.get((seed - seed / 4) * 29 % PAIRS.size());
        this.targets = TARGETS.get(seed % TARGETS.size());
        this.steps = some(1 + random.nextInt(8), this::step);
    }

    /** The first hooks stand on one target, and their method gets hot before the others come. */
    List<Action> program() {
        Scope opening = scope(targets);
        List<Action> program = new ArrayList<>(some(2, () -> add(opening)));
        if (oneIn(2)) {
            program.add(heatedInFlight(opening == Scope.SECOND ? opening : Scope.FIRST));
        }
        program.addAll(changedWhenHot(opening == Scope.FIRST ? Scope.SECOND : Scope.FIRST));
        program.add(run(0, opening.isObject() || opening == Scope.ROOM ? opening : Scope.SECOND));
        program.addAll(some(14, () -> oneIn(12) ? new Action.Settle(oneIn(3)) : action(0)));
        program.add(new Action.Settle(oneIn(3)));
        return program;
    }

    /** Another thread makes the method hot while a callback or the body waits. */
    private Run heatedInFlight(Scope object) {
        List<Action> heat = List.of(new Action.Elsewhere(List.of(heat(object))));
        boolean inBody = oneIn(4);
        return new Run(++calls, object, End.RETURNS, inBody ? heat : List.of(), 0, inBody ? List.of() : heat);
    }

    /** The first call after a change is the one that compiled code could get wrong. */
    private List<Action> changedWhenHot(Scope object) {
        Scope target = targets.contains(object) ? object : Scope.CLASS;
        return List.of(heat(object), add(target), run(0, object));
    }

    /** For a class without guards: it is woven during one call, and restored and woven again during another. */
    List<Action> weavingAndRestoring() {
        Scope target = oneIn(2) ? Scope.CLASS : Scope.FIRST;
        Supplier<Action> wrap = () -> new Add(target, Owner.PLAIN, new Spec(Step.AROUND, Conduct.A, Map.of()));
        Supplier<Action> watch = () -> new Add(target, Owner.PLAIN, new Spec(Step.ALWAYS, Conduct.B, Map.of()));
        Supplier<Action> call = () -> new Run(++calls, Scope.FIRST, End.RETURNS, List.of(), 0, List.of());
        List<Action> weave = List.of(wrap.get(), call.get(), watch.get(), call.get());
        List<Action> restore = List.of(new Action.Restore(), call.get());
        int when = random.nextInt(3);
        List<Action> both = Stream.concat(restore.stream(), weave.stream()).toList();
        return List.of(
                new Run(++calls, Scope.FIRST, End.RETURNS, weave, 0, List.of()),
                switch (when) {
                    case 0 -> new Run(++calls, Scope.FIRST, End.RETURNS, weave, 0, restore);
                    case 1 -> new Run(++calls, Scope.FIRST, End.RETURNS, List.of(call.get()), 0, both);
                    default -> new Run(++calls, Scope.FIRST, End.THROWS, both, 0, List.of());
                },
                call.get());
    }

    private Action action(int depth) {
        int dice = random.nextInt(100);
        if (dice < (depth == 0 ? 22 : 8)) {
            return add(scope(targets));
        } else if (dice < (depth == 0 ? 36 : 14)) {
            return change();
        } else if (dice < (depth == 0 ? 41 : 15)) {
            return heat(object());
        } else if (dice < (depth == 0 ? 42 : 20)) {
            return new Action.Elsewhere(List.of(oneIn(4) ? heat(object()) : action(depth + 1)));
        }
        return run(depth, receiver());
    }

    private Action change() {
        return switch (random.nextInt(8)) {
            case 0 -> new Action.CloseGroup();
            case 1, 2 -> new Action.Remove(scope(targets), owner(), any(Conduct.A, Conduct.B));
            case 3 -> new Action.Become(object(), some(random.nextInt(4), this::spec));
            default -> new Action.Close(random.nextInt(40));
        };
    }

    private Action heat(Scope object) {
        List<Action> body =
                oneIn(4) ? List.of(new Run(Run.REPEATED, receiver(), End.RETURNS, List.of(), 0, List.of())) : List.of();
        End end = oneIn(8) ? End.THROWS : End.RETURNS;
        return new Action.Heat(rounds, new Run(Run.REPEATED, object, end, body, 0, List.of()));
    }

    private Run run(int depth, Scope receiver) {
        End end = oneIn(pair.contains(Modifier.ON_COMPLETION) ? 2 : 12)
                ? End.PROMISES
                : oneIn(4) ? End.THROWS : End.RETURNS;
        int most = Math.max(1, 3 - depth);
        return new Run(
                ++calls,
                receiver,
                end,
                some(random.nextInt(most), () -> action(depth + 1)),
                random.nextInt(2) * random.nextInt(4),
                some(random.nextInt(most), () -> action(depth + 1)));
    }

    private Action add(Scope target) {
        added.add(!added.isEmpty() && oneIn(8) ? any(added) : new Add(target, owner(), spec()));
        return added.get(added.size() - 1);
    }

    private Spec spec() {
        Map<Modifier, Object> modifiers = new EnumMap<>(Modifier.class);
        boolean paired = added.size() < 2 || oneIn(2);
        for (Modifier modifier : Modifier.values()) {
            if (!pair.isEmpty() && ((paired && pair.contains(modifier)) || oneIn(16))) {
                modifiers.put(modifier, argument(modifier));
            }
        }
        Step step = any(steps);
        Conduct callback = oneIn(modifiers.containsKey(Modifier.LOG_FAILURES) ? 2 : 5)
                ? any(Conduct.THROWING, Conduct.THROWING, Conduct.NEVER, Conduct.TWICE)
                : any(Conduct.A, Conduct.B);
        // No rule says on which thread an inner interceptor's call is, so only a replacement proceeds elsewhere.
        return new Spec(step, step == Step.REPLACE && oneIn(3) ? Conduct.ELSEWHERE : callback, modifiers);
    }

    /** A disable is rare, as it hides all else. */
    private Step step() {
        Step step = any(Step.values());
        return step != Step.DISABLE || oneIn(3) ? step : Step.AROUND;
    }

    private Object argument(Modifier modifier) {
        return switch (modifier) {
            case WHEN -> any(Passing.EVEN, Passing.ODD);
            case INSIDE ->
                new Spec.Outer(
                        scope(List.of(Scope.ROOM, Scope.CLASS, any(Scope.values()))),
                        oneIn(3) ? Passing.EVEN : Passing.ALL);
            case SKIP -> any(1, 2);
            case TIMES -> any(1, 3, 300);
            case PRIORITY -> any(1, -1);
            default -> "";
        };
    }

    private Scope scope(List<Scope> scopes) {
        Scope scope = any(scopes);
        return scope == Scope.SUBCLASS && !kind.hasSubclass() ? Scope.CLASS : scope;
    }

    private Scope object() {
        return any(Scope.FIRST, Scope.SECOND);
    }

    private Scope receiver() {
        return any(Scope.FIRST, Scope.FIRST, Scope.SECOND, Scope.SECOND, Scope.ROOM);
    }

    private Owner owner() {
        return any(Owner.PLAIN, Owner.GROUP);
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static <T> List<T> some(int count, Supplier<T> source) {
        return Stream.generate(source).limit(count).toList();
    }
}
