package demo.attach;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookweave.Hooks;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.h2.tools.Server;

/** Starts H2's server with no agent, traces one query in it from the command line, and shows that it goes on. */
public final class TraceServer {
    private static final String POINTCUT = "execution(* org.h2.command.Command.executeQuery(..))"
            + " || execution(* org.h2.command.query.Select.queryWithoutCache(..))"
            + " || execution(* org.h2.mvstore.db.MVTable.getRowCount(..))";

    public static void main(String[] args) throws Exception {
        Process server = java(
                "-Dh2.bindAddress=127.0.0.1",
                "-XX:+EnableDynamicAgentLoading", // Spares the warning of JDK 21 and later.
                "-cp",
                jarOf(Server.class),
                "org.h2.tools.Server",
                "-tcp",
                "-tcpPort",
                "0",
                "-ifNotExists");
        try (Connection shop = connect(server);
                Statement sql = shop.createStatement()) {
            sql.execute("create table tea(name varchar) as values ('green'), ('black')");

            System.out.println("$ java -jar hookweave.jar trace PID '" + POINTCUT + "' --limit 3");
            Process trace =
                    java("-jar", jarOf(Hooks.class), "trace", Long.toString(server.pid()), POINTCUT, "--limit", "3");
            BufferedReader lines = trace.inputReader(UTF_8);
            show(lines.readLine()); // It says that the hooks stand.
            int traced = count(sql);
            lines.lines().forEach(TraceServer::show);
            System.out.println("The traced query counted " + traced + ", and the trace ended with " + trace.waitFor());

            sql.execute("insert into tea values ('white')");
            System.out.println("The server goes on, and counts " + count(sql));
        } finally {
            server.destroy();
        }
    }

    private static Connection connect(Process server) throws IOException, SQLException {
        String greeting = server.inputReader(UTF_8).readLine();
        String port = greeting.replaceAll(".*:(\\d+) .*", "$1");
        return DriverManager.getConnection("jdbc:h2:tcp://127.0.0.1:" + port + "/mem:shop");
    }

    private static int count(Statement sql) throws SQLException {
        try (ResultSet rows = sql.executeQuery("select count(*) from tea")) {
            rows.next();
            return rows.getInt(1);
        }
    }

    /** The process id, and the port in the thread's name, differ from run to run. */
    private static void show(String line) {
        System.out.println(line.replaceFirst("process \\d+", "process PID").replaceFirst("^\\[H2 .*?#\\d+]", "[H2]"));
    }

    private static Process java(String... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(words));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private static String jarOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }
}
