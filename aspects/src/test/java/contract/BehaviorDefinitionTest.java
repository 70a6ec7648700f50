package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Behavior;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Target;
import fixtures.Shape;
import fixtures.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a behavior's definition may do with the target that it is given. */
class BehaviorDefinitionTest extends Scenario {
    private final Square square = new Square();
    private final Target<Square> target = Hooks.on(square);

    private static Behavior<Square> behavior(Consumer<Target<Square>> definition) {
        return Behavior.of(Square.class, "under test", definition);
    }

    @Test
    void aBehaviorOfASupertypeFitsASubtype() {
        Behavior<Shape> flat =
                Behavior.of(Shape.class, "flat", it -> it.method("area").replace(call -> 0));

        target.become(flat);

        assertThat(square.describe()).isEqualTo("area 0");
    }

    @Test
    void noHookOfADefinitionStandsBeforeTheDefinitionEnds() {
        target.become(behavior(it -> {
            it.method("area").replace(call -> 9);
            log.add(square.area());
        }));

        assertThat(log).containsExactly(4);
        assertThat(square.area()).isEqualTo(9);
    }

    @Test
    void aDefinitionThatThrowsChangesNothing() {
        RuntimeException failure = new IllegalStateException();
        List<Hook> made = new ArrayList<>();
        Behavior<Square> broken = behavior(it -> {
            made.add(it.method("area").replace(call -> 9));
            throw failure;
        });

        assertThatThrownBy(() -> target.become(broken)).isSameAs(failure);
        assertThat(square.area()).isEqualTo(4);
        assertThat(made).singleElement().matches(hook -> !hook.isActive());
    }

    @Test
    void aHandleFromADefinitionClosesItsHook() {
        List<Hook> made = new ArrayList<>();
        target.become(behavior(it -> {
            it.method("describe").replace(call -> "closed at once").close();
            made.add(it.method("area").replace(call -> 9));
        }));
        assertThat(square.describe()).isEqualTo("area 9");

        made.get(0).close();

        assertThat(square.describe()).isEqualTo("area 4");
    }

    @Test
    void aHookMadeLaterThroughTheDefinitionsTargetGoesWithTheBehavior() {
        target.become(behavior(
                it -> it.method("describe").before(call -> it.method("area").replace(inner -> 9))));
        assertThat(square.describe()).isEqualTo("area 9");

        target.become(Behavior.original());

        assertThat(square.area()).isEqualTo(4);
    }

    @Test
    void becomingABehaviorAgainRenewsItsOnceHooks() {
        Behavior<Square> greeting = behavior(it -> it.method("area").once().before(note("hello")));
        for (int i = 0; i < 2; i++) {
            target.become(greeting);
            square.area();
            square.area();
        }

        assertThat(log).containsExactly("hello", "hello");
    }

    @Test
    void aPlainRemoveDoesNotReachIntoABehavior() {
        Callback<Object> callback = note("stays");
        target.become(behavior(it -> it.method("area").before(callback)));

        target.method("area").remove(callback);
        square.area();

        assertThat(log).containsExactly("stays");
    }

    @Test
    void racingBecomesLeaveExactlyOneBehavior() throws Exception {
        Threads.race(4, () -> {
            Behavior<Square> own = behavior(it -> it.method("area").before(note("ran")));
            IntStream.range(0, 200).forEach(i -> target.become(own));
            return null;
        });

        square.area();

        assertThat(log).containsExactly("ran");
    }
}
