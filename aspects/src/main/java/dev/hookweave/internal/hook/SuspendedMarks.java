package dev.hookweave.internal.hook;

import dev.hookweave.internal.member.SuspendFunction;
import dev.hookweave.internal.platform.ThreadState;
import org.jspecify.annotations.Nullable;

/**
 * The marks of suspended calls. Those have left the thread's stack, so each keeps its marks in its {@link Suspension},
 * where a hooked {@code suspend} function that runs inside it finds them.
 */
public final class SuspendedMarks {
    private static final long[] NONE = {};

    private SuspendedMarks() {}

    /** Those of the calls that a continuation will return to. The search is spared if the chain has no use for them. */
    public static long[] above(@Nullable Object continuation, SuspendFunction function, Chain chain) throws Throwable {
        for (ChainLink link : chain.all()) {
            Marks wanted = link.hook().marks;
            if (link.hook().step == Step.MARK || wanted.confine() || wanted.flows().length > 0) {
                return function.coroutines.nearestCode(continuation) instanceof Suspension outer ? outer.marks : NONE;
            }
        }
        return NONE;
    }

    /** These marks, and those that a call has set. */
    public static long[] with(long[] inherited, Chain.Pending call) {
        long[] marks = inherited;
        for (ChainLink link : call.chain.entry()) {
            if (link.callback() instanceof Marks.Setter setter) {
                marks = with(marks, setter.mark());
            }
        }
        for (long mark : call.noted) {
            marks = with(marks, mark);
        }
        return marks;
    }

    /** Makes them stand on this thread. The caller takes them off again. */
    public static void restore(long[] marks) {
        ThreadState thread = ThreadState.current();
        for (long mark : marks) {
            if (thread.has(Math.abs(mark), thread.depth) != (mark > 0)) {
                thread.push(mark);
            }
        }
    }

    /** A mark takes the place of itself or of its negative, so a recursion does not make the array grow. */
    private static long[] with(long[] marks, long mark) {
        int at = 0;
        while (at < marks.length && Math.abs(marks[at]) != Math.abs(mark)) {
            at++;
        }
        long[] more = new long[Math.max(marks.length, at + 1)];
        System.arraycopy(marks, 0, more, 0, marks.length);
        more[at] = mark;
        return more;
    }
}
