package demo.libraries;

import com.zaxxer.hikari.HikariConfig;
import dev.hookweave.Hooks;
import java.lang.StackWalker.StackFrame;

/** Finds out which of HikariCP's methods overwrites a setting. */
final class WhoWrites {
    public static void main(String[] args) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl("jdbc:h2:mem:shop");

        Hooks.on(config).field("minIdle").before(call -> System.out.println(writer() + " writes " + call.arg(0)));
        config.setMinimumIdle(50);
        config.validate();
    }

    private static String writer() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> frame.getClassName().startsWith("com.zaxxer."))
                        .map(StackFrame::getMethodName)
                        .findFirst())
                .orElse("other code");
    }
}
