package demo.recipes;

import com.zaxxer.hikari.HikariDataSource;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.sql.Connection;
import java.sql.SQLException;
import org.h2.jdbcx.JdbcDataSource;

/** Lets a database refuse two connections, to see a real pool retry. */
final class FailTwice {
    public static void main(String[] args) throws SQLException {
        JdbcDataSource database = new JdbcDataSource();
        database.setURL("jdbc:h2:mem:shop");

        Selection<JdbcDataSource> connect = Hooks.on(database).method("getConnection");
        connect.skip(1).times(2).before(call -> {
            throw new SQLException("connection refused");
        });
        connect.always(call -> System.out.println(call.failure() == null ? "connected" : call.failure()));

        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setDataSource(database);
            pool.setMaximumPoolSize(2);
            try (Connection first = pool.getConnection();
                    Connection second = pool.getConnection()) {
                System.out.println("the caller has both: " + (first.isValid(1) && second.isValid(1)));
            }
        }
    }
}
