package dev.hookweave.internal.call;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.ChainLink;
import dev.hookweave.internal.hook.Faults;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.hook.Watcher;
import dev.hookweave.internal.platform.ThreadState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The part of a call that {@code always} and {@code onCompletion()} add: its time, and the hooks that run last, however
 * it ends. An instance serves one call. It may allocate: only a lone {@code always} is on the fast path, in {@link Dispatch}.
 */
class Ending extends Chain.Pending {
    static final long RUNNING = -1;

    /** In nanoseconds, or {@link #RUNNING}. Unless its hook is the only one, a view holds a copy in which it is set. */
    long elapsed = RUNNING;

    private final long start;

    /** The {@code always} hooks that will run, and after them the watchers that have seen the call begin. */
    final List<ChainLink> last;

    Ending(Chain chain, int base, Object hooks) {
        super(chain, base, hooks);
        this.start = System.nanoTime();
        this.last = chain.loneAlways() != null ? chain.all() : new ArrayList<>();
    }

    /** The same call, with these hooks left to run. */
    Ending(Ending begun, Chain concluding, List<ChainLink> last) {
        super(concluding, begun.base, begun);
        this.start = begun.start;
        this.last = last;
    }

    private Ending(Ending begun) {
        super(begun.chain, begun.base, begun);
        this.start = begun.start;
        this.last = begun.last;
        stopClock();
    }

    final void stopClock() {
        elapsed = System.nanoTime() - start;
    }

    /** Runs what comes before the body. If a disable throws, the call has never begun, unless a watcher asks for it. */
    static void begin(CallView call, Chain chain, int base) throws Throwable {
        new Ending(chain, base, call.context).open(call);
    }

    final void open(CallView call) throws Throwable {
        call.context = this;
        ChainLink[] entry = chain.entry();
        int opening = 0;
        while (opening < entry.length && entry[opening].hook().step.compareTo(Step.BEFORE) < 0) {
            opening++;
        }
        boolean opened = false;
        try {
            observe(call, Arrays.copyOf(entry, opening));
            opened = true;
            listLast(call);
            observe(call, Arrays.copyOfRange(entry, opening, entry.length));
        } catch (Throwable thrown) {
            if (!opened) {
                beginWatchers(call, true);
            }
            CallView ended = timed(call);
            ended.failure = thrown;
            Throwable outcome = runLast(ended, last);
            throw outcome != null ? outcome : thrown;
        }
    }

    /** Runs what comes after the body. It throws if the call is to fail, and otherwise than with the body's failure. */
    void end(CallView call) throws Throwable {
        CallView ended = timed(call);
        Throwable outcome;
        if (call.failure == null && call.result instanceof CompletionStage<?> stage) {
            outcome = finish(ended, Chain.of(waiting(chain.all(), false), false), waiting(last, false));
            if (outcome == null) {
                await(stage, call);
            } else {
                outcome = runLast(ended, waiting(last, true));
            }
        } else {
            outcome = finish(ended, chain, last);
        }
        if (outcome != null && outcome != call.failure) {
            throw outcome;
        }
    }

    private void listLast(CallView call) throws Throwable {
        for (ChainLink link : chain.always()) {
            if (!(link.callback() instanceof Watcher)) {
                last.add(link);
            }
        }
        beginWatchers(call, false);
    }

    private void beginWatchers(CallView call, boolean disabled) throws Throwable {
        for (ChainLink link : chain.always()) {
            if (link.callback() instanceof Watcher watcher && (!disabled || watcher.seesDisabledCalls())) {
                observe(call, link.running(new WatcherBegin(watcher, link, last), true));
            }
        }
    }

    /** Whether a hook admits this thread and its callers is settled now; the rest waits for the stage. */
    private void await(CompletionStage<?> stage, CallView call) {
        List<ChainLink> concluding = onCompletion(chain.all());
        List<ChainLink> closing = onCompletion(last);
        if (concluding.isEmpty() && closing.isEmpty()) {
            return;
        }
        try {
            stage.whenComplete(new Completion(this, call, concluding, closing));
        } catch (Throwable fromTheStage) {
            ChainLink first = (concluding.isEmpty() ? closing : concluding).get(0);
            Faults.log(first.member(), first.hook(), fromTheStage);
        }
    }

    private List<ChainLink> onCompletion(List<ChainLink> links) {
        List<ChainLink> deferred = new ArrayList<>();
        for (ChainLink link : waiting(links, true)) {
            if (admitsHere(link)) {
                deferred.add(link.anywhere(true)); // There will be no caller to throw to.
            }
        }
        return deferred;
    }

    final boolean admitsHere(ChainLink link) {
        boolean reentered = link.reentry() != 0 && ThreadState.current().has(link.reentry(), Integer.MAX_VALUE);
        return !reentered && (!link.placed() || link.admitsPlace(ThreadState.current(), base));
    }

    final CallView timed(CallView call) {
        CallView ended = (CallView) call.viewFor(ChainLink.BODY);
        ended.context = new Ending(this);
        return ended;
    }

    /** Returns what the call fails with in the end, or null. */
    private static @Nullable Throwable finish(CallView ended, Chain concluding, List<ChainLink> last) {
        try {
            ((CallView) ended.viewFor(ChainLink.BODY)).conclude(concluding, ended.failure != null);
        } catch (Throwable thrown) {
            fail(ended, thrown);
        }
        return runLast(ended, last);
    }

    /** Each runs, whatever those before it throw, and sees the outcome as it stands by then. */
    static @Nullable Throwable runLast(CallView ended, List<ChainLink> last) {
        for (ChainLink link : last) {
            try {
                observe(ended, link);
            } catch (Throwable thrown) {
                fail(ended, ended.failure == null ? thrown : Faults.suppressing(thrown, ended.failure));
            }
        }
        return ended.failure;
    }

    /** The observers get a copy, as the call goes on changing. */
    private static void observe(CallView call, ChainLink... observers) throws Throwable {
        if (observers.length > 0) {
            ((CallView) call.viewFor(ChainLink.BODY)).observe(observers[0], observers, 0);
        }
    }

    private static void fail(CallView ended, Throwable thrown) {
        ended.failure = thrown;
        ended.result = null;
    }

    private static List<ChainLink> waiting(List<ChainLink> links, boolean waits) {
        List<ChainLink> taken = new ArrayList<>();
        for (ChainLink link : links) {
            if (link.waitsForCompletion() == waits) {
                taken.add(link);
            }
        }
        return taken;
    }

    private static @Nullable Throwable unwrapped(@Nullable Throwable thrown) {
        return thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
    }

    private record WatcherBegin(Watcher watcher, ChainLink link, List<ChainLink> last) implements Callback<Object> {
        @Override
        public void on(Call<Object> call) throws Throwable {
            last.add(link.running(new WatcherEnd(watcher, watcher.begin(call)), false));
        }
    }

    record WatcherEnd(Watcher watcher, @Nullable Object begun) implements Callback<Object> {
        @Override
        public void on(Call<Object> call) throws Throwable {
            watcher.end(begun, call);
        }
    }

    private record Completion(Ending ending, CallView call, List<ChainLink> concluding, List<ChainLink> closing)
            implements BiConsumer<@Nullable Object, @Nullable Throwable> {
        @Override
        public void accept(@Nullable Object value, @Nullable Throwable thrown) {
            ThreadState thread = ThreadState.current();
            boolean busy = thread.busy;
            thread.busy = busy || call.signature().inJdk();
            try {
                CallView ended = ending.timed(call);
                ended.result = value;
                ended.failure = unwrapped(thrown);
                finish(ended, Chain.of(concluding, false), closing);
            } finally {
                thread.busy = busy;
            }
        }
    }
}
