package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A call that is running, linked to the traced call that it runs inside. Only its own thread uses it. */
final class TracedCall {
    final Call<Object> call;
    final @Nullable TracedCall outer;
    final int depth;
    private final Secrets secrets;

    long startNanos;

    /** Whether the line that opens it has been written. */
    boolean opened;

    private @Nullable String arguments;

    TracedCall(Call<Object> call, @Nullable TracedCall outer, Secrets secrets) {
        this.secrets = secrets;
        this.call = call;
        this.outer = outer;
        this.depth = outer == null ? 0 : outer.depth + 1;
    }

    /** The arguments as they were when this was first asked. */
    String arguments(TraceFormat format) {
        if (arguments == null) {
            StringJoiner all = new StringJoiner(", ");
            int index = 0;
            for (Object argument : call.args()) {
                all.add(secrets.isParameter(index++) ? format.masked() : format.value(argument));
            }
            arguments = all.toString();
        }
        return arguments;
    }

    String result(TraceFormat format, Call<Object> ended) {
        return secrets.isResult() ? format.masked() : format.value(ended.result());
    }
}
