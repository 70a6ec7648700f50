package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Behavior;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.MethodDisabledException;
import dev.hookweave.Selection;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;

class IdentityTest extends Scenario {
    record Money(int cents) {}

    static class Touchy {
        int work() {
            return 1;
        }

        @Override
        public boolean equals(Object other) {
            throw new AssertionError("equals was called");
        }

        @Override
        public int hashCode() {
            throw new AssertionError("hashCode was called");
        }

        @Override
        public String toString() {
            throw new AssertionError("toString was called");
        }
    }

    @SuppressWarnings("serial")
    static class Sheep implements Cloneable, Serializable {
        String name() {
            return "sheep";
        }

        @Override
        public Sheep clone() throws CloneNotSupportedException {
            return (Sheep) super.clone();
        }
    }

    private final Sheep sheep = new Sheep();

    @Test
    void objectsAreToldApartByIdentity() {
        Money hooked = new Money(5);
        Money equal = new Money(5);
        HookGroup group = new HookGroup("money");
        group.on(hooked).method("cents").replace(call -> 0);

        group.removeTarget(equal);

        assertThat(List.of(hooked.cents(), equal.cents())).containsExactly(0, 5);
    }

    @Test
    void theLibraryNeverCallsATargetsEqualsHashCodeOrToString() {
        Touchy touchy = new Touchy();
        HookGroup group = new HookGroup("careful");
        Selection<Touchy> work = group.on(touchy).method("work");
        Callback<Object> describeCall = call -> log.add(call.toString());
        Hook hook = work.before(describeCall);
        work.before(describeCall);
        group.of(touchy::work).result(log::add);
        Hooks.on(touchy)
                .become(Behavior.of(
                        Touchy.class, "busy", it -> it.method("work").replace(call -> 2)));

        assertThat(touchy.work()).isEqualTo(2);
        assertThat(work.explain() + work + hook + Hooks.on(touchy) + Hooks.active())
                .contains("work");
        assertThat(Hooks.on(touchy).available()).extracting(Method::getName).doesNotContain("work");
        work.once().around(call -> touchy);
        assertRefusal(touchy::work).contains("Touchy");
        assertRefusal(() -> Hooks.on(touchy).method("wrok").before(describeCall))
                .contains("work");
        work.once().disable("closed");
        assertThatThrownBy(touchy::work).isInstanceOf(MethodDisabledException.class);
        work.seal();
        assertRefusal(() -> work.disable("sealed")).contains("careful");
        group.removeTarget(touchy);
        assertThat(hook.isActive()).isFalse();
    }

    @Test
    void aCloneHasNoHooks() throws Exception {
        Hooks.on(sheep).method("name").replace(call -> "hooked");

        Sheep clone = sheep.clone();

        assertThat(clone.name()).isEqualTo("sheep");
        assertThat(Hooks.on(clone).hooks()).isEmpty();
    }

    @Test
    void hookingACloneLeavesTheOriginalAsItWas() throws Exception {
        Hooks.on(sheep).method("name").around(call -> "first " + call.proceed());
        Sheep clone = sheep.clone();

        Hooks.on(clone).method("name").around(call -> "cloned " + call.proceed());

        assertThat(List.of(sheep.name(), clone.name())).containsExactly("first sheep", "cloned sheep");
    }

    @Test
    void aCloneDoesNotKeepTheOriginalAlive() throws Exception {
        Sheep original = new Sheep();
        Hooks.on(original).method("name").before(note("hooked"));
        Sheep clone = original.clone();
        WeakReference<Sheep> reference = new WeakReference<>(original);
        original = null;

        assertThat(Heap.isCollected(reference)).isTrue();
        assertThat(clone.name()).isEqualTo("sheep");
    }

    @Test
    void aDeserializedCopyHasNoHooks() throws Exception {
        Hooks.on(sheep).method("name").replace(call -> "hooked");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(sheep);
        }

        Sheep copy = (Sheep) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

        assertThat(List.of(sheep.name(), copy.name())).containsExactly("hooked", "sheep");
    }
}
