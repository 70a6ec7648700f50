package benchmarks.programs;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.qameta.allure.Allure;
import io.qameta.allure.AllureLifecycle;
import io.qameta.allure.Step;
import io.qameta.allure.model.TestResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** A short test of H2 and Jackson with three of Allure's steps. It prints how many were recorded, and its peak memory. */
public final class Reported {
    public record Tea(int id, String name) {}

    private Reported() {}

    public static void main(String[] args) throws IOException, SQLException {
        AllureLifecycle allure = Allure.getLifecycle();
        TestResult result = new TestResult().setUuid("test");
        allure.scheduleTestCase(result);
        allure.startTestCase("test");
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
                Statement sql = database.createStatement()) {
            fill(sql);
            System.out.println("teas=" + copy(read(sql)).length);
        }
        System.out.println("steps=" + result.getSteps().size());
        printPeakMemory();
    }

    @Step
    private static void fill(Statement sql) throws SQLException {
        sql.execute("create table tea(id int primary key, name varchar)");
        sql.execute("insert into tea select x, 'tea ' || x from system_range(1, 100)");
    }

    @Step
    private static List<Tea> read(Statement sql) throws SQLException {
        List<Tea> teas = new ArrayList<>();
        try (ResultSet rows = sql.executeQuery("select id, name from tea order by name")) {
            while (rows.next()) {
                teas.add(new Tea(rows.getInt(1), rows.getString(2)));
            }
        }
        return teas;
    }

    @Step
    private static Tea[] copy(List<Tea> teas) throws IOException {
        ObjectMapper json = new ObjectMapper();
        return json.readValue(json.writeValueAsString(teas), Tea[].class);
    }

    /** The most that the process has held in RAM, which only Linux tells. */
    private static void printPeakMemory() throws IOException {
        Path status = Path.of("/proc/self/status");
        if (Files.exists(status)) {
            for (String line : Files.readAllLines(status)) {
                if (line.startsWith("VmHWM:")) {
                    System.out.println("peak=" + Long.parseLong(line.replaceAll("\\D", "")) * 1024);
                }
            }
        }
    }
}
