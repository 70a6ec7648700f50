package benchmarks.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import benchmarks.Tally;
import com.zaxxer.hikari.HikariDataSource;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.junit.TestClock;
import java.time.Instant;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.mockito.MockedStatic;
import org.mockito.Mockito;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Times a frozen clock in a Spring Boot test that has hooked a bean. Each time includes a reading and the clock's end.
 *
 * <p>Argument: a {@link Tool}.
 */
public final class FrozenTime {
    public enum Tool {
        HOOKWEAVE,
        MOCKITO
    }

    private static final Instant NOON = Instant.parse("2001-02-03T12:00:00Z");
    private static final int LATER_CLOCKS = 3;

    /** Stands for the tests in between. It is long enough for a class whose hooks have closed to be restored. */
    private static final long PAUSE_MILLIS = 1500;

    private static Tool tool = Tool.HOOKWEAVE;

    private FrozenTime() {}

    @SpringBootConfiguration
    @EnableAutoConfiguration
    static class Application {
        @Bean
        DataSource database() {
            HikariDataSource pool = new HikariDataSource();
            pool.setJdbcUrl("jdbc:h2:mem:shop");
            return pool;
        }
    }

    @SpringBootTest(classes = Application.class)
    static class InSpring {
        @Test
        void freeze(@Autowired DataSource database) throws InterruptedException {
            try (Hook hook = Hooks.on(database).method("getConnection").before(call -> Tally.add(1))) {
                Tally.expect(1, () -> new JdbcTemplate(database).execute("select 1"));
            }
            System.out.println("first=" + timeOneClock());
            long slowest = 0;
            for (int clock = 0; clock < LATER_CLOCKS; clock++) {
                Thread.sleep(PAUSE_MILLIS);
                slowest = Math.max(slowest, timeOneClock());
            }
            System.out.println("later=" + slowest);
        }
    }

    public static void main(String[] args) {
        tool = Tool.valueOf(args[0]);
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectClass(InSpring.class))
                                .build(),
                        listener);
        listener.getSummary()
                .getFailures()
                .forEach(failure -> failure.getException().printStackTrace());
        System.exit(listener.getSummary().getTestsSucceededCount() == 1 ? 0 : 1);
    }

    @SuppressWarnings("ReturnValueIgnored") // Mockito only notes which method is called.
    private static long timeOneClock() {
        long start = System.nanoTime();
        if (tool == Tool.HOOKWEAVE) {
            try (TestClock clock = TestClock.frozenAt(NOON)) {
                assertEquals(NOON, Instant.now());
            }
        } else {
            try (MockedStatic<Instant> clock = Mockito.mockStatic(Instant.class, Mockito.CALLS_REAL_METHODS)) {
                clock.when(Instant::now).thenReturn(NOON);
                assertEquals(NOON, Instant.now());
            }
        }
        return System.nanoTime() - start;
    }
}
