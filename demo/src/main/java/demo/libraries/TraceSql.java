package demo.libraries;

import dev.hookweave.HookGroup;
import dev.hookweave.Invocation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Prints the SQL of one H2 connection, with durations, while another stays silent. */
final class TraceSql {
    public static void main(String[] args) throws SQLException {
        try (Connection watched = DriverManager.getConnection("jdbc:h2:mem:watched");
                Connection other = DriverManager.getConnection("jdbc:h2:mem:other")) {
            try (HookGroup hooks = new HookGroup("SQL trace")) {
                trace(watched, hooks);
                work("the other connection", other);
                work("the hooked connection", watched);
            }
            work("the first connection, hooks removed", watched);
        }
    }

    static void trace(Connection connection, HookGroup hooks) {
        hooks.on(connection)
                .method("createStatement")
                .after(call -> traceRuns(Objects.requireNonNull(call.result()), "a batch", hooks));
        hooks.on(connection).methods(publicNamed("prepare")).around(call -> {
            String sql = call.arg(0, String.class);
            Object statement = Objects.requireNonNull(timed("prepare", sql, call));
            traceRuns(statement, sql, hooks);
            return statement;
        });
    }

    static void traceRuns(Object statement, String preparedSql, HookGroup hooks) {
        hooks.on(statement)
                .methods(publicNamed("execute"))
                .around(call -> timed("run", call.args().isEmpty() ? preparedSql : call.arg(0, String.class), call));
    }

    static @Nullable Object timed(String verb, String sql, Invocation<?> call) throws Throwable {
        long start = System.nanoTime();
        try {
            return call.proceed();
        } finally {
            System.out.printf(Locale.ROOT, "  %-7s %s (%.1f ms)%n", verb, sql, (System.nanoTime() - start) / 1e6);
        }
    }

    private static Predicate<Method> publicNamed(String prefix) {
        return method ->
                Modifier.isPublic(method.getModifiers()) && method.getName().startsWith(prefix);
    }

    private static void work(String title, Connection connection) throws SQLException {
        System.out.println(title);
        try (Statement statement = connection.createStatement()) {
            statement.execute("create table if not exists tea(name varchar)");
            try (PreparedStatement insert = connection.prepareStatement("insert into tea values (?)")) {
                insert.setString(1, "sencha");
                insert.executeUpdate();
            }
            try (ResultSet count = statement.executeQuery("select count(*) from tea")) {
                count.next();
                System.out.println("  rows: " + count.getInt(1));
            }
        }
    }
}
