package dev.hookweave.internal.tools.trace;

import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.pointcut.KeptHeaders;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One trace. Its options decide which callback gets the calls: {@link CallLines}, {@link CallTrees} or {@link Summary}. */
public final class Tracer {
    /** If more methods match, the calls in each are woven only once it has been called. */
    private static final int MOST_FOLLOWED_AHEAD = 30;

    @SuppressWarnings("unused") // While it is held, pointcuts keep the names of parameters.
    private final KeptHeaders headers = KeptHeaders.withParameterNames();

    private final TraceOptions options;
    private final TraceOutput output;
    private final CallFilter filter;
    private final @Nullable TraceCondition when;
    private final @Nullable Summary summary;
    private final @Nullable CallTrees trees;

    public Tracer(TraceOptions options, @Nullable TraceCondition when, TraceOutput output) {
        this.options = options;
        this.output = output;
        this.when = when;
        this.filter = new CallFilter(options, when);
        this.summary = options.summary() ? new Summary(options, filter, output) : null;
        this.trees = options.depth() > 0 ? new CallTrees(options, filter, output, this::report) : null;
        // A class whose first use comes on a nearly full stack can fail to initialise, and then fails for good.
        options.format().value(List.of("\0", 0.5, Map.of("key", new Error()), Optional.of(options.limit())));
        new Timings().add(0, false);
    }

    /** Keeps the current thread's calls out of every trace. A thread that carries lines would feed on its own work. */
    public static void ignoreThisThread() {
        CallFilter.ignoreThisThread(true);
    }

    /** Hooks what the pointcut matches, also in the classes of the JDK that it names. */
    public Hook follow(String pointcut) {
        Callback<Object> callback = trees != null
                ? trees.matchedCalls()
                : summary != null ? summary.callback() : new CallLines(options, filter, output);
        return Hooks.matching(pointcut).includingJdk().always(callback);
    }

    /** Under a depth, hooks the calls in the matched methods, which are running by the time that the trace sees them. */
    public void followAhead(List<Declared> matched) {
        if (trees != null && matched.size() <= MOST_FOLLOWED_AHEAD) {
            matched.forEach(trees.descent::followNow);
        }
    }

    /** Calls show from now on. While classes were still being woven, their trees would have had holes. */
    public void start() {
        TraceThread.acquire();
        filter.started = true;
    }

    /** Removes the hooks that the depth has added and, if the trace had started, writes the summary. */
    public void stop() {
        boolean started = filter.started;
        filter.started = false;
        if (trees != null) {
            trees.descent.close();
        }
        if (!started) {
            return;
        }
        TraceThread.release();
        if (summary != null) {
            summary.write();
        }
        if (when != null) {
            when.finish();
        }
    }

    public boolean hasReachedLimit() {
        return filter.hasReachedLimit();
    }

    private void report(CallTree tree) {
        if (summary == null && !output.hasRoom()) {
            output.dropped();
        } else if (filter.takePlace()) {
            try {
                if (summary != null) {
                    summary.add(tree);
                } else {
                    output.write(tree.text(options.format()));
                }
            } finally {
                filter.fillPlace();
            }
        }
    }
}
