package dev.hookweave.internal.tools.trace;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Which calls a trace keeps, and what it shows of them.
 *
 * @param limit how many calls it keeps before it ends
 * @param leastNanos how long a call must take to be kept
 * @param depth how many levels of callees show under a matched call
 */
public record TraceOptions(
        TraceFormat format,
        long limit,
        long leastNanos,
        boolean onlyFailures,
        boolean stack,
        int depth,
        boolean summary,
        boolean values) {
    public static final long NO_LIMIT = Long.MAX_VALUE;

    /** Those of the agent option {@code trace=}. */
    public static final TraceOptions EVERY_CALL =
            new TraceOptions(TraceFormat.TREE, NO_LIMIT, 0, false, false, 0, false, true);

    public static TraceOptions read(DataInput in) throws IOException {
        return new TraceOptions(
                TraceFormat.valueOf(in.readUTF()),
                in.readLong(),
                in.readLong(),
                in.readBoolean(),
                in.readBoolean(),
                in.readInt(),
                in.readBoolean(),
                in.readBoolean());
    }

    public void write(DataOutput out) throws IOException {
        out.writeUTF(format.name());
        out.writeLong(limit);
        out.writeLong(leastNanos);
        out.writeBoolean(onlyFailures);
        out.writeBoolean(stack);
        out.writeInt(depth);
        out.writeBoolean(summary);
        out.writeBoolean(values);
    }

    /** A summary shows none. */
    boolean showsValues() {
        return values && !summary;
    }
}
