package demo.recipes;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.ProxyConnection;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Patches a base class's body, which HikariCP's generated subclass reaches through {@code super}. */
final class BaseBody {
    public static void main(String[] args) throws SQLException {
        Selection<ProxyConnection> commit = Hooks.onAll(ProxyConnection.class).method("commit");
        commit.before(call -> System.out.println(
                "called: " + call.member().getDeclaringClass().getSimpleName()));
        commit.withoutOverrides().replaceVoid(call -> {
            System.out.println("patched: " + call.member().getDeclaringClass().getSimpleName());
            call.self().rollback();
        });

        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl("jdbc:h2:mem:shop");
            pool.setAutoCommit(false);
            try (Connection connection = pool.getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("create table tea(name varchar)");
                statement.execute("insert into tea values ('sencha')");
                connection.commit();
                try (ResultSet count = statement.executeQuery("select count(*) from tea")) {
                    count.next();
                    System.out.println("rows after a dry run: " + count.getInt(1));
                }
            }
        }
    }
}
