package dev.hookweave.integration.attach;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import javax.crypto.spec.SecretKeySpec;

/** Passes to traced methods the values through which a trace could do harm, and prints which of their code ran. */
@SuppressWarnings({"JdkObsolete", "JavaUtilDate"}) // Programs still pass these.
final class Hazards {
    private static final List<String> RAN = new CopyOnWriteArrayList<>();
    private static final Desk DESK = new Desk();

    private static volatile Thread inTracedCall;

    static final class Desk {
        void own(Object value) {}

        void view(Object value) {}

        void locked(Object value) {}

        void large(Object value) {}

        void plain(Object value) {}

        void secret(Object value) {}

        boolean logIn(String user, char[] password) {
            return true;
        }

        String accessToken() {
            return "hunter2";
        }

        void setSecret(String value) {}
    }

    static final class Account {
        final int balance = 7;

        @Override
        public synchronized String toString() {
            return ran("toString", "");
        }
    }

    record Nosy(String name) {
        @Override
        public String name() {
            return ran("accessor", name);
        }
    }

    record Page(List<String> rows) {}

    record Login(String user, String password) {}

    enum Volume {
        LOUD;

        @Override
        public String toString() {
            return ran("an enum's toString", "");
        }
    }

    static final class Fault extends RuntimeException {
        Fault() {
            super("plain");
        }

        @Override
        public String getMessage() {
            return ran("getMessage", "");
        }
    }

    static final class OwnList extends AbstractList<String> {
        final String only = "tea";

        @Override
        public String get(int index) {
            return ran("get", only);
        }

        @Override
        public int size() {
            return ran("size", 1);
        }
    }

    static final class FlatMap extends AbstractMap<String, String> {
        final String[] keysAndValues = {"password", "hunter2"};

        @Override
        public Set<Entry<String, String>> entrySet() {
            return ran("entrySet", Set.of());
        }
    }

    /** It is defined by a loader of the program's own, which has yet to load the type of its field. */
    public static final class Foreign {
        int count = 3;
        Login unloaded;
    }

    public static void main(String[] args) throws Exception {
        System.setErr(new PrintStream(OutputStream.nullOutputStream()) {
            @Override
            public void println(String line) {
                ran("println", line);
            }
        });
        passOwnCode();
        passLockedValues();
        passLargeValues();
        passSecrets();
        DESK.plain(List.of(
                new BigDecimal("1.50"),
                LocalDate.of(2020, 2, 3),
                Duration.ofMinutes(1),
                new Date(1000),
                Path.of("a.txt"),
                Optional.of('c'),
                Map.entry("k", "v"),
                new TreeSet<>(Set.of("z")),
                new AtomicInteger(9)));
        System.out.println("ran: " + RAN);
    }

    private static void passOwnCode() throws Exception {
        TreeMap<Object, Object> sorted = new TreeMap<>((a, b) -> ran("compare", a == b ? 0 : 1));
        sorted.put(new Account(), 1);
        List<Object> values = List.of(
                new Account(),
                new Nosy("ann"),
                new Fault(),
                Volume.LOUD,
                new OwnList(),
                Collections.unmodifiableList(Collections.synchronizedList(new OwnList())),
                new ArrayList<>(List.of("a", "b")) {
                    @Override
                    public Iterator<String> iterator() {
                        return ran("iterator", super.iterator());
                    }
                },
                new LinkedHashMap<>(Map.of("a", 1)) {
                    @Override
                    public Set<Map.Entry<String, Integer>> entrySet() {
                        return ran("entrySet", super.entrySet());
                    }
                },
                new LinkedList<>(List.of("c")) {
                    @Override
                    public ListIterator<String> listIterator(int index) {
                        return ran("listIterator", super.listIterator(index));
                    }
                },
                sorted.keySet(),
                (Runnable) sorted::clear,
                foreign());
        Object view = sorted.tailMap(new Account());
        Thread thread = new Thread(() -> DESK.own("on a thread of its own class")) {
            @Override
            @SuppressWarnings("deprecation")
            public long getId() {
                return ran("getId", 1);
            }
        };
        inTracedCall = Thread.currentThread();
        values.forEach(DESK::own);
        DESK.view(view);
        inTracedCall = thread;
        thread.start();
        thread.join();
        inTracedCall = Thread.currentThread();
    }

    private static void passLockedValues() throws InterruptedException {
        Properties properties = new Properties();
        properties.put("k", 5);
        List<Object> values = List.of(
                new Account(),
                Collections.synchronizedList(new ArrayList<>(List.of(1))),
                new Vector<>(List.of(2)),
                Collections.synchronizedMap(new HashMap<>(Map.of("k", 3))),
                new Hashtable<>(Map.of("k", 4)),
                properties,
                new StringBuffer("caf\u200b"),
                Collections.synchronizedSet(new TreeSet<>(Set.of(6))));
        for (Object value : values) {
            CountDownLatch held = new CountDownLatch(1);
            Thread holder = new Thread(() -> {
                synchronized (value) {
                    held.countDown();
                    LockSupport.parkNanos(Duration.ofSeconds(20).toNanos());
                }
            });
            holder.start();
            held.await();
            DESK.locked(value);
            if (!holder.isAlive()) {
                RAN.add("a wait for the lock of " + value.getClass());
            }
            LockSupport.unpark(holder);
        }
    }

    private static void passLargeValues() {
        DESK.large(new Page(new ArrayList<>(Collections.nCopies(300_000, "row, ".repeat(200)))));
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);
        DESK.large(cycle);
        DESK.large(BigInteger.ONE.shiftLeft(50_000_000));
        DESK.large(new byte[30 << 20]);
        DESK.large("x".repeat(199) + "\ud83d\ude00 and more");
    }

    private static void passSecrets() {
        Properties properties = new Properties();
        properties.put("db.pwd", "hunter2");
        DESK.secret(new Login("ann", "hunter2"));
        DESK.secret(Map.of("Authorization", List.of("hunter2")));
        DESK.secret(properties);
        DESK.secret(Map.entry("API_KEY", "hunter2"));
        DESK.secret(new FlatMap());
        DESK.secret(new SecretKeySpec("hunter2".getBytes(UTF_8), "AES"));
        DESK.secret(URI.create("https://ann:hunter2@shop.invalid/a"));
        DESK.secret(Map.of("tokenizer", "plain"));
        DESK.logIn("ann", "hunter2".toCharArray());
        DESK.setSecret(DESK.accessToken());
    }

    private static Object foreign() throws IOException, ReflectiveOperationException {
        try (InputStream in = Hazards.class.getResourceAsStream("Hazards$Foreign.class")) {
            byte[] bytes = in.readAllBytes();
            return new ClassLoader() {
                final Class<?> type = defineClass(null, bytes, 0, bytes.length);

                @Override
                public Class<?> loadClass(String name) throws ClassNotFoundException {
                    return ran("loadClass", super.loadClass(name));
                }
            }.type.getConstructor().newInstance();
        }
    }

    private static <T> T ran(String what, T result) {
        if (Thread.currentThread() == inTracedCall) {
            RAN.add(what);
        }
        return result;
    }
}
