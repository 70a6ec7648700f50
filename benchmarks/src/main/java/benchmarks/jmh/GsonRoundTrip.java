package benchmarks.jmh;

import com.google.gson.Gson;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Writes an order of twenty items as JSON and reads it back. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class GsonRoundTrip extends TakesTurns {
    public record Item(String name, int count, double price, List<String> tags) {}

    public record Order(long id, boolean paid, Map<String, String> address, List<Item> items) {}

    @Param({"PLAIN", "IDLE"})
    public Library variant;

    private final Gson gson = new Gson();
    private final Order order = new Order(
            123_456_789L,
            true,
            Map.of("street", "12 \"Old\" Mill Lane"),
            IntStream.range(0, 20)
                    .mapToObj(i -> new Item("item " + i, 1_000 + i, i + 0.25, List.of("dry", "shelf " + i)))
                    .toList());

    @Setup
    public void prepare() {
        if (!call().equals(order)) {
            throw new IllegalStateException("The round trip changed the order");
        }
    }

    @Benchmark
    public Order call() {
        return gson.fromJson(gson.toJson(order), Order.class);
    }

    @TearDown
    public void check() throws Exception {
        variant.check(Gson.class, this::call);
    }
}
