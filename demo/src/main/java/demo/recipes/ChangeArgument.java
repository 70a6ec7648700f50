package demo.recipes;

import dev.hookweave.Hooks;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Changes one argument, in every overload that takes it, and leaves the others as they are. */
final class ChangeArgument {
    public static void main(String[] args) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:shop")) {
            Hooks.on(connection)
                    .method("prepareStatement")
                    .around(call -> call.proceedWithArg(0, call.arg(0) + " limit 2"));

            String sql = "select x from system_range(1, 1000)";
            try (PreparedStatement query = connection.prepareStatement(
                            sql, ResultSet.TYPE_SCROLL_INSENSITIVE, ResultSet.CONCUR_READ_ONLY);
                    ResultSet rows = query.executeQuery()) {
                rows.last();
                System.out.println("rows: " + rows.getRow());
            }
        }
    }
}
