package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.internal.member.Coroutines;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.ThreadState;
import org.jspecify.annotations.Nullable;

/**
 * The marks of one call of a {@code suspend} function. They leave the thread's stack when it suspends, and a {@link
 * Restorer} has them stand again wherever the coroutine resumes.
 *
 * @param within the marks of this call and of the suspended calls that it is inside
 * @param afterwards what its own marks were when it began, as its caller goes on in the same resumption
 */
@SuppressWarnings("ArrayRecordComponent")
public record SuspendedMarks(long[] within, long[] afterwards) {
    private static final SuspendedMarks NONE = new SuspendedMarks(new long[0], new long[0]);

    /** Stands in a resumption whose end will take marks off the thread. */
    private static final long RESTORED = Marks.next();

    /** A {@link Step#MARK} on the method of Kotlin's library through which every coroutine resumes. */
    public static final class Restorer implements PerMember {
        @Override
        public Object actionFor(Declared resumeWith) {
            return new Restoring(Coroutines.seenBy(resumeWith.owner));
        }
    }

    private record Restoring(Coroutines coroutines) implements Callback<Object> {
        @Override
        public void on(Call<Object> call) throws Throwable {
            SuspendedMarks marks = above(call.self(), coroutines);
            if (marks.within.length > 0) {
                ThreadState.current().push(RESTORED);
                marks.enter();
            }
        }
    }

    /** Of a call that has just set its marks. */
    static SuspendedMarks of(Chain.Pending call, Object continuation, Coroutines coroutines) throws Throwable {
        long[] own = NONE.within;
        for (ChainLink link : call.chain.entry()) {
            if (link.callback() instanceof Marks.Setter setter) {
                own = with(own, setter.mark());
            }
        }
        for (long mark : call.noted) {
            own = with(own, mark);
        }
        if (own.length == 0) {
            return NONE;
        }
        long[] within = above(continuation, coroutines).within;
        long[] afterwards = new long[own.length];
        for (int i = 0; i < own.length; i++) {
            long mark = Math.abs(own[i]);
            within = with(within, own[i]);
            afterwards[i] = ThreadState.current().has(mark, call.base) ? mark : -mark;
        }
        return new SuspendedMarks(within, afterwards);
    }

    /** Makes them stand on this thread. The caller takes them off again. */
    void enter() {
        restore(within);
    }

    /** The call has ended in a resumption. */
    void leave() {
        if (ThreadState.current().has(RESTORED, Integer.MAX_VALUE)) {
            restore(afterwards);
        }
    }

    /** Those of the innermost call with marks that a continuation will return to. */
    private static SuspendedMarks above(@Nullable Object continuation, Coroutines coroutines) throws Throwable {
        Object from = continuation;
        while (coroutines.nearestCode(from) instanceof Suspension outer) {
            if (outer.marks.within.length > 0) {
                return outer.marks;
            }
            from = outer.caller;
        }
        return NONE;
    }

    private static void restore(long[] marks) {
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
