package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Behavior;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BecomeTest extends Scenario {
    static class Door {
        String push() {
            return "creak";
        }

        String look() {
            return "a door";
        }
    }

    static final class States {
        static final Behavior<Door> OPEN = Behavior.of(Door.class, "open", door -> {
            door.method("look").replace(call -> "open");
            door.method("push").replace(call -> turn(call.self(), States.SHUT));
        });
        static final Behavior<Door> SHUT = Behavior.of(Door.class, "shut", door -> {
            door.method("look").replace(call -> "shut");
            door.method("push").replace(call -> turn(call.self(), States.OPEN));
        });

        private static String turn(Door door, Behavior<Door> next) {
            Hooks.on(door).become(next);
            return "now " + door.look();
        }
    }

    private final Door door = new Door();
    private final Target<Door> target = Hooks.on(door);

    @Test
    void becomeSwapsThePreviousBehaviorForTheNewOne() {
        target.become(States.OPEN);
        Hooks.on(door)
                .become(Behavior.of(Door.class, "stuck", it -> it.method("push").replace(call -> "stuck")));

        assertThat(door.push()).isEqualTo("stuck");
        assertThat(door.look()).isEqualTo("a door");
    }

    @Test
    void behaviorsCanNameEachOtherAndSwitchFromInsideACall() {
        target.become(States.OPEN);

        assertThat(List.of(door.push(), door.push(), door.push())).containsExactly("now shut", "now open", "now shut");
    }

    @Test
    void aBehaviorIsReusableAndEachObjectHasItsOwnState() {
        Door other = new Door();
        target.become(States.OPEN);
        Hooks.on(other).become(States.OPEN);

        door.push();

        assertThat(List.of(door.look(), other.look(), new Door().look())).containsExactly("shut", "open", "a door");
    }

    @Test
    void originalTakesTheBehaviorOffAndOtherHooksStay() {
        Hook observer = target.method("look").result(log::add);
        target.become(States.OPEN);
        door.look();

        target.become(Behavior.original());
        door.look();

        assertThat(log).containsExactly("open", "a door");
        assertThat(target.hooks()).containsExactly(observer);
    }

    @Test
    void becomingTheSameBehaviorAgainDoesNotDoubleItsHooks() {
        Behavior<Door> watched =
                Behavior.of(Door.class, "watched", it -> it.method("look").before(note("seen")));
        target.become(watched);
        target.become(watched);

        door.look();

        assertThat(log).containsExactly("seen");
    }

    @Test
    void noCallSeesAMixOfTwoBehaviors() throws Exception {
        List<Behavior<Door>> behaviors = Stream.of("a", "b")
                .map(name -> Behavior.<Door>of(Door.class, name, it -> {
                    it.method("look").around(call -> name + call.proceed());
                    it.method("look").replace(call -> name);
                }))
                .toList();
        target.become(behaviors.get(0));
        Future<?> switching = Threads.start(() -> {
            IntStream.range(0, 5_000).forEach(i -> target.become(behaviors.get(i % 2)));
            return null;
        });

        Set<String> seen = new HashSet<>();
        do {
            seen.add(door.look());
        } while (!switching.isDone());

        Threads.finish(switching);
        assertThat(seen).isSubsetOf("aa", "bb");
    }

    @Test
    void aRefusedBehaviorLeavesThePreviousOneInPlace() {
        target.become(States.OPEN);

        assertRefusal(() -> target.become(Behavior.of(Door.class, "misspelt", it -> {
                    it.method("look").replace(call -> "half");
                    it.method("psuh").disable("never");
                })))
                .contains("psuh");
        assertThat(door.look()).isEqualTo("open");
    }

    @Test
    void aSealRefusesABehaviorAsAWhole() {
        target.method("push").seal();

        assertRefusal(() -> target.become(States.OPEN)).contains("push", "seal");
        assertThat(door.look()).isEqualTo("a door");
    }

    @Test
    void aBehaviorsOwnSealGoesWithIt() {
        target.become(Behavior.of(Door.class, "guarded", it -> it.method("look").seal()));
        assertRefusal(() -> target.method("look").disable("no")).contains("guarded");

        target.become(States.OPEN);

        assertThat(door.look()).isEqualTo("open");
    }

    @Test
    void becomeIsForObjectTargetsOnly() {
        assertRefusal(() -> Hooks.onAll(Door.class).become(States.OPEN)).contains("become", "Hooks.on(");
    }
}
