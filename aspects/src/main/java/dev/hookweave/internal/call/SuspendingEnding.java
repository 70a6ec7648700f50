package dev.hookweave.internal.call;

import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.ChainLink;
import dev.hookweave.internal.hook.Faults;
import dev.hookweave.internal.hook.Suspension;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.SuspendFunction;
import dev.hookweave.internal.platform.ThreadState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes one call of a Kotlin {@code suspend} function out of what the JVM sees: a first call, which may return without
 * an outcome, and one more for each resumption of a final function. Hooks begin in the first, and end with the outcome.
 */
final class SuspendingEnding extends Ending implements Suspension.Holder {
    private final SuspendFunction function;

    /** The caller's continuation, which the observers see. */
    private final @Nullable Object continuation;

    private @Nullable Suspension suspension;

    private SuspendingEnding(CallView call, Chain chain, int base, @Nullable Object continuation) {
        super(chain, base, call.context);
        this.function = call.signature().member().suspendFunction();
        this.continuation = continuation;
    }

    /** As {@link Ending#begin}. A resumption is left with no hooks. */
    static void beginOrResume(CallView call, Chain chain, int base) throws Throwable {
        SuspendFunction function = call.signature().member().suspendFunction();
        Object continuation = call.arg(call.signature().arity() - 1);
        if (function.coroutines.resumes(continuation)) {
            call.context = Chain.EMPTY;
            return;
        }
        SuspendingEnding ending = new SuspendingEnding(call, chain, base, continuation);
        ending.open(call);
        if (chain.wraps() && continuation != null) {
            ending.suspension = new Suspension(function, continuation, ending);
            setContinuation(call, ending.suspension.frame);
        }
    }

    @Override
    public @Nullable Suspension suspension() {
        return suspension;
    }

    @Override
    void end(CallView call) throws Throwable {
        CallView view = (CallView) call.viewFor(ChainLink.BODY);
        setContinuation(view, continuation);
        if (view.failure == null && view.result == function.coroutines.suspended) {
            await(view);
            return;
        }
        if (suspension != null) {
            suspension.leave();
        }
        view.result = view.failure == null ? function.asWritten(view.result) : null;
        super.end(view);
    }

    /** Whether a hook admits this thread and its callers is settled now; the rest waits for the outcome. */
    private void await(CallView call) throws Throwable {
        List<ChainLink> now = new ArrayList<>();
        List<ChainLink> closing = new ArrayList<>();
        for (ChainLink link : last) {
            boolean endsNow =
                    link.callback() instanceof WatcherEnd end && !end.watcher().awaitsOutcome(end.begun(), call);
            (endsNow ? now : closing).add(link);
        }
        Throwable thrown = runLast(timed(call), now);
        List<ChainLink> concluding = settled(chain.all());
        if (suspension == null) {
            Declared member = call.signature().member();
            for (ChainLink link : concluding) {
                Faults.warnOfLostOutcome(member, link.hook());
            }
            return;
        }
        if (thrown != null) {
            suspension.failLater(thrown);
        }
        Ending later = new Ending(this, Chain.of(concluding, false), settled(closing));
        ThreadState.current().depth = base; // The caller may go on in the next line.
        suspension.await(new Resumed(later, call));
        suspension.leave();
    }

    private List<ChainLink> settled(List<ChainLink> links) {
        List<ChainLink> admitted = new ArrayList<>();
        for (ChainLink link : links) {
            if (link.hook().step.followsTheBody() && admitsHere(link)) {
                admitted.add(link.anywhere(link.logsFailures()));
            }
        }
        return admitted;
    }

    private static void setContinuation(CallView call, @Nullable Object continuation) {
        @Nullable Object[] arguments = call.boxedArguments();
        arguments[arguments.length - 1] = continuation;
        call.assign(arguments);
    }

    private record Resumed(Ending ending, CallView call) implements Suspension.Waiter {
        @Override
        public void end(@Nullable Object result, @Nullable Throwable failure) throws Throwable {
            CallView ended = (CallView) call.viewFor(ChainLink.BODY);
            ended.result = result;
            ended.failure = failure;
            ending.end(ended);
        }
    }
}
