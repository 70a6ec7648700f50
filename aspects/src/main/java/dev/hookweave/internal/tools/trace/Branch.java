package dev.hookweave.internal.tools.trace;

import dev.hookweave.internal.member.Declared;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One line of a {@link CallTree}: all the calls of one implementation, from one line of one caller. */
final class Branch {
    /** What tells the calls of one caller apart. {@code guarded} stands for a line of it, or for a matched method. */
    record Key(Declared guarded, @Nullable Class<?> receiver) {}

    final Declared member;
    final int depth;

    /** In the order of their first calls. */
    final Map<Key, Branch> callees = new LinkedHashMap<>(0);

    /** Only a summary needs them. */
    final @Nullable Timings timings;

    long calls;
    long failures;
    long nanos;

    /** The one whose values show. It is null until a call has ended. */
    @Nullable
    TracedCall longest;

    /** Whether calls that it made may be missing, though they are within the depth. */
    boolean incomplete;

    Branch(Declared member, int depth, boolean timed) {
        this.member = member;
        this.depth = depth;
        this.timings = timed ? new Timings() : null;
    }

    /** Returns whether it is the longest so far. */
    boolean add(TracedCall ended) {
        calls++;
        failures += ended.hasFailed() ? 1 : 0;
        nanos += ended.nanos;
        if (timings != null) {
            timings.add(ended.nanos, ended.hasFailed());
        }
        boolean longer = longest == null || ended.nanos > longest.nanos;
        longest = longer ? ended : longest;
        return longer;
    }
}
