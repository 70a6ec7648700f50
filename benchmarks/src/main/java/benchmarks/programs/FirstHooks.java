package benchmarks.programs;

import benchmarks.Tally;
import benchmarks.byteman.Rules;
import com.google.common.base.Stopwatch;
import com.google.common.math.StatsAccumulator;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import dev.hookweave.Hooks;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.tools.Csv;
import org.h2.tools.SimpleResultSet;

/**
 * Hooks one method in each of ten loaded library classes, with Hookweave or with Byteman as the argument says. Each time
 * includes the method's next call, as both leave some of the work until then. Prints the median of all but the first.
 */
public final class FirstHooks {
    public enum Tool {
        HOOKWEAVE,
        BYTEMAN
    }

    private record Subject(Class<?> type, String method, Supplier<?> getter) {
        void call() {
            var unused = getter.get();
        }
    }

    private FirstHooks() {}

    public static void main(String[] args) throws Exception {
        Tool tool = Tool.valueOf(args[0]);
        List<Subject> subjects = List.of(
                new Subject(JsonObject.class, "size", new JsonObject()::size),
                new Subject(JsonArray.class, "size", new JsonArray()::size),
                new Subject(JsonPrimitive.class, "isString", new JsonPrimitive("tea")::isString),
                new Subject(JsonWriter.class, "isHtmlSafe", new JsonWriter(new StringWriter())::isHtmlSafe),
                new Subject(Gson.class, "htmlSafe", new Gson()::htmlSafe),
                new Subject(Stopwatch.class, "isRunning", Stopwatch.createUnstarted()::isRunning),
                new Subject(StatsAccumulator.class, "count", new StatsAccumulator()::count),
                new Subject(Csv.class, "getLineSeparator", new Csv()::getLineSeparator),
                new Subject(JdbcDataSource.class, "getDescription", new JdbcDataSource()::getDescription),
                new Subject(SimpleResultSet.class, "getColumnCount", new SimpleResultSet()::getColumnCount));
        long[] nanos = new long[subjects.size()];
        for (int i = 0; i < nanos.length; i++) {
            Subject subject = subjects.get(i);
            Tally.expect(0, subject::call);
            long start = System.nanoTime();
            if (tool == Tool.BYTEMAN) {
                Rules.count(subject.type(), subject.method());
            } else {
                Hooks.onAll(subject.type()).method(subject.method()).before(call -> Tally.add(1));
            }
            Tally.expect(1, subject::call);
            nanos[i] = System.nanoTime() - start;
        }
        Arrays.sort(nanos, 1, nanos.length);
        System.out.println("median=" + nanos[nanos.length / 2]);
    }
}
