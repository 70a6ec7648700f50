package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.request.CallsRequest;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.WrittenCalls;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hooks the calls in each method that a traced call reaches. A running method keeps its old code, so the traced call
 * waits just before it enters one for the first time, and the very first tree is whole. The weaving is done by the
 * trace's own thread, as it asks class loaders, and so the wait has a limit.
 */
final class Descent {
    static final int MOST_METHODS = 200;

    /** For all the methods of one tree together. */
    private static final long LONGEST_WAIT_NANOS = 5_000_000_000L;

    /** A method as it is called on some receivers, which matters if it is a lambda's or a proxy's. */
    private record Callee(Declared method, @Nullable Class<?> receiver) {}

    private final Map<Callee, TraceThread.Task> asked = new ConcurrentHashMap<>();
    private final Set<Callee> incomplete = ConcurrentHashMap.newKeySet();
    private final Supplier<Callback<Object>> callbacks;
    private final TraceOutput output;

    // Guarded by this, which no thread of the program locks.
    private final Set<Declared> followed = new HashSet<>();
    private final List<Hook> hooks = new ArrayList<>();
    private boolean closed;

    Descent(Supplier<Callback<Object>> callbacks, TraceOutput output) {
        this.callbacks = callbacks;
        this.output = output;
    }

    /** For a {@code new}, its constructor. */
    static Declared codeOf(Declared member) {
        return member.kind == Kind.CREATION
                ? Objects.requireNonNull(member.declarations.member("<init>" + member.parameters() + "V"))
                : member;
    }

    /** Returns whether the calls that this call makes will be seen. */
    boolean follow(Declared member, Call<Object> call, long nanosSpent) {
        Object self = call.self();
        Class<?> receiver = member.kind == Kind.ABSTRACT && self != null ? self.getClass() : null;
        if (member.isField() || (receiver == null && member.isInJdk())) {
            return true;
        }
        Callee callee = new Callee(codeOf(member), receiver);
        TraceThread.Task task = taskFor(callee);
        boolean isRunning = TracedMember.guarded(call).place == null;
        return TraceThread.await(task, isRunning ? 0 : LONGEST_WAIT_NANOS - nanosSpent) && !incomplete.contains(callee);
    }

    /** Weaves on this thread, which is none of the program's. */
    void followNow(Declared method) {
        Callee callee = new Callee(method, null);
        weave(callee);
        asked.put(callee, TraceThread.Task.ENDED);
    }

    synchronized void close() {
        closed = true;
        hooks.forEach(Hook::close);
    }

    private TraceThread.Task taskFor(Callee callee) {
        TraceThread.Task task = asked.get(callee);
        if (task != null) {
            return task;
        }
        TraceThread.Task fresh = new TraceThread.Task(() -> {
            Log.divert(output::warn);
            weave(callee);
            Log.divert(Log::line);
        });
        task = asked.putIfAbsent(callee, fresh);
        return task != null ? task : TraceThread.execute(fresh);
    }

    private synchronized void weave(Callee callee) {
        try {
            for (Declared body : CalleeCode.behind(callee.method, callee.receiver)) {
                if (closed || !weave(body)) {
                    incomplete.add(callee);
                }
            }
        } catch (RuntimeException | Error e) {
            incomplete.add(callee);
            output.warn("The calls in " + callee.method + " cannot be followed: " + Log.describe(e));
        }
    }

    private boolean weave(Declared body) {
        if (followed.contains(body)) {
            return true;
        }
        List<Declared> code = new ArrayList<>(CalleeCode.withLambdas(body));
        code.removeAll(followed);
        MemberSet calls = WrittenCalls.in(code, CalleeCode::isWorthALine);
        if (!calls.listed().isEmpty()) {
            if (hooks.size() == MOST_METHODS) {
                output.warn("--depth stops at " + MOST_METHODS + " methods, and has followed that many. To see more of"
                        + " a call that is marked as not all followed, trace its own method.");
                return false;
            }
            hooks.add(CallsRequest.always(calls, callbacks.get(), "trace --depth, in " + body));
        }
        followed.addAll(code);
        return true;
    }
}
