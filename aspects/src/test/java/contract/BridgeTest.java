package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.Interceptor;
import java.lang.reflect.Method;
import java.util.Comparator;
import org.junit.jupiter.api.Test;

class BridgeTest extends Scenario {
    interface Store<T> {
        T save(T value);
    }

    static class TextStore implements Store<String> {
        @Override
        public String save(String value) {
            return "text " + value;
        }

        public String save(Integer overload) {
            return "overload";
        }
    }

    static class Box<T> {
        Object put(T value) {
            return "box";
        }
    }

    static class NumberBox<N extends Number> extends Box<N> {
        @Override
        CharSequence put(N value) {
            return "number " + super.put(value);
        }
    }

    static class IntegerBox extends NumberBox<Integer> {
        @Override
        String put(Integer value) {
            return "integer " + super.put(value);
        }
    }

    static class Legacy {
        public String save(String value) {
            return "legacy " + value;
        }
    }

    /** Holds only a bridge, which leads up into a class that knows nothing of the interface. */
    static class Adapted extends Legacy implements Store<String> {}

    static class Version implements Comparable<Version> {
        @Override
        public int compareTo(Version other) {
            return 0;
        }
    }

    @Test
    void aBridgeDoesNotFire() {
        TextStore text = new TextStore();
        Store<String> store = text;
        Hooks.on(text).allMethods().before(call -> log.add(((Method) call.member()).isBridge()));

        store.save("through the bridge");
        text.save("directly");

        assertThat(log).containsExactly(false, false);
    }

    @Test
    void aHookOnAGenericMethodFiresInItsNarrowedImplementationButNotAnOverload() {
        TextStore text = new TextStore();
        Hooks.onAll(Store.class).method("save").result(log::add);

        ((Store<String>) text).save("a");
        text.save("b");
        text.save(3);

        assertThat(log).containsExactly("text a", "text b");
    }

    @Test
    void withParametersOnAGenericMethodTakesItsErasedTypes() {
        Hooks.onAll(Store.class).method("save").withParameters(Object.class).result(log::add);

        new TextStore().save("a");

        assertThat(log).containsExactly("text a");
    }

    @Test
    void aChainOfNarrowingOverridesFiresOnce() {
        Box<Integer> box = new IntegerBox();
        Hooks.onAll(Box.class).method("put").result(log::add);
        Hooks.on(box).method("put").before(note("object"));

        box.put(1);
        new NumberBox<Long>().put(1L);

        assertThat(log).containsExactly("object", "integer number box", "number box");
    }

    @Test
    void aGenericInterfaceImplementedByAnInheritedMethodFiresOnce() {
        Adapted adapted = new Adapted();
        Hooks.onAll(Store.class).method("save").result(log::add);

        ((Store<String>) adapted).save("a");
        adapted.save("b");
        new Legacy().save("no store");

        assertThat(log).containsExactly("legacy a", "legacy b");
    }

    @Test
    void aJdkCallerComesThroughTheBridgeAndFiresOnce() {
        Hooks.onAll(Version.class).method("compareTo").before(noteName());

        Comparator.<Version>naturalOrder().compare(new Version(), new Version());

        assertThat(log).containsExactly("compareTo");
    }

    @Test
    void aResultIsCheckedAgainstTheNarrowedType() {
        Box<Integer> box = new IntegerBox();
        Interceptor<Object> number = call -> 42;
        Hooks.onAll(Box.class).method("put").replace(number);

        assertThat(new Box<String>().put("fits Object")).isEqualTo(42);
        assertRefusal(() -> box.put(1)).contains("put", "String", "Integer");
    }

    @Test
    void availableListsNoBridge() {
        assertThat(Hooks.on(new TextStore()).available()).hasSize(2).noneMatch(Method::isBridge);
    }
}
