package dev.hookweave.integration.attach;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookweave.integration.Jvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A service with calls in depth, started without Hookweave. It answers as {@link Shop} does. */
public final class Depot {
    private Depot() {}

    static Spawned open() throws IOException {
        ProcessBuilder command = Jvm.bare()
                .flags("-Xmx48m", "-XX:+ExitOnOutOfMemoryError")
                .classPath(Jvm.TEST_CLASSES)
                .libraries("h2")
                .process(Depot.class.getName());
        return Spawned.start(command).awaitOut("open");
    }

    public static void main(String[] args) throws Exception {
        Dock dock = new Dock();
        Object unused = new Drone();
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        System.out.println("open");
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String[] words = (line + " 0").split(" ", -1);
            try {
                System.out.println("= " + answer(dock, words[0], words[1]));
            } catch (Exception e) {
                System.out.println("= " + e);
            }
        }
    }

    private static Object answer(Dock dock, String command, String word) throws Exception {
        return switch (command) {
            case "ship" -> dock.ship(word);
            case "indirect" -> dock.indirect();
            case "login" -> dock.logIn("ann", "hunter2".repeat(2));
            case "drain" -> dock.drain(new ArrayList<>(List.of(word)));
            case "down" -> dock.down(Integer.parseInt(word));
            case "count" -> dock.count();
            case "hot" ->
                IntStream.range(0, Integer.parseInt(word))
                        .parallel()
                        .map(dock::weigh)
                        .sum();
            case "hooks" ->
                Class.forName("dev.hookweave.Hooks").getMethod("active").invoke(null);
            default -> throw new IllegalArgumentException(command);
        };
    }

    interface Courier {
        int deliver(int parcels);
    }

    static class Van implements Courier {
        @Override
        public int deliver(int parcels) {
            try {
                Thread.sleep(30);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
            return parcels;
        }
    }

    static final class Lorry extends Van {
        @Override
        public int deliver(int parcels) {
            return super.deliver(parcels);
        }
    }

    static final class Drone implements Courier {
        @Override
        public int deliver(int parcels) {
            return Math.abs(parcels);
        }
    }

    interface Scale {
        int tare();
    }

    static final class Crate implements Scale {
        Crate() {
            Math.max(1, 2);
        }

        @Override
        public int tare() {
            return Math.min(3, 4);
        }
    }

    /** The class that the tests trace. */
    public static final class Dock {
        private final Courier courier = new Lorry();
        private final IntUnaryOperator doubled = weight -> Math.addExact(weight, weight);
        private final Scale crate = new Crate();
        private final Scale proxy = (Scale) Proxy.newProxyInstance(
                Scale.class.getClassLoader(), new Class<?>[] {Scale.class}, (self, method, none) -> crate.tare());
        private final Map<String, String> headers = Map.of("Cookie", "hunter3");
        private final String expected = "hunter4";

        int shipped;
        String token = "";

        int ship(String item) {
            check(item);
            int parcels = 0;
            for (int i = 0; i < 50; i++) {
                parcels += weigh(1);
            }
            shipped = parcels;
            return courier.deliver(parcels);
        }

        void check(String item) {
            if (item.equals("gold")) {
                throw new IllegalArgumentException("not shipped");
            }
        }

        int weigh(int parcel) {
            return parcel & 1;
        }

        int indirect() {
            Optional<Integer> waiting = Optional.of(5);
            waiting.ifPresent(parcel -> weigh(parcel));
            Scale unused = new Crate();
            return doubled.applyAsInt(7) + proxy.tare();
        }

        boolean logIn(String user, String password) {
            token = header("Cookie");
            return compare(password.strip(), token) || expected.equals(user) || open(expected);
        }

        String header(String name) {
            return headers.get(name);
        }

        boolean compare(String one, String other) {
            return one.equals(other);
        }

        boolean open(String secret) {
            return false;
        }

        @Override
        public String toString() {
            return "the dock";
        }

        int drain(List<String> items) {
            int size = items.get(0).length();
            items.clear();
            return size;
        }

        int down(int levels) {
            return levels == 0 ? 0 : 1 + down(levels - 1);
        }

        int count() throws SQLException {
            try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
                    ResultSet rows =
                            database.createStatement().executeQuery("select count(*) from system_range(1, 9)")) {
                rows.next();
                return rows.getInt(1);
            }
        }
    }
}
