package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.Callback;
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

    private final boolean anyConditional;

    /** Changes the marks that not every call sets, so that a call notes which of them it has set. */
    MarkCarrier(ChainLink[] entry) {
        List<Long> marks = new ArrayList<>();
        boolean conditional = false;
        for (int i = 0; i < entry.length; i++) {
            if (entry[i].callback() instanceof Marks.Setter setter) {
                if (entry[i].plain()) {
                    marks.add(setter.mark());
                } else {
                    entry[i] = entry[i].running(new Noting(setter), true);
                    conditional = true;
                }
            }
        }
        this.anyConditional = conditional;
        this.certain = new long[marks.size()];
        for (int i = 0; i < certain.length; i++) {
            certain[i] = marks.get(i);
        }
    }

    /** Whether each call needs a {@link Chain.Pending} of its own. */
    boolean notesEachCall() {
        return anyConditional;
    }

    ChainLink linkLike(ChainLink mark) {
        return new ChainLink(
                mark.hook(), mark.member(), null, this, true, mark.conditions(), false, false, 0, false, false, 0);
    }

    @Override
    public @Nullable Object intercept(Invocation<Object> call) throws Throwable {
        ThreadState thread = ThreadState.current();
        int depth = thread.depth;
        try {
            for (long mark : certain) {
                restore(thread, mark);
            }
            if (anyConditional) {
                for (long mark : ((Marks.Nested) call).pending().noted) {
                    restore(thread, mark);
                }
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

    private record Noting(Marks.Setter setter) implements Callback<Object> {
        @Override
        public void on(Call<Object> call) {
            setter.on(call);
            Chain.Pending pending = ((Marks.Nested) call).pending();
            List<Long> noted = new ArrayList<>(pending.noted);
            noted.add(setter.mark());
            pending.noted = noted;
        }
    }
}
