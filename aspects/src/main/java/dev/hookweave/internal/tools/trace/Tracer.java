package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.internal.hook.Watcher;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.pointcut.AnnotatedClass;
import dev.hookweave.internal.pointcut.KeptHeaders;
import java.lang.reflect.Executable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The callback that writes each call as it ends. Nothing is held back, so the calls inside a loop that never returns
 * still show. Nothing that goes wrong in here, such as an overflow of a nearly full stack, reaches the program.
 */
public final class Tracer implements Watcher {
    /** Set on the threads that work for a tracer. */
    private static final ThreadLocal<@Nullable Boolean> IGNORED = new ThreadLocal<>();

    private static final Object UNTRACED = new Object();

    private static final ClassValue<Map<Executable, Secrets>> SECRETS = new ClassValue<>() {
        @Override
        protected Map<Executable, Secrets> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    @SuppressWarnings("ThreadLocalUsage") // Each trace has its own tree, and a value is cleared when its call ends.
    private final ThreadLocal<@Nullable TracedCall> innermost = new ThreadLocal<>();

    private final KeptHeaders headers = KeptHeaders.withParameterNames();
    private final TraceFormat format;
    private final long leastNanos;
    private final long limit;
    private final TraceOutput output;

    // A call takes a place before it writes, so that racing threads write exactly the limit.
    private final AtomicLong placesTaken = new AtomicLong();
    private final AtomicLong written = new AtomicLong();

    private volatile boolean started;

    /** Writes at most {@code limit} calls, of those that take {@code leastNanos} or longer. */
    public Tracer(TraceFormat format, long leastNanos, long limit, TraceOutput output) {
        this.format = format;
        this.leastNanos = leastNanos;
        this.limit = limit;
        this.output = output;
        // A class whose first use comes on a nearly full stack can fail to initialise, and then fails for good.
        format.value(List.of("\0", 0.5, Map.of("key", new Error()), Optional.of(this.limit)));
    }

    /** Keeps the current thread's calls out of every trace. A thread that carries lines would feed on its own work. */
    public static void ignoreThisThread() {
        IGNORED.set(true);
    }

    /** Hooks what the pointcut matches, also in the classes of the JDK that it names. */
    public Hook follow(String pointcut) {
        return Hooks.matching(pointcut).includingJdk().always(this);
    }

    /** Calls show from now on. While classes were still being woven, their trees would have had holes. */
    public void start() {
        TraceThread.acquire();
        started = true;
    }

    /** Follows {@link #start}, once. */
    public void stop() {
        started = false;
        TraceThread.release();
    }

    public boolean hasReachedLimit() {
        return written.get() >= limit;
    }

    @Override
    public Object begin(Call<Object> call) {
        if (!started || IGNORED.get() != null) {
            return UNTRACED;
        }
        try (OwnWork work = OwnWork.begin()) {
            TracedCall traced = new TracedCall(call, innermost.get(), secretsOf((Executable) call.member()));
            if (leastNanos == 0 && output.hasRoom()) {
                traced.arguments(format); // Before the method can change them.
            }
            innermost.set(traced);
            traced.startNanos = System.nanoTime();
            return traced;
        } catch (RuntimeException | Error e) {
            output.dropped();
            return UNTRACED;
        }
    }

    @Override
    public void end(@Nullable Object begun, Call<Object> call) {
        if (!(begun instanceof TracedCall traced)) {
            return;
        }
        long nanos = System.nanoTime() - traced.startNanos;
        try {
            innermost.set(traced.outer);
            if (started && nanos >= leastNanos) {
                report(traced, call, nanos);
            }
        } catch (RuntimeException | Error e) {
            output.dropped();
        }
    }

    private void report(TracedCall traced, Call<Object> call, long nanos) {
        try (OwnWork work = OwnWork.begin()) {
            if (!output.hasRoom()) {
                output.dropped();
            } else if (placesTaken.getAndIncrement() < limit) {
                write(traced, call, nanos);
            }
        }
    }

    private Secrets secretsOf(Executable member) {
        Map<Executable, Secrets> known = SECRETS.get(member.getDeclaringClass());
        Secrets secrets = known.get(member);
        if (secrets == null) {
            AnnotatedClass file = headers.kept(member.getDeclaringClass());
            secrets = new Secrets(member, file == null ? Map.of() : file.parameterNames(member));
            known.put(member, secrets);
        }
        return secrets;
    }

    private void write(TracedCall traced, Call<Object> call, long nanos) {
        try {
            if (format == TraceFormat.TREE) {
                openOuterCalls(traced);
            }
            output.write(format.ended(traced, call, nanos));
        } finally {
            written.incrementAndGet();
        }
    }

    private void openOuterCalls(TracedCall traced) {
        Deque<TracedCall> unopened = new ArrayDeque<>();
        for (TracedCall outer = traced.outer; outer != null && !outer.opened; outer = outer.outer) {
            unopened.push(outer);
        }
        for (TracedCall outer : unopened) {
            outer.opened = true;
            output.write(TraceFormat.opening(outer));
        }
    }
}
