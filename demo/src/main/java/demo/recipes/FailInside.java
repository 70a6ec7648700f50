package demo.recipes;

import dev.hookweave.Hooks;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.h2.jdbc.JdbcStatement;

/** Fails SQL only while one business method is running. */
final class FailInside {
    record Shop(Statement database) {
        void restock() throws SQLException {
            database.executeUpdate("update stock set amount = amount + 10");
        }

        void checkout() throws SQLException {
            database.executeUpdate("update stock set amount = amount - 1");
        }
    }

    public static void main(String[] args) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:shop");
                Statement statement = connection.createStatement()) {
            statement.execute("create table stock as select 0 amount");
            Shop shop = new Shop(statement);

            Hooks.onAll(JdbcStatement.class)
                    .method("executeUpdate")
                    .inside(Hooks.on(shop).method("checkout"))
                    .disable(() -> new SQLException("deadlock"));

            shop.restock();
            try {
                shop.checkout();
            } catch (SQLException e) {
                System.out.println("checkout: " + e.getMessage());
            }
            shop.restock();

            try (ResultSet stock = statement.executeQuery("select amount from stock")) {
                stock.next();
                System.out.println("in stock: " + stock.getInt(1));
            }
        }
    }
}
