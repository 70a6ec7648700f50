package dev.hookweave.integration.attach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.attach.service.Bookshop;
import dev.hookweave.integration.neighbours.Programs;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/** {@link Bookshop} as an executable Spring Boot jar, started with no agent, on loopback and under a steady load. */
final class BootService implements AutoCloseable {
    private static final String LIBRARIES = """
            spring-boot spring-boot-autoconfigure spring-boot-webmvc spring-boot-servlet spring-boot-http-converter
            spring-boot-tomcat spring-boot-web-server tomcat-embed-core jakarta.annotation-api
            spring-aop spring-beans spring-context spring-core spring-expression spring-web spring-webmvc spring-jdbc
            spring-tx commons-logging micrometer-commons micrometer-observation HikariCP slf4j-api h2 jspecify""";

    /** What the load asks for, and must get. */
    private static final Map<String, String> ANSWERS =
            Map.of("/price/a1", "200 a1 costs 100", "/price/b2", "200 b2 costs 250", "/price/zz", "404 no such book");

    private static final int PAUSE_MILLIS = 20;

    private final Spawned process;
    private final String address;
    private final List<Thread> clients = List.of(new Thread(this::keepAsking), new Thread(this::keepAsking));
    private final Queue<String> wrongAnswers = new ConcurrentLinkedQueue<>();
    private final AtomicLong rounds = new AtomicLong();
    private volatile boolean closed;

    private BootService(Spawned process) {
        this.process = process;
        this.address = "http://127.0.0.1:" + process.out().replaceFirst("(?s).*port (\\d+) is open.*", "$1");
    }

    static BootService start(Path directory) throws IOException {
        Path jar = Programs.jarOfPackage(Bookshop.class, directory);
        Repackager repackager = new Repackager(jar.toFile());
        repackager.setMainClass(Bookshop.class.getName());
        repackager.repackage(packer -> {
            for (String name : LIBRARIES.split("\\s+", -1)) {
                packer.library(new Library(Jvm.library(name).toFile(), LibraryScope.COMPILE));
            }
        });
        ProcessBuilder command = Jvm.bare()
                .flags("-Djava.io.tmpdir=" + directory)
                .process("-jar", jar.toString(), "--server.address=127.0.0.1", "--server.port=0");
        BootService service = new BootService(Spawned.start(command).awaitOut(" is open"));
        service.clients.forEach(Thread::start);
        service.assertLoadIsUnharmed();
        return service;
    }

    String pid() {
        return process.pid();
    }

    /** The status, a space and the body. */
    String get(String path) {
        try {
            HttpURLConnection connection =
                    (HttpURLConnection) URI.create(address + path).toURL().openConnection(Proxy.NO_PROXY);
            int status = connection.getResponseCode();
            try (InputStream body = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
                return status + " " + new String(body.readAllBytes(), UTF_8);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for a whole new round of the load, and asserts that every answer since the last check was right. */
    void assertLoadIsUnharmed() {
        long enough = rounds.get() + clients.size() + 1;
        Spawned.await(() -> rounds.get() >= enough, () -> "the load go on, after " + process.err());
        List<String> wrong = List.copyOf(wrongAnswers);
        wrongAnswers.clear();
        assertThat(wrong).as("wrong answers, beside %s", process.err()).isEmpty();
    }

    private void keepAsking() {
        while (!closed) {
            ANSWERS.forEach((path, right) -> {
                try {
                    assertThat(get(path)).isEqualTo(right);
                } catch (RuntimeException | AssertionError e) {
                    wrongAnswers.add(path + ": " + e);
                }
            });
            rounds.incrementAndGet();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
        }
    }

    @Override
    public void close() throws IOException {
        closed = true;
        process.close();
    }
}
