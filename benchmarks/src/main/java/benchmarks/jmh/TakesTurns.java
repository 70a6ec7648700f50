package benchmarks.jmh;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Lets two forks alternate their iterations: each holds the lock on one file while it runs. The wait is not timed. */
@State(Scope.Thread)
public abstract class TakesTurns {
    /** The system property that names the file. Without it, a fork runs straight through. */
    public static final String LOCK = "benchmarks.turns";

    private @Nullable FileChannel turn;

    @Setup(Level.Iteration)
    public void awaitTurn() throws IOException {
        String file = System.getProperty(LOCK);
        if (file != null) {
            turn = FileChannel.open(Path.of(file), CREATE, WRITE);
            turn.lock();
        }
    }

    @TearDown(Level.Iteration)
    public void passTurn() throws IOException {
        if (turn != null) {
            turn.close();
        }
    }
}
