package benchmarks.harness;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The named numbers that one subject gave, JVM by JVM and turn by turn. A whole program has one turn. Samples of two
 * subjects with the same indexes were taken close in time.
 */
public record Samples(List<List<Map<String, Double>>> jvms) {
    /** The time of one call under JMH, or of a program from start to exit. */
    public static final String NANOS = "nanos";

    /** What one call allocates. */
    public static final String BYTES = "bytes";

    static Samples ofOneJvm(List<Map<String, Double>> turns) {
        return new Samples(List.of(turns));
    }

    Samples followedBy(Samples more) {
        return new Samples(Stream.concat(jvms.stream(), more.jvms.stream()).toList());
    }

    public boolean has(String name) {
        return jvms.get(0).get(0).containsKey(name);
    }

    /** The median of the JVMs' medians. */
    public double median(String name) {
        return median(jvms.stream()
                .mapToDouble(turns -> median(
                        turns.stream().mapToDouble(turn -> number(turn, name)).toArray()))
                .toArray());
    }

    /** For each JVM, the median of its turns' ratios to those of the peer. */
    public double[] ratios(String name, Samples peer, String peerName) {
        return IntStream.range(0, jvms.size())
                .mapToDouble(jvm -> {
                    List<Map<String, Double>> own = jvms.get(jvm);
                    List<Map<String, Double>> other = peer.jvms.get(jvm);
                    return median(IntStream.range(0, own.size())
                            .mapToDouble(turn -> number(own.get(turn), name) / number(other.get(turn), peerName))
                            .toArray());
                })
                .toArray();
    }

    public static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static double number(Map<String, Double> turn, String name) {
        Double number = turn.get(name);
        if (number == null) {
            throw new IllegalStateException("There is no " + name + " among " + turn);
        }
        return number;
    }
}
