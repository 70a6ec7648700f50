package dev.hookweave.internal.backend.agent.retransform;

import dev.hookweave.internal.backend.agent.bytecode.Ledger;
import dev.hookweave.internal.member.Lookups;
import dev.hookweave.internal.platform.Daemons;
import dev.hookweave.internal.platform.ThreadState;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shares a large batch of classes out among the machine's cores. The JVM does most of its work on the asking thread. */
public final class SharedWeaving implements Runnable {
    private static final int CLASSES_FOR_A_THREAD = 100;
    private static final int MOST_THREADS = 4;

    private final Retransformation retransformation;
    private final Map<Class<?>, Set<String>> keys = new HashMap<>();
    private volatile @Nullable Throwable failure;

    private SharedWeaving(Retransformation retransformation) {
        this.retransformation = retransformation;
    }

    public static void guard(Map<Class<?>, Set<String>> keys, Instrumentation instrumentation, Ledger ledger) {
        int count = Math.min(
                keys.size() / CLASSES_FOR_A_THREAD,
                Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS));
        List<SharedWeaving> shares = new ArrayList<>();
        for (int i = 0; i < Math.max(count, 1); i++) {
            shares.add(new SharedWeaving(new Retransformation(instrumentation, ledger)));
        }
        int next = 0;
        for (Map.Entry<Class<?>, Set<String>> request : keys.entrySet()) {
            // Another thread must not need the lock of a class loader, which this one may hold.
            ClassLoader loader = request.getKey().getClassLoader();
            boolean anyThread = loader != null && loader.isRegisteredAsParallelCapable() && !Thread.holdsLock(loader);
            shares.get(anyThread ? next++ % shares.size() : 0).keys.put(request.getKey(), request.getValue());
        }
        List<Thread> threads = new ArrayList<>();
        try {
            for (SharedWeaving share : shares.subList(1, shares.size())) {
                threads.add(Daemons.create("hookweave-weaver", share));
                threads.get(threads.size() - 1).start();
            }
            shares.get(0).retransformation.guard(shares.get(0).keys);
        } finally {
            for (Thread thread : threads) {
                Daemons.await(thread, 0);
            }
        }
        for (SharedWeaving share : shares) {
            Throwable failure = share.failure;
            if (failure != null) {
                throw Lookups.rethrow(failure);
            }
        }
    }

    @Override
    public void run() {
        ThreadState.current().busy = true;
        try {
            retransformation.guard(keys);
        } catch (Throwable e) {
            failure = e;
        }
    }
}
