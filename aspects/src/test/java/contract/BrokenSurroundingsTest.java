package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.Cart;
import fixtures.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A logger, a stream or a class loader of the program's that throws does not break a hooked method. */
class BrokenSurroundingsTest extends Scenario {
    static class Journal extends Handler {
        private final Runnable work;

        Journal(Runnable work) {
            this.work = work;
        }

        @Override
        public void publish(LogRecord record) {
            work.run();
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    /** It defines classes, and throws at every other question. */
    private static final class Surly extends ClassLoader {
        private final Failure failure;

        Surly(Failure failure) {
            super(Shape.class.getClassLoader());
            this.failure = failure;
        }

        Shape create() throws Exception {
            try (InputStream file = getParent().getResourceAsStream("fixtures/late/Triangle.class")) {
                byte[] bytes = file.readAllBytes();
                return defineClass("fixtures.late.Triangle", bytes, 0, bytes.length)
                        .asSubclass(Shape.class)
                        .getConstructor()
                        .newInstance();
            }
        }

        private boolean refuse() {
            return Failure.raise(failure.create());
        }

        @Override
        public URL getResource(String name) {
            return refuse() ? null : super.getResource(name);
        }

        @Override
        public boolean equals(Object other) {
            return refuse();
        }

        @Override
        public int hashCode() {
            return Boolean.hashCode(refuse());
        }

        @Override
        public String toString() {
            return String.valueOf(refuse());
        }
    }

    private final Logger logger = Logger.getLogger("dev.hookweave");
    private final Cart cart = new Cart();
    private final Callback<Object> faulty = call -> {
        throw new IOException("from the hook");
    };

    @AfterEach
    void removeJournals() {
        Stream.of(logger.getHandlers()).forEach(logger::removeHandler);
    }

    @ParameterizedTest
    @EnumSource
    void underLogFailuresTheCallGoesOnWhenTheLoggerAndStandardErrorThrow(Failure failure) {
        Hooks.on(cart).method("label").logFailures().before(faulty, note("next"));
        logger.addHandler(new Journal(() -> Failure.raise(failure.create())));

        try (Output restoresStandardError = new Output()) {
            System.setErr(new PrintStream(new OutputStream() {
                @Override
                public void write(int value) {
                    Failure.raise(failure.create());
                }
            }));
            assertThat(cart.label("a") + cart.label("b")).isEqualTo("a0b0");
        }
        assertThat(log).containsExactly("next", "next");
    }

    @ParameterizedTest
    @EnumSource
    void underLogFailuresAnythingThatAnObserverThrowsIsLogged(Failure failure) {
        Throwable thrown = failure.create();
        Hooks.on(cart).method("label").logFailures().after(call -> Failure.raise(thrown));

        try (Output output = new Output()) {
            assertThat(cart.label("a")).isEqualTo("a0");
            assertThat(output.records().stream().map(record -> record.getThrown() == thrown))
                    .containsExactly(true);
        }
    }

    @Test
    void aLogHandlerThatRunsAFailingHookItselfIsNotCalledForEver() {
        Journal journal = new Journal(() -> log.add(cart.label("logged")));
        logger.addHandler(journal);
        Hooks.on(journal).method("publish").logFailures().before(faulty);
        Hooks.on(cart).method("label").logFailures().before(faulty);

        try (Output output = new Output()) {
            assertThat(cart.label("a") + cart.label("b")).isEqualTo("a0b0");
            assertThat(output.records()).hasSize(2);
        }
        assertThat(log).containsExactly("logged0", "logged0");
    }

    @ParameterizedTest
    @EnumSource
    void aClassOfALoaderThatThrowsTakesHooksOldAndNew(Failure failure) throws Exception {
        Selection<Shape> area = Hooks.onAll(Shape.class).method("area");
        area.before(note("old"));

        Shape shape = new Surly(failure).create();
        Hooks.on(shape).method("area").before(note("new"));
        shape.area();

        assertThat(log).containsExactly("new", "old");
        assertThat(area.explain()).contains("Triangle");
    }

    @ParameterizedTest
    @EnumSource
    void aLoaderThatThrowsDoesNotStopAPointcutElsewhere(Failure failure) throws Exception {
        Shape early = new Surly(failure).create();
        Selection<Object> selection =
                Hooks.matching("execution(* fixtures..*.area()) || execution(* fixtures.Cart.total())");

        try (Output output = new Output()) {
            selection.before(noteName());
            cart.total();
            assertThat(new Surly(failure).create().area()).isEqualTo(early.area());

            assertThat(log).startsWith("total");
            assertThat(log.size() == 3 || (selection.explain() + output.warnings()).contains("Triangle"))
                    .as("it fires in that loader, or says why not")
                    .isTrue();
        }
    }
}
