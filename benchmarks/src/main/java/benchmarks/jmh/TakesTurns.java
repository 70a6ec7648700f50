package benchmarks.jmh;

import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Makes a fork ask the harness for a turn before each iteration, which also ends its last. The wait is not timed. */
@State(Scope.Thread)
public abstract class TakesTurns {
    /** The system property that names the harness's loopback port. Without it, a fork runs straight through. */
    public static final String PORT = "benchmarks.turns";

    private static final @Nullable Socket HARNESS = connect(Integer.getInteger(PORT));

    private static int arrivals;

    @Setup(Level.Iteration)
    public void awaitTurn() throws IOException {
        awaitTurnOf(1);
    }

    /** The first of an iteration's threads asks for the turn, and the others wait for the monitor meanwhile. */
    static synchronized void awaitTurnOf(int threads) throws IOException {
        if (HARNESS != null && arrivals++ % threads == 0) {
            HARNESS.getOutputStream().write(0);
            if (HARNESS.getInputStream().read() < 0) {
                throw new EOFException("The harness has gone");
            }
        }
    }

    private static @Nullable Socket connect(@Nullable Integer port) {
        if (port == null) {
            return null;
        }
        try {
            Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
            socket.setTcpNoDelay(true);
            new DataOutputStream(socket.getOutputStream())
                    .writeLong(ProcessHandle.current().pid());
            return socket;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
