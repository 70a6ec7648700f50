package dev.hookweave.integration.jdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

/** No library backs these methods, so a call that reaches one throws {@link UnsatisfiedLinkError}. */
@Forked
class OwnNativesTest {
    private final List<Object> seen = new ArrayList<>();

    interface Source {
        int read();
    }

    interface Feed {
        int read();
    }

    static class Sensor implements Source {
        static native double calibrate(long a, double b, String c, boolean d, char e);

        @Override
        public native int read();

        int read(int fallback) {
            return fallback;
        }

        private native String secret();

        String reveal() {
            return secret();
        }
    }

    static final class Inheriting extends Sensor {
        int throughSuper() {
            return super.read();
        }
    }

    static final class Overriding extends Sensor {
        @Override
        public int read() {
            return 100;
        }
    }

    static final class Gauge implements Source {
        @Override
        public native int read();
    }

    static class Hidden {
        public native int read();
    }

    /** The compiler gives it a bridge that makes the inherited method public. */
    public static final class Shown extends Hidden implements Source {}

    static final class Late implements Feed {
        @Override
        public native int read();
    }

    @Test
    void oneObjectIsReplacedAndOthersReachTheMethod() {
        Sensor sensor = new Sensor();
        Hooks.of((dev.hookweave.ref.F0<Integer>) sensor::read).replace(() -> 21);
        IntSupplier bound = sensor::read;
        ToIntFunction<Sensor> unbound = Sensor::read;

        assertThat(List.of(sensor.read(), bound.getAsInt(), unbound.applyAsInt(sensor)))
                .containsOnly(21);
        assertThatThrownBy(() -> new Sensor().read()).isInstanceOf(UnsatisfiedLinkError.class);
    }

    @Test
    void proceedReachesTheMethod() {
        Hooks.onAll(Sensor.class).method("read").around(Invocation::proceed);
        Hooks.onAll(Sensor.class).method("read").error(seen::add);

        assertThatThrownBy(() -> new Sensor().read())
                .isInstanceOf(UnsatisfiedLinkError.class)
                .isIn(seen);
    }

    @Test
    void aStaticOneAndAPrivateOneAreReached() {
        Hooks.onAll(Sensor.class).method("calibrate").replace(call -> {
            seen.addAll(call.args());
            return 0.5;
        });
        Hooks.onAll(Sensor.class).method("secret").replace(call -> "none");

        assertThat(Sensor.calibrate(1, 2, "c", true, 'e')).isEqualTo(0.5);
        assertThat(seen).containsExactly(1L, 2.0, "c", true, 'e');
        assertThat(new Sensor().reveal()).isEqualTo("none");
    }

    @Test
    void aCallThroughAnInterfaceFiresOnceInTheMethodThatItReaches() {
        Hooks.onAll(Sensor.class).method("read").withParameters().replace(call -> 1);
        Hooks.onAll(Gauge.class).method("read").replace(call -> 2);
        Hooks.onAll(Hidden.class).method("read").replace(call -> 3);
        Hooks.onAll(Source.class).method("read").before(call -> seen.add(call.self()));
        List<Source> sources = List.of(new Sensor(), new Gauge(), new Shown(), new Inheriting(), new Overriding());

        for (int round = 0; round < 500; round++) {
            seen.clear();
            assertThat(sources).map(Source::read).containsExactly(1, 2, 3, 1, 1);
            assertThat(seen).isEqualTo(sources);
        }
    }

    @Test
    void aCallThatEndsInAnOverrideIsNotTakenForOneOfTheNativeMethod() {
        Hooks.onAll(Sensor.class)
                .method("read")
                .withParameters()
                .withoutOverrides()
                .replace(call -> 1);
        Source lambda = () -> 5;

        for (int round = 0; round < 500; round++) {
            assertThat(List.of(new Sensor(), new Overriding(), lambda))
                    .map(Source::read)
                    .containsExactly(1, 100, 5);
        }
    }

    @Test
    void aCallThroughASubclassOrThroughSuperIsReached() {
        Inheriting sensor = new Inheriting();
        Hooks.on(sensor).method("read").replace(call -> 4);

        assertThat(List.of(sensor.read(), sensor.throughSuper())).containsOnly(4);
    }

    @Test
    void anOverloadWithABodyKeepsItsOwnGuard() throws ReflectiveOperationException {
        Hooks.onAll(Sensor.class).method("read").around(call -> (int) call.proceed() + 1);

        assertThat(new Sensor().read(1)).isEqualTo(2);
        assertThat(Sensor.class.getDeclaredMethod("read", int.class).invoke(new Sensor(), 1))
                .isEqualTo(2);
    }

    @Test
    void aClassThatLoadsAfterTheHookIsReachedWithoutAWarning() throws ReflectiveOperationException {
        Hooks.onAll(Feed.class).method("read").replace(call -> 6);
        Feed feed = Class.forName(getClass().getName() + "$Late")
                .asSubclass(Feed.class)
                .getDeclaredConstructor()
                .newInstance();

        assertThat(feed.read()).isEqualTo(6);
    }

    @Test
    void aCallOnNullFailsAsBeforeAndFiresNothing() {
        Hooks.onAll(Sensor.class).method("read").before(seen::add);
        Sensor none = null;

        assertThatThrownBy(() -> none.read())
                .isInstanceOf(NullPointerException.class)
                .hasMessageContaining("Sensor.read()");
        assertThat(seen).isEmpty();
    }
}
