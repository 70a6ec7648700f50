package dev.hookweave.aspectj;

import dev.hookweave.internal.call.TunedCallSite;
import dev.hookweave.internal.platform.Unchecked;
import dev.hookweave.internal.spi.RelayBase;
import java.util.concurrent.atomic.AtomicInteger;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.jspecify.annotations.Nullable;

/**
 * A call of a constructor whose hooks wait for its end. Before and after advice share no variable, so each thread keeps
 * a stack of these. The bodies of one object's constructors never nest, so the object tells whose end has come.
 */
record Construction(Object self, RelayBase call, @Nullable Construction outer) {
    private static final ThreadLocal<@Nullable Construction> INNERMOST = new ThreadLocal<>();
    private static final AtomicInteger RUNNING = new AtomicInteger();

    /** The test that every woven constructor ends with. */
    static boolean anyRunning() {
        return RUNNING.get() != 0;
    }

    static void begin(@Nullable StaticPart part, Object self, @Nullable Object[] arguments) {
        TunedCallSite calls = AdvisedMember.of(part).calls;
        try {
            RelayBase call = calls == null ? null : calls.enter(self, arguments);
            if (call != null) {
                INNERMOST.set(new Construction(self, call, INNERMOST.get()));
                RUNNING.incrementAndGet();
            }
        } catch (Throwable thrown) {
            throw Unchecked.rethrow(thrown);
        }
    }

    /** Also reached when a hook of the same call has thrown, and then finds the call gone or never begun. */
    @SuppressWarnings("ReferenceEquality")
    static void end(Object self, @Nullable Throwable failure) {
        Construction innermost = INNERMOST.get();
        if (innermost == null || innermost.self != self) {
            return;
        }
        INNERMOST.set(innermost.outer);
        RUNNING.decrementAndGet();
        try {
            if (failure == null) {
                innermost.call.returned(null, 0);
            } else {
                innermost.call.failed(failure);
            }
        } catch (Throwable thrown) {
            throw Unchecked.rethrow(thrown);
        }
    }
}
