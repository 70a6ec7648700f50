package dev.hookweave.integration.jdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@Forked
@SuppressWarnings({"AddressSelection", "JavaTimeDefaultTimeZone", "JdkObsolete", "ReferenceEquality"}) // On purpose.
class JdkClassesTest {
    private static final int HOT = 200_000;

    @Test
    void timeCanBeFrozenAndRunsOnAfterwards() {
        Instant noon = Instant.parse("2001-02-03T12:00:00Z");
        LocalDate day = LocalDate.of(2001, 2, 3);
        Hook instants = Hooks.onAll(Instant.class).method("now").replace(call -> noon);
        Hook days = Hooks.onAll(LocalDate.class).method("now").replace(call -> day);
        int frozen = 0;
        for (int i = 0; i < HOT; i++) {
            frozen += Instant.now() == noon && LocalDate.now() == day && LocalDate.now(ZoneOffset.UTC) == day ? 1 : 0;
        }
        instants.close();
        days.close();

        assertThat(frozen).isEqualTo(HOT);
        assertThat(Instant.now()).isAfter(noon);
        assertThat(LocalDate.now()).isAfter(day);
    }

    @Test
    void aWriteFailsForOnePathAlone() throws IOException {
        Path full = Files.createTempFile("full", ".txt");
        Path other = Files.createTempFile("other", ".txt");
        try {
            Hooks.onAll(Files.class)
                    .method("write")
                    .when(call -> full.equals(call.arg(0)))
                    .disable(() -> new IOException("disk full"));
            Files.write(other, new byte[] {1});

            assertThatThrownBy(() -> Files.write(full, new byte[] {1})).hasMessage("disk full");
            assertThatThrownBy(() -> Files.write(full, List.of("a"))).hasMessage("disk full");
            assertThatThrownBy(() -> Files.writeString(full, "a")).hasMessage("disk full");
            assertThat(List.of(Files.size(full), Files.size(other))).containsExactly(0L, 1L);
        } finally {
            Files.delete(full);
            Files.delete(other);
        }
    }

    @Test
    void anExitBecomesAnException() {
        Hooks.onAll(System.class).method("exit").before(call -> {
            throw new IllegalStateException("exit " + call.arg(0));
        });
        assertThatThrownBy(() -> System.exit(3)).hasMessage("exit 3");

        Hooks.on(Runtime.getRuntime()).method("exit").disable(() -> new IllegalStateException("stopped"));
        assertThatThrownBy(() -> Runtime.getRuntime().exit(4)).hasMessage("stopped");
    }

    @Test
    void aRandomIdCanBeFixedThroughAMethodReference() {
        UUID fixed = new UUID(1, 2);
        try (Hook unused = Hooks.of(UUID::randomUUID).replace(() -> fixed)) {
            assertThat(UUID.randomUUID()).isSameAs(fixed);
        }
        assertThat(UUID.randomUUID()).isNotEqualTo(fixed);
    }

    @Test
    void oneHashMapIsWatchedWhileAllOthersStaySilent() {
        watchOneOf(HashMap::new);
    }

    @Test
    void oneConcurrentHashMapIsWatchedWhileAllOthersStaySilent() {
        watchOneOf(ConcurrentHashMap::new);
    }

    @Test
    void sendFailsOnOneHttpClientAlone() throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        AtomicInteger served = new AtomicInteger();
        server.createContext("/", exchange -> {
            served.incrementAndGet();
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
        try {
            URI address = URI.create("http://127.0.0.1:" + server.getAddress().getPort());
            HttpRequest request = HttpRequest.newBuilder(address).build();
            HttpClient.Builder direct = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY);
            HttpClient failing = direct.build();
            Hooks.on(failing).method("send").once().before(call -> {
                throw new IOException("connection reset");
            });

            assertThat(direct.build().send(request, BodyHandlers.discarding()).statusCode())
                    .isEqualTo(204);
            assertThatThrownBy(() -> failing.send(request, BodyHandlers.discarding()))
                    .hasMessage("connection reset");
            assertThat(failing.send(request, BodyHandlers.discarding()).statusCode())
                    .isEqualTo(204);
            assertThat(served).hasValue(2);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aCallbackMayUseTheMethodThatItHooks() {
        Instant start = Instant.now();
        Hooks.onAll(Instant.class).method("now").replace(call -> Instant.now().plusSeconds(86_400));
        assertThat(Instant.now()).isBetween(start.plusSeconds(86_400), start.plusSeconds(90_000));

        Map<Object, Integer> counts = new HashMap<>();
        Hooks.on(counts).method("put").after(call -> counts.put("puts", counts.getOrDefault("puts", 0) + 1));
        counts.put("tea", 7);
        assertThat(counts).isEqualTo(Map.of("tea", 7, "puts", 1));
    }

    @Test
    void hooksOnTheJdkAreOffInACallbackAndOnAgainInTheBody() {
        List<String> seen = new ArrayList<>();
        BitSet bits = new BitSet();
        Optional<String> outer = Optional.of("outer");
        Hooks.on(bits).method("flip").before(call -> seen.add("flip " + call.arg(0)));
        Hooks.on(outer).method("ifPresent").around(call -> {
            bits.flip(1);
            call.proceed();
            bits.flip(3);
            return null;
        });
        outer.ifPresent(value -> bits.flip(2));

        assertThat(bits).hasToString("{1, 2, 3}");
        assertThat(seen).containsExactly("flip 2");
    }

    @Test
    void hooksOnTheJdkFireInTheCallbackOfAnotherMethod() {
        List<Object> seen = new ArrayList<>();
        BitSet bits = new BitSet();
        Hooks.on(bits).method("flip").before(call -> seen.add(call.arg(0)));
        Hooks.on(this).method("ownMethod").before(call -> bits.flip(5));
        ownMethod();

        assertThat(seen).containsExactly(5);
    }

    @Test
    void aConstructorOfTheJdkCanBeObserved() {
        List<Object> sizes = new ArrayList<>();
        Hooks.onAll(BitSet.class).constructors().withParameters(int.class).after(call -> sizes.add(call.arg(0)));

        assertThat(new BitSet(70).size()).isEqualTo(128);
        assertThat(sizes).containsExactly(70);
    }

    @Test
    void theClassGetsItsOwnCodeBackAfterItsLastHook() throws InterruptedException {
        int original = placeOfTheCallInIfPresent();
        Hook first = Hooks.onAll(OptionalInt.class).method("ifPresent").before(call -> {});
        Hook last = Hooks.onAll(OptionalInt.class).method("orElse").before(call -> {});
        assertThat(placeOfTheCallInIfPresent()).isGreaterThan(original);

        first.close();
        last.close();
        await(() -> placeOfTheCallInIfPresent() == original);

        Hooks.onAll(OptionalInt.class).method("orElse").replace(call -> 9);
        assertThat(OptionalInt.of(1).orElse(2)).isEqualTo(9);
    }

    @Test
    void aHookDoesNotKeepAnObjectOfTheJdkAlive() throws InterruptedException {
        List<String> list = new LinkedList<>();
        Hook hook = Hooks.on(list).method("add").before(call -> {});
        WeakReference<Object> link = new WeakReference<>(list);
        assertThat(Hooks.on(list).method("add").explain()).contains("tracked weakly from outside");
        list = null;

        await(() -> {
            System.gc();
            return link.refersTo(null) && !hook.isActive();
        });
    }

    private void ownMethod() {}

    private static void watchOneOf(Supplier<Map<Integer, String>> maps) {
        Map<Integer, String> watched = maps.get();
        Map<Integer, String> other = maps.get();
        AtomicInteger reads = new AtomicInteger();
        List<Object> writes = new ArrayList<>();
        Hooks.on(watched).method("get").before(call -> reads.incrementAndGet());
        Hooks.on(watched).method("put").around(call -> {
            writes.add(call.args());
            return call.proceedWithArg(1, "hooked " + call.arg(1));
        });
        watched.put(1, "tea");
        other.put(1, "tea");
        int right = 0;
        for (int i = 0; i < HOT; i++) {
            right += watched.get(1).equals("hooked tea") && other.get(1).equals("tea") ? 1 : 0;
        }

        assertThat(right).isEqualTo(HOT);
        assertThat(reads).hasValue(HOT);
        assertThat(writes).containsExactly(List.of(1, "tea"));
    }

    /** A guard moves the instructions of the body. */
    private static int placeOfTheCallInIfPresent() {
        AtomicInteger place = new AtomicInteger();
        OptionalInt.of(1)
                .ifPresent(value -> StackWalker.getInstance().forEach(frame -> {
                    if (frame.getClassName().equals(OptionalInt.class.getName())) {
                        place.set(frame.getByteCodeIndex());
                    }
                }));
        return place.get();
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        while (!condition.getAsBoolean()) {
            assertThat(end - System.nanoTime()).as("time left").isPositive();
            Thread.sleep(20);
        }
    }
}
