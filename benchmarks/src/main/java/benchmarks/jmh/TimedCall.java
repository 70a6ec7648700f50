package benchmarks.jmh;

import benchmarks.ServerThreads;
import benchmarks.subject.Adder;
import dev.hookweave.internal.tools.trace.TraceFormat;
import dev.hookweave.internal.tools.trace.TraceOptions;
import dev.hookweave.internal.tools.trace.TraceOutput;
import dev.hookweave.internal.tools.trace.Tracer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One call of the trivial method while a tool counts and times it. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class TimedCall extends TakesTurns {
    /** The tool. */
    public enum Variant {
        SUMMARY,
        FLIGHT_RECORDER
    }

    private static final int FEWEST_CALLS = 10_000;

    @Param
    public Variant variant;

    private Adder adder;
    private int left;
    private int right;

    /** Ends the timing, and gives the number of calls that the tool has counted. */
    private Callable<Long> end;

    @Setup
    public void start() throws Exception {
        adder = new Adder();
        left = Adder.LEFT;
        right = Adder.RIGHT;
        end = variant == Variant.SUMMARY ? summary() : flightRecorder();
        ServerThreads.warm(this::call);
    }

    @Benchmark
    public int call() {
        return adder.add(left, right);
    }

    @TearDown
    public void check() throws Exception {
        long counted = end.call();
        if (counted < FEWEST_CALLS) {
            throw new IllegalStateException("Only " + counted + " calls were counted");
        }
    }

    /** What {@code trace --summary} starts in the target. */
    private static Callable<Long> summary() {
        LastLine output = new LastLine();
        TraceOptions options =
                new TraceOptions(TraceFormat.TREE, TraceOptions.NO_LIMIT, 0, false, false, 0, true, true);
        Tracer tracer = new Tracer(options, null, output);
        tracer.follow("execution(* " + Adder.class.getName() + ".add(..))");
        tracer.start();
        return () -> {
            tracer.stop();
            return Long.valueOf(output.line.strip().split(" ", 2)[0]);
        };
    }

    private static Callable<Long> flightRecorder() {
        Recording recording = new Recording();
        recording
                .enable("jdk.MethodTiming")
                .with("filter", Adder.class.getName() + "::add")
                .with("period", "endChunk");
        recording.start();
        return () -> {
            Path file = Files.createTempFile("timing", ".jfr");
            try (recording) {
                recording.stop();
                recording.dump(file);
                return RecordingFile.readAllEvents(file).stream()
                        .filter(event -> event.hasField("invocations"))
                        .mapToLong(event -> event.getLong("invocations"))
                        .sum();
            } finally {
                Files.delete(file);
            }
        };
    }

    private static final class LastLine implements TraceOutput {
        String line = "";

        @Override
        public boolean hasRoom() {
            return true;
        }

        @Override
        public void write(String text) {
            line = text;
        }

        @Override
        public void warn(String text) {
            line = text;
        }

        @Override
        public void dropped() {
            throw new IllegalStateException("A call was not counted");
        }
    }
}
