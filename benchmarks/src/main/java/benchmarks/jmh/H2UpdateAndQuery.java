package benchmarks.jmh;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.h2.jdbc.JdbcPreparedStatement;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Updates one row of an in-memory table, then sums a range of twenty that holds it. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class H2UpdateAndQuery extends TakesTurns {
    private static final int ROWS = 1_000;

    @Param
    public Library variant;

    private Connection connection;
    private PreparedStatement update;
    private PreparedStatement query;
    private int id;

    @Setup
    public void prepare() throws SQLException {
        connection = DriverManager.getConnection("jdbc:h2:mem:");
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE account(id INT PRIMARY KEY, balance BIGINT)");
            statement.execute("INSERT INTO account SELECT x, 1000 FROM SYSTEM_RANGE(0, " + (ROWS + 20) + ")");
        }
        update = connection.prepareStatement("UPDATE account SET balance = balance + 1 WHERE id = ?");
        query = connection.prepareStatement("SELECT SUM(balance) FROM account WHERE id BETWEEN ? AND ?");
        variant.prepare("org.h2");
        if (call() != 20_001) {
            throw new IllegalStateException("The query did not see the update");
        }
    }

    @Benchmark
    public long call() throws SQLException {
        id = (id + 1) % ROWS;
        update.setInt(1, id);
        update.executeUpdate();
        query.setInt(1, id);
        query.setInt(2, id + 19);
        try (ResultSet sum = query.executeQuery()) {
            sum.next();
            return sum.getLong(1);
        }
    }

    @TearDown
    public void check() throws Exception {
        variant.check(JdbcPreparedStatement.class, this::call);
        connection.close();
    }
}
