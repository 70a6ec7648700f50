package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import java.util.List;
import org.junit.jupiter.api.Test;

class GenericOverrideTest extends Scenario {
    interface Source<T> {
        T next();
    }

    interface TextSource extends Source<String> {
        @Override
        default String next() {
            return "default";
        }
    }

    interface Reader {
        CharSequence next();
    }

    static class Both implements Source<String>, Reader {
        @Override
        public String next() {
            return "both";
        }
    }

    static class Holder<T> {
        public String take(T value) {
            return "holder";
        }

        <E extends Exception> String raise(E[] failures, List<? extends T> values) throws E {
            return "holder";
        }
    }

    interface Taker {
        String take(String value);
    }

    /** Its bridge runs the other way round: from the narrow interface method up to the erased inherited one. */
    static class TextHolder extends Holder<String> implements Taker {
        @Override
        <E extends Exception> String raise(E[] failures, List<? extends String> values) {
            return "text";
        }
    }

    static class Outer<T> {
        class Inner {
            String put(T value) {
                return "inner";
            }
        }
    }

    static class TextOuter extends Outer<String> {
        class TextInner extends Inner {
            @Override
            String put(String value) {
                return "text " + super.put(value);
            }
        }
    }

    @Test
    void aNarrowingDefaultMethodFiresOnceThroughTheBridgeInItsInterface() {
        Source<String> source = new TextSource() {};
        Hooks.onAll(Source.class).method("next").result(log::add);
        Hooks.on(source).method("next").before(note("object"));

        source.next();

        assertThat(log).containsExactly("object", "default");
    }

    @Test
    void twoBridgesToOneMethodEachFireItOnce() {
        Both both = new Both();
        Hooks.onAll(Reader.class).method("next").result(log::add);

        ((Source<String>) both).next();
        ((Reader) both).next();

        assertThat(log).containsExactly("both", "both");
    }

    @Test
    void anInterfaceImplementedByAnInheritedGenericMethodFiresOnce() {
        Taker taker = new TextHolder();
        Hooks.onAll(Taker.class).method("take").result(log::add);
        Hooks.of(taker::take).before(log::add);

        taker.take("given");
        new Holder<String>().take("no taker");

        assertThat(log).containsExactly("given", "holder");
    }

    @Test
    void anOverrideOfAGenericMethodFires() {
        Hooks.onAll(Holder.class).method("raise").result(log::add);

        new TextHolder().raise(new RuntimeException[0], List.of());

        assertThat(log).containsExactly("text");
    }

    @Test
    void anOverrideNarrowedByTheTypeArgumentOfAnEnclosingClassFiresOnce() {
        Outer<String>.Inner inner = new TextOuter().new TextInner();
        Hooks.onAll(Outer.Inner.class).method("put").result(log::add);

        inner.put("a");

        assertThat(log).containsExactly("text inner");
    }

    @Test
    void aSealOnAGenericMethodCoversItsNarrowedImplementation() {
        Hooks.onAll(Source.class).method("next").seal();

        assertRefusal(() -> Hooks.of(new Both()::next).replace(() -> "")).contains("seal");
    }

    @Test
    void aSealOnOneInterfaceHoldsAgainstAHookThatComesThroughAnother() {
        Both both = new Both();
        Hooks.onAll(Source.class).method("next").seal();

        assertRefusal(() -> Hooks.on((Reader) both).method("next").disable("no"))
                .contains("seal");
        assertRefusal(() -> Hooks.onAll(Reader.class).method("next").disable("no"))
                .contains("seal");
    }
}
