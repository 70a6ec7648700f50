package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Callback;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.Shape;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import org.junit.jupiter.api.Test;

/** Where users of hook libraries trip over how hooks are kept. {@link FiringTrapTest} has the rest. */
class BookkeepingTrapTest extends Scenario {
    static class Key {
        int id;

        String name() {
            return "key";
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && key.id == id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }

    private final Key key = new Key();
    private final Selection<Key> name = Hooks.on(key).method("name");

    @Test
    void equalObjectsShareNoHooksAndAChangingHashCodeLosesNone() {
        name.replace(call -> "hooked");
        assertThat(new Key().name()).isEqualTo("key");

        key.id = 42;

        assertThat(key.name()).isEqualTo("hooked");
    }

    @Test
    void neitherACallbackNorTheRegistryKeepsATargetOrItsLoaderAlive() throws Exception {
        assertThat(Heap.isCollected(loaderOfAHookedObject())).isTrue();
        assertThat(log).containsExactly(3);
    }

    private WeakReference<ClassLoader> loaderOfAHookedObject() throws Exception {
        try (LateLoader loader = new LateLoader()) {
            Shape shape = loader.create("Triangle");
            Hooks.on(shape).method("describe").before(call -> log.add(shape.area()));
            shape.describe();
            return new WeakReference<>(loader);
        }
    }

    @Test
    void hooksThatComeAndGoDuringACallNeitherSkipNorRepeatANeighbour() {
        Callback<Object> last = note("last");
        name.once().before(call -> {
            log.add("first");
            name.priority(1).before(note("added"));
        });
        name.once().before(note("second"));
        name.before(last);

        key.name();
        key.name();

        assertThat(log).containsExactly("first", "second", "last", "added", "last");
    }

    @Test
    void twoPluginsDoNotOverwriteEachOtherAndComeOffInAnyOrder() {
        HookGroup first = new HookGroup("first");
        HookGroup second = new HookGroup("second");
        first.onAll(Key.class).method("name").replace(call -> "first");
        second.onAll(Key.class).method("name").replace(call -> "second");

        first.close();
        assertThat(key.name()).isEqualTo("second");
        second.close();
        assertThat(key.name()).isEqualTo("key");
    }

    @Test
    void aCheckedExceptionArrivesUnwrappedAndAWrongResultFailsAtItsCause() {
        name.once().disable(IOException::new);
        String place = linesBelow(1);
        name.replace(call -> 42);

        assertThatThrownBy(key::name).isExactlyInstanceOf(IOException.class);
        assertRefusal(key::name).contains(place);
    }

    @Test
    void serializersAndReflectiveToolsSeeNoAddedField() {
        name.before(note("hooked"));

        assertThat(Key.class.getDeclaredFields()).extracting(Field::getName).containsExactly("id");
        assertThat(key).usingRecursiveComparison().isEqualTo(new Key());
    }

    @Test
    void aTestsHooksLeakNeitherToAnotherThreadNorPastItsGroup() throws Exception {
        try (HookGroup test = new HookGroup("one test")) {
            test.onAll(Key.class).method("name").onThisThread().replace(call -> "faked");

            assertThat(key.name()).isEqualTo("faked");
            assertThat(Threads.elsewhere(key::name)).isEqualTo("key");
        }

        assertThat(key.name()).isEqualTo("key");
    }
}
