package demo.libraries;

import dev.hookweave.Hooks;
import java.sql.SQLException;
import org.h2.jdbc.JdbcStatement;

/** Named in {@code setup=}: adds a log and a guard to H2's command-line tool, whose {@code main} is not ours. */
public final class ShellHooks implements Runnable {
    @Override
    public void run() {
        Hooks.onAll(JdbcStatement.class).method("execute").before(call -> {
            String sql = call.arg(0, String.class).strip();
            System.out.println("[hook] " + sql);
            if (sql.startsWith("drop")) throw new SQLException("nothing is dropped here");
        });
    }
}
