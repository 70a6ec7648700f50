package demo.libraries;

import com.zaxxer.hikari.HikariDataSource;
import dev.hookweave.Hooks;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** Hands legacy code a database in memory in place of the connection pool that it makes for itself. */
final class FakePool {
    static final class Report {
        String database() throws SQLException {
            try (HikariDataSource pool = new HikariDataSource()) {
                pool.setJdbcUrl("jdbc:postgresql:production");
                try (Connection connection = pool.getConnection()) {
                    return connection.getMetaData().getURL();
                }
            }
        }
    }

    static final class InMemory extends HikariDataSource {
        @Override
        public Connection getConnection() throws SQLException {
            return DriverManager.getConnection("jdbc:h2:mem:test");
        }
    }

    public static void main(String[] args) throws SQLException {
        Hooks.onAll(HikariDataSource.class)
                .creations()
                .calledFrom(Hooks.onAll(Report.class).method("database"))
                .replace(call -> new InMemory());

        System.out.println("the report reads " + new Report().database());
        try (HikariDataSource other = new HikariDataSource()) {
            System.out.println("other code gets a " + other.getClass().getSimpleName());
        }
    }
}
