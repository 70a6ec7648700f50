package benchmarks.programs;

import benchmarks.ServerThreads;
import benchmarks.Tally;
import dev.hookweave.Hooks;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * Updates one row of an in-memory table and sums a range of twenty that holds it, again and again on pool threads in
 * turn. Prints the mean time of that over five seconds. The clock starts after the first query, so the time to weave
 * counts for no tool.
 *
 * <p>Arguments: the {@link Variant}, and the seconds of work before those five.
 */
public final class H2AtWork {
    public enum Variant {
        PLAIN,
        BEFORE,
        AROUND,
        TEXTBOOK
    }

    private static final String EVERY_METHOD = "execution(* org.h2..*(..))";
    private static final int ROWS = 1_000;
    private static final long TURN_NANOS = 10_000_000;

    private final PreparedStatement update;
    private final PreparedStatement query;
    private int operations;

    private H2AtWork(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE account(id INT PRIMARY KEY, balance INT)");
            statement.execute("INSERT INTO account SELECT x, 1000 FROM SYSTEM_RANGE(0, " + (ROWS + 20) + ")");
        }
        update = connection.prepareStatement("UPDATE account SET balance = balance + 1 WHERE id = ?");
        query = connection.prepareStatement("SELECT SUM(balance) FROM account WHERE id BETWEEN ? AND ?");
    }

    public static void main(String[] args) throws SQLException {
        Variant variant = Variant.valueOf(args[0]);
        try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:")) {
            H2AtWork h2 = new H2AtWork(connection);
            if (variant == Variant.BEFORE || variant == Variant.AROUND) {
                UnderHookweave.hook(variant);
            }
            Tally.expectResult(20_001, h2.updateAndQuery());
            var unused = h2.nanosForAnOperation(Integer.parseInt(args[1]));
            System.out.println("operation=" + h2.nanosForAnOperation(5));

            long before = Tally.total();
            h2.updateAndQuery();
            System.out.println("calls=" + (Tally.total() - before));
            if ((Tally.total() == before) != (variant == Variant.PLAIN)) {
                throw new IllegalStateException(variant + " has the wrong count of calls");
            }
        }
    }

    private double nanosForAnOperation(int seconds) {
        int before = operations;
        long start = System.nanoTime();
        while (System.nanoTime() - start < seconds * 1_000_000_000L) {
            ServerThreads.onNext(() -> {
                for (long turn = System.nanoTime(); System.nanoTime() - turn < TURN_NANOS; ) {
                    updateAndQuery();
                }
            });
        }
        return (double) (System.nanoTime() - start) / (operations - before);
    }

    private int updateAndQuery() {
        int id = operations++ % ROWS;
        try {
            update.setInt(1, id);
            update.executeUpdate();
            query.setInt(1, id);
            query.setInt(2, id + 19);
            try (ResultSet sum = query.executeQuery()) {
                sum.next();
                return sum.getInt(1);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A class of its own, since only the agent puts Hookweave on the class path. */
    private static final class UnderHookweave {
        static void hook(Variant variant) {
            if (variant == Variant.BEFORE) {
                Hooks.matching(EVERY_METHOD).before(call -> Tally.add(1));
            } else {
                Hooks.matching(EVERY_METHOD).around(call -> {
                    Tally.add(1);
                    return call.proceed();
                });
            }
        }
    }
}
