package dev.hookweave.internal.hook;

import dev.hookweave.Interceptor;
import dev.hookweave.Invocation;
import dev.hookweave.internal.platform.ThreadState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The innermost wrapper of a call that is both marked and wrapped. An interceptor may proceed on another thread, or
 * after the call has returned, and the call's marks must stand wherever its body runs.
 */
final class MarkCarrier implements Interceptor<Object> {
    /** The marks that every call sets. */
    private final long[] certain;

    MarkCarrier(ChainLink[] entry) {
        List<Long> marks = new ArrayList<>();
        for (ChainLink link : entry) {
            if (link.callback() instanceof Marks.Setter setter) {
                marks.add(setter.mark());
            }
        }
        this.certain = new long[marks.size()];
        for (int i = 0; i < certain.length; i++) {
            certain[i] = marks.get(i);
        }
    }

    @Override
    public @Nullable Object intercept(Invocation<Object> call) throws Throwable {
        ThreadState thread = ThreadState.current();
        int depth = thread.depth;
        try {
            for (long mark : certain) {
                restore(thread, mark);
            }
            for (long mark : ((Marks.Nested) call).pending().noted) {
                restore(thread, mark);
            }
            return call.proceed();
        } finally {
            thread.depth = depth;
        }
    }

    private static void restore(ThreadState thread, long mark) {
        if (!thread.has(mark, thread.depth)) {
            thread.push(mark);
        }
    }
}
