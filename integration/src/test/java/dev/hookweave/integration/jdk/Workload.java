package dev.hookweave.integration.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.lang.invoke.MethodType;
import java.lang.ref.SoftReference;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.Vector;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Work whose result does not depend on when it is done. */
@SuppressWarnings({"AddressSelection", "CompareToZero", "JdkObsolete"}) // It uses as much of the JDK as it can.
final class Workload {
    private final Path directory = Files.createTempDirectory("census");
    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    private final Socket near = new Socket(Proxy.NO_PROXY);
    private final Socket far;
    private final ThreadLocal<String> local = new ThreadLocal<>();

    record Sale(String item, int cents) implements Serializable {}

    Workload() throws IOException {
        near.connect(server.getLocalSocketAddress());
        far = server.accept();
    }

    /** Prints the results. With an argument, every method of every class is wrapped meanwhile, the JDK's among them. */
    public static void main(String[] args) throws Exception {
        if (args.length > 0) {
            Hooks.onAll(Object.class).allMethods().includingJdk().around(Invocation::proceed);
        }
        Workload workload = new Workload();
        System.out.println("result: " + workload.service());
        System.out.println("result: " + workload.chores());
        workload.close();
    }

    /** Real libraries on several threads, in class loaders and with classes that may be new. */
    String service() throws Exception {
        ExecutorService pool = Runtime.version().feature() < 21
                ? Executors.newFixedThreadPool(2)
                : (ExecutorService) Executors.class
                        .getMethod("newVirtualThreadPerTaskExecutor")
                        .invoke(null);
        try {
            Future<String> sums = pool.submit(Workload::sumInDatabase);
            Future<String> copy = pool.submit(() -> {
                Thread.sleep(1);
                return copied(new Sale("tea", 3)).toString();
            });
            return sums.get()
                    + copy.get()
                    + CompletableFuture.supplyAsync(() -> new Error().getStackTrace()[0].getFileName())
                            .get();
        } finally {
            pool.shutdown();
        }
    }

    /** Makes the same calls each time, on one thread. */
    String chores() throws Exception {
        return List.of(text(), numbers(), collections(), dates(), streams(), files(), network(), machinery())
                .toString();
    }

    void close() throws IOException {
        near.close();
        far.close();
        server.close();
        Files.delete(directory);
    }

    private static String sumInDatabase() throws Exception {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:");
                Statement sql = connection.createStatement()) {
            sql.execute("create table sale as select x, mod(x, 7) k, dateadd(day, x, date '2001-02-03') d"
                    + " from system_range(1, 100)");
            ResultSet rows = sql.executeQuery("select k, sum(x), max(d) from sale group by k order by k");
            List<Sale> sales = new ArrayList<>();
            while (rows.next()) {
                sales.add(new Sale(rows.getObject(3, LocalDate.class).toString(), rows.getInt(2)));
            }
            return new Gson().toJson(sales);
        }
    }

    private static Object copied(Object value) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    private static Object text() {
        String words = " Green tea, größer ".strip().toUpperCase(Locale.ROOT).replace("TEA", "chai");
        StringBuilder builder = new StringBuilder()
                .append(words)
                .append('!')
                .append(7)
                .append(2.5)
                .append(9L);
        String fused = new StringBuffer("a")
                .append(Integer.toString(words.length()))
                .append('b')
                .toString();
        return List.of(
                builder.reverse().insert(1, true).toString(),
                fused + words.indexOf("chai") + words.compareTo(fused) + words.hashCode() + words.equals(fused),
                String.join("|", words.split(","))
                        + new String(words.getBytes(UTF_8), UTF_8).substring(2).repeat(2),
                String.format(Locale.ROOT, "%5d %s", 12, Character.isDigit(words.charAt(0))),
                Character.isWhitespace(words.codePointAt(5)) + String.valueOf(words.toCharArray()),
                DayOfWeek.valueOf("MONDAY").compareTo(DayOfWeek.FRIDAY));
    }

    private static Object numbers() {
        double sum = 0;
        for (int i = 1; i < 5; i++) {
            sum += Math.floorMod(-i, 3) + Math.round(Math.sqrt(i)) + Math.abs(-i) + Math.max(i, 2L) + Math.hypot(3, 4);
            sum += StrictMath.cbrt(8) + Integer.bitCount(i) + Long.signum(i) + Integer.compare(i, 2) + Long.hashCode(i);
            sum += Integer.parseInt("12")
                    + Double.parseDouble("0.5")
                    + Integer.valueOf(i * 999).hashCode();
        }
        return Long.toHexString((long) sum) + Double.isNaN(sum);
    }

    private static Object collections() {
        Map<String, Integer> counts = new HashMap<>();
        for (String word : List.of("tea", "cup", "tea", "pot")) {
            counts.merge(word, 1, Integer::sum);
        }
        List<String> names = new ArrayList<>(new LinkedHashMap<>(counts).keySet());
        names.sort(Comparator.comparing(String::length).thenComparing(Comparator.reverseOrder()));
        Collections.shuffle(names, new Random(1));
        Deque<String> queue = new ArrayDeque<>(new LinkedList<>(names));
        queue.addFirst(new PriorityQueue<>(names).poll());
        int[] numbers = Arrays.copyOf(new int[] {3, 1, 2}, 5);
        Arrays.sort(numbers);
        BitSet bits = new BitSet();
        bits.set(Objects.checkIndex(3, 4));
        return List.of(
                new TreeMap<>(counts).headMap("tea"),
                new TreeSet<>(names),
                new HashSet<>(queue),
                new Vector<>(queue),
                Arrays.toString(numbers) + Arrays.hashCode(numbers) + Arrays.equals(numbers, numbers.clone()),
                names.stream().map(String::length).max(Integer::compare).orElseThrow(),
                Base64.getEncoder().encodeToString(bits.toByteArray()),
                new UUID(1, 2),
                EnumSet.of(Month.MAY),
                Collections.unmodifiableList(names).subList(0, 2),
                Arrays.asList(Arrays.copyOf(names.toArray(), 2)));
    }

    private static Object dates() {
        ZonedDateTime start =
                LocalDate.parse("2001-03-24").atTime(LocalTime.NOON).atZone(ZoneId.of("Europe/Paris"));
        ZonedDateTime end = start.plusDays(40).withMinute(5).minus(Period.ofMonths(1));
        return List.of(
                end,
                end.toInstant().plusMillis(5),
                end.toOffsetDateTime().getDayOfWeek(),
                YearMonth.from(end).atEndOfMonth(),
                Duration.between(start, end).dividedBy(2),
                Period.between(start.toLocalDate(), end.toLocalDate()),
                Instant.now().isAfter(Instant.EPOCH),
                Year.of(2004).isLeap());
    }

    private static Object streams() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes, 64))) {
            out.writeUTF("tea");
            out.writeLong(7);
            new PrintStream(out, true, UTF_8).println("cup");
        }
        DataInputStream in =
                new DataInputStream(new BufferedInputStream(new ByteArrayInputStream(bytes.toByteArray()), 64));
        StringWriter text = new StringWriter();
        new PrintWriter(text).append(in.readUTF()).print(in.readLong());
        return text + new BufferedReader(new InputStreamReader(in, UTF_8), 64).readLine();
    }

    private Object files() throws IOException {
        Path file = Files.writeString(
                directory.resolve(Path.of("a", "..", "note.txt").normalize()), "tea");
        try (InputStream in = new FileInputStream(file.toFile())) {
            return List.of(
                    in.read(),
                    Files.size(file),
                    Files.readAllLines(file),
                    Files.isRegularFile(file),
                    file.toFile().getName(),
                    file.endsWith("note.txt"),
                    Files.exists(file));
        } finally {
            Files.delete(file);
        }
    }

    private Object network() throws IOException {
        near.getOutputStream().write(7);
        URI address = URI.create("http://127.0.0.1:1/a/b?q=" + URLEncoder.encode("green tea", UTF_8));
        return List.of(
                far.getInputStream().read(),
                address.resolve("../c").normalize(),
                address.toURL().getPath(),
                URLDecoder.decode(address.getRawQuery(), UTF_8),
                near.getInetAddress().getHostAddress(),
                near.getInetAddress().isLoopbackAddress(),
                near.isConnected(),
                address.getHost());
    }

    private Object machinery() throws Exception {
        ConcurrentMap<String, Integer> shared = new ConcurrentHashMap<>(Map.of("cup", 1));
        shared.computeIfAbsent("tea", String::length);
        BlockingQueue<String> queue = new LinkedBlockingQueue<>(new CopyOnWriteArrayList<>(shared.keySet()));
        local.set(queue.poll(1, TimeUnit.SECONDS));
        String kept = local.get();
        local.remove();
        return List.of(
                shared,
                new SoftReference<>(kept).get(),
                Thread.currentThread().getName(),
                Thread.interrupted(),
                CompletableFuture.completedFuture(kept)
                        .thenApply(String::length)
                        .join(),
                MethodType.methodType(int.class).returnType(),
                Sale.class.getMethod("cents").getParameterCount(),
                Sale.class.getSimpleName(),
                new IllegalStateException("no").getMessage());
    }
}
