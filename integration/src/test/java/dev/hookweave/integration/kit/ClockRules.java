package dev.hookweave.integration.kit;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeout;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.common.base.Stopwatch;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.junit.HookweaveExtension;
import dev.hookweave.junit.Recorder;
import dev.hookweave.junit.TestClock;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpTimeoutException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/** The rules of the clock, which {@link TestClockTest} runs in JVMs of their own. */
@ExtendWith(HookweaveExtension.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@SuppressWarnings({"JavaUtilDate", "JavaTimeDefaultTimeZone"})
class ClockRules {
    static final Instant NOON = Instant.parse("2001-02-03T12:00:00Z");
    private static final Duration HOUR = Duration.ofHours(1);

    private static List<Instant> everyReading() {
        LongSupplier reference = System::currentTimeMillis;
        return List.of(
                Instant.ofEpochMilli(System.currentTimeMillis()),
                Instant.ofEpochMilli(reference.getAsLong()),
                Instant.now(),
                LocalDateTime.now(ZoneOffset.UTC).toInstant(ZoneOffset.UTC),
                ZonedDateTime.now().toInstant(),
                Instant.ofEpochMilli(Clock.system(ZoneId.of("Asia/Tokyo")).millis()),
                Clock.tickMillis(ZoneOffset.UTC).instant(),
                InstantSource.system().instant(),
                Instant.ofEpochMilli(InstantSource.system().millis()),
                new Date().toInstant(),
                new GregorianCalendar().toInstant(),
                Calendar.getInstance().toInstant(),
                Calendar.getInstance(Locale.forLanguageTag("ja-JP-u-ca-japanese"))
                        .toInstant());
    }

    @BeforeEach
    void theLastTestsClockHasEnded() {
        assertThat(Hooks.active()).isEmpty();
        assertThat(Instant.now()).isAfter("2020-01-01T00:00:00Z");
    }

    @Test
    @Order(1) // No reading has been woven or linked yet.
    void itReachesRunningMethodsAndTheCallbacksOfJdkMethods() throws Exception {
        Poller poller = Poller.started();
        BitSet bits = new BitSet();
        List<Instant> inCallback = new ArrayList<>();
        List<String> silent = new ArrayList<>();
        Hooks.on(bits).method("cardinality").before(call -> inCallback.addAll(everyReading()));
        Hooks.onAll(Instant.class).method("now").onThisThread().before(call -> silent.add("now"));

        TestClock.frozenAt(NOON);

        assertThat(bits.cardinality()).isZero();
        assertThat(inCallback).containsOnly(NOON);
        assertThat(silent)
                .as("other hooks on the JDK stay off in such a callback")
                .isEmpty();
        assertThat(System.currentTimeMillis()).isEqualTo(NOON.toEpochMilli());
        assertThat(poller.read()).isEqualTo(NOON.toEpochMilli());
    }

    @Test
    void everyReadingOnEveryThreadFollowsItUntilItIsClosed() throws Exception {
        TestClock clock = TestClock.frozenAt(NOON);
        assertThat(everyReading()).containsOnly(NOON);

        clock.advance(HOUR);
        assertThat(CompletableFuture.supplyAsync(ClockRules::everyReading).get())
                .containsOnly(NOON.plus(HOUR));

        clock.set(Instant.EPOCH.minus(HOUR));
        assertThat(everyReading()).containsOnly(Instant.EPOCH.minus(HOUR));
        assertThat(new Date(5).getTime()).isEqualTo(5);
        assertThat(Instant.now(Clock.fixed(NOON, ZoneOffset.UTC))).isEqualTo(NOON);

        clock.close();
        assertThat(everyReading()).allMatch(Instant.parse("2020-01-01T00:00:00Z")::isBefore);
    }

    @Test
    void aHotLoopFollowsIt() {
        TestClock clock = TestClock.frozenAt(NOON);
        int wrong = 0;
        for (int step = 0; step < 20_000; step++) {
            long expected = NOON.toEpochMilli() + step;
            wrong += System.currentTimeMillis() == expected && Instant.now().toEpochMilli() == expected ? 0 : 1;
            clock.advance(Duration.ofMillis(1));
        }
        assertThat(wrong).isZero();
    }

    @Test
    void nanoTimeKeepsRunningAndOnlyAdvanceMovesIt() throws Exception {
        Stopwatch library = Stopwatch.createStarted();
        TestClock clock = TestClock.frozenAt(NOON);
        long start = System.nanoTime();
        Thread.sleep(5);
        clock.set(NOON.plus(Duration.ofDays(1)));
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isBetween(Duration.ofMillis(4), HOUR);

        clock.advance(HOUR);

        assertThat(library.elapsed()).isBetween(HOUR, HOUR.multipliedBy(2));
    }

    @Test
    void aRunningClockGoesOnFromWhereItIsPut() throws Exception {
        TestClock clock = TestClock.runningFrom(NOON);
        Thread.sleep(5);
        clock.advance(HOUR);

        assertThat(everyReading())
                .allSatisfy(now -> assertThat(now)
                        .isBetween(
                                NOON.plus(HOUR).plusMillis(4), NOON.plus(HOUR).plus(HOUR)));
    }

    @Test
    void theJdksTimeoutsAndSchedulersStayOnRealTime() throws Exception {
        TestClock clock = TestClock.frozenAt(NOON);
        CompletableFuture<String> inHalfAnHour = new CompletableFuture<String>().orTimeout(30, MINUTES);
        clock.advance(HOUR);
        CountDownLatch ran = new CountDownLatch(1);
        new Timer(true)
                .schedule(
                        new TimerTask() {
                            @Override
                            public void run() {
                                ran.countDown();
                            }
                        },
                        5);

        assertThat(ran.await(1, MINUTES)).isTrue();
        assertThatThrownBy(() -> inHalfAnHour.get(20, MILLISECONDS)).isInstanceOf(TimeoutException.class);
    }

    @Test
    void theTimeoutOfTheJdksHttpClientFires() throws Exception {
        for (int clocks = 0; clocks < 2; clocks++) { // The client's classes load under the first.
            try (TestClock clock = TestClock.frozenAt(NOON);
                    ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                URI uri = new URI(
                        "http", null, mute.getInetAddress().getHostAddress(), mute.getLocalPort(), "/", null, null);
                HttpRequest request = HttpRequest.newBuilder(uri)
                        .timeout(Duration.ofMillis(50))
                        .build();
                HttpClient client = HttpClient.newBuilder()
                        .proxy(HttpClient.Builder.NO_PROXY)
                        .build();

                assertThatThrownBy(() -> client.sendAsync(request, BodyHandlers.discarding())
                                .get(1, MINUTES))
                        .hasCauseInstanceOf(HttpTimeoutException.class);
            }
        }
    }

    @Test
    void theTimeoutsOfJUnitAndOfTheKitStayOnRealTime() {
        TestClock clock = TestClock.frozenAt(NOON);
        Recorder<BitSet> recorder = Recorder.of(Hooks.on(new BitSet()).method("clear"));

        assertTimeout(Duration.ofMinutes(30), () -> clock.advance(HOUR));
        assertThatThrownBy(() -> assertTimeout(Duration.ofMillis(1), () -> Thread.sleep(20)))
                .hasMessageContaining("exceeded timeout");
        assertThatThrownBy(() -> assertTimeoutPreemptively(Duration.ofMillis(5), () -> Thread.sleep(60_000)))
                .hasMessageContaining("timed out");
        assertThatThrownBy(() -> recorder.await(1, Duration.ofMillis(5))).hasMessageContaining("in vain");
    }

    @Test
    void aSecondClockIsRefusedWhileOneStands() {
        TestClock first = TestClock.frozenAt(NOON);

        assertThatThrownBy(() -> TestClock.runningFrom(Instant.EPOCH))
                .isInstanceOf(HookException.class)
                .hasMessageContainingAll("second TestClock", "ClockRules.java:");
        assertThat(Instant.now()).isEqualTo(NOON);

        first.close();
        TestClock.frozenAt(Instant.EPOCH);
        first.close();
        assertThatThrownBy(() -> first.advance(HOUR)).hasMessageContaining("closed");
        assertThat(Instant.now()).isEqualTo(Instant.EPOCH);
    }

    @Test
    void whatNoClockCanShowIsRefusedAndChangesNothing() {
        assertThatThrownBy(() -> TestClock.frozenAt(Instant.MAX)).isInstanceOf(HookException.class);
        TestClock clock = TestClock.frozenAt(NOON);

        assertThatThrownBy(() -> clock.set(Instant.MIN)).isInstanceOf(HookException.class);
        assertThatThrownBy(() -> clock.advance(HOUR.negated())).hasMessageContaining("set(...)");
        assertThatThrownBy(() -> clock.advance(Duration.ofDays(365_000))).hasMessageContaining("overflow");
        assertThat(Instant.now()).isEqualTo(NOON);
    }
}
