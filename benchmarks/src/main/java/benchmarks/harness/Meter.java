package benchmarks.harness;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Measures several subjects side by side, so that the drift of the machine's speed falls on all alike. */
public interface Meter<S> {
    /** A subject that fails has a failed future, and does not stop the others. */
    Map<S, CompletableFuture<Samples>> measure(Collection<S> subjects);
}
