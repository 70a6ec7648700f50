package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Condition;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.Pointcut;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The marks on a thread's stack that one registration looks for. Each is a number that stands for a set of calls, or is
 * zero for none.
 *
 * @param inside must all stand
 * @param outermost must not stand
 * @param reentry stands while the hook's own callbacks run
 * @param flows one for each {@code cflow} of the pointcut
 * @param tester null unless the pointcut has an {@code if()}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Marks(
        long[] inside,
        long outermost,
        long reentry,
        long[] flows,
        @Nullable Tester tester) {
    public static final Marks NONE = new Marks(new long[0], 0, 0, new long[0], null);

    private static final AtomicLong LAST = new AtomicLong();

    /** A call, as far as marks are concerned. */
    public interface Nested {
        /** How many marks stood when it began. Those above are its own. */
        int base();

        /** Only a call whose chain has marks may be asked. */
        Chain.Pending pending();
    }

    /** Makes the test of a pointcut that calls the user's own methods. */
    public interface Tester {
        Condition<Object> at(Declared member, Pointcut pointcut, Match match, long[] flows);
    }

    /** The action of an internal hook that accompanies a mark. */
    public interface Supporting {}

    /** The callback of a {@link Step#MARK}. The end of the call takes the mark off again. */
    public record Setter(long mark) implements Callback<Object> {
        @Override
        public void on(Call<Object> call) {
            ThreadState.current().push(mark);
        }
    }

    /** The callback of a mark that not every call sets, so that each call notes whether it has. */
    record NotingSetter(long mark) implements Callback<Object> {
        @Override
        public void on(Call<Object> call) {
            ThreadState.current().push(mark);
            ((Nested) call).pending().note(mark);
        }
    }

    /** Stands in for the conditions of an {@code outermost} hook, which its mark has asked already. */
    record WasSet(long mark) implements Condition<Object> {
        @Override
        public boolean test(Call<Object> call) {
            for (long noted : ((Nested) call).pending().noted) {
                if (noted == mark) {
                    return true;
                }
            }
            return false;
        }
    }

    public static long next() {
        return LAST.incrementAndGet();
    }

    boolean confine() {
        return inside.length > 0 || outermost != 0;
    }

    boolean admit(ThreadState thread, int base) {
        for (long mark : inside) {
            if (!thread.has(mark, base)) {
                return false;
            }
        }
        return outermost == 0 || !thread.has(outermost, base);
    }
}
