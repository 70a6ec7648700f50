package contract.model;

import static org.assertj.core.api.Assertions.assertThat;

import contract.model.Action.Owner;
import contract.model.Action.Scope;
import contract.model.Action.Spec;
import contract.model.Action.Step;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tag;
import net.jqwik.api.Tuple;

class ModelTest {
    @Property(seed = "1709", tries = 80)
    void randomAddsRemovesBecomesAndCallsFollowTheOrderingRules(@ForAll("actions") List<Action> actions) {
        compareWithTheModel(actions);
    }

    @Tag("long")
    @Property(seed = "1710", tries = 300)
    void manyMoreSequencesFollowThemToo(@ForAll("actions") List<Action> actions) {
        compareWithTheModel(actions);
    }

    private static void compareWithTheModel(List<Action> actions) {
        Model model = new Model();
        try (Library library = new Library()) {
            for (Action action : actions) {
                model.log.clear();
                library.log.clear();

                model.apply(action);
                library.apply(action);

                assertThat(library.log).as("%s", action).isEqualTo(model.log);
                assertThat(library.activeHandles())
                        .as("handles after %s", action)
                        .isEqualTo(model.activeHandles());
            }
        }
    }

    /** Few names and priorities, so that duplicates and ties are common; few disables, which hide all else. */
    @Provide
    Arbitrary<List<Action>> actions() {
        Arbitrary<Scope> scopes = Arbitraries.of(Scope.class);
        Arbitrary<Scope> objects = scopes.filter(Scope::isObject);
        Arbitrary<Owner> owners = Arbitraries.of(Owner.PLAIN, Owner.GROUP);
        Arbitrary<String> names = Arbitraries.of("a", "b", "c");
        Arbitrary<Boolean> rarely = Arbitraries.of(0, 1, 2, 3).map(number -> number == 3);
        Arbitrary<Step> steps = Arbitraries.frequencyOf(
                Tuple.of(24, Arbitraries.of(Step.class).filter(step -> step != Step.DISABLE)),
                Tuple.of(1, Arbitraries.just(Step.DISABLE)));
        Arbitrary<Integer> priorities = Arbitraries.frequency(Tuple.of(4, 0), Tuple.of(1, 1), Tuple.of(1, -1));
        Arbitrary<Integer> skips = Arbitraries.frequency(Tuple.of(6, 0), Tuple.of(1, 1), Tuple.of(1, 2));
        Arbitrary<Integer> times = Arbitraries.frequency(Tuple.of(5, 0), Tuple.of(2, 1), Tuple.of(1, 3));
        Arbitrary<Spec> specs =
                Combinators.combine(steps, names, priorities, skips, times).as(Spec::new);

        Arbitrary<Action> action = Arbitraries.frequencyOf(
                Tuple.of(20, Combinators.combine(scopes, owners, specs).as(Action.Add::new)),
                Tuple.of(4, Arbitraries.integers().between(0, 40).map(Action.Close::new)),
                Tuple.of(3, Combinators.combine(scopes, owners, names).as(Action.Remove::new)),
                Tuple.of(1, Arbitraries.just(new Action.CloseGroup())),
                Tuple.of(
                        3,
                        Combinators.combine(objects, specs.list().ofMaxSize(4)).as(Action.Become::new)),
                Tuple.of(14, Combinators.combine(objects, rarely).as(Action.Run::new)));
        return action.list().ofMaxSize(120).withSizeDistribution(RandomDistribution.uniform());
    }
}
