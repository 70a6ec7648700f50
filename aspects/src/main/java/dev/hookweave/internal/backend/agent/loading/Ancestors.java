package dev.hookweave.internal.backend.agent.loading;

import dev.hookweave.internal.platform.Daemons;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.spi.Interest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Brings a hook to a class that is no subtype of the hooked type, but from which a loading subtype inherits a method.
 * One that is loaded already must be retransformed, which the JVM does not let a transformer do on its own thread.
 */
public final class Ancestors {
    /** Every wait is bounded, as retransforming a class may need a lock that the waiting thread holds. */
    private static final long PATIENCE_AT_LOAD_MILLIS = 1_000;

    private static final long PATIENCE_AT_FIRST_USE_MILLIS = 10_000;

    private static final Map<String, Set<Interest>> BY_NAME = new HashMap<>();
    private static final Set<Thread> UNDER_WAY = ConcurrentHashMap.newKeySet();

    private Ancestors() {}

    /** Returns false if the work is still under way, so that the subtype must {@link #await} it when it is first used. */
    static boolean reach(Interest interest, String ancestor, LoadingClass heir) {
        synchronized (BY_NAME) {
            BY_NAME.putIfAbsent(ancestor, Collections.newSetFromMap(new WeakHashMap<>()));
            Objects.requireNonNull(BY_NAME.get(ancestor)).add(interest);
        }
        boolean done = true;
        for (Class<?> loaded : heir.loaded(ancestor)) {
            Thread thread = Daemons.create("hookweave-weaver", new Reaching(interest, loaded));
            UNDER_WAY.add(thread);
            thread.start();
            ClassLoader loader = loaded.getClassLoader();
            // A loader that is not parallel capable is locked as a whole, and verifying its class needs that lock.
            if (loader == null || !Thread.holdsLock(loader)) {
                Daemons.await(thread, PATIENCE_AT_LOAD_MILLIS);
            }
            done &= !thread.isAlive();
        }
        return done;
    }

    public static void await() {
        for (Thread thread : UNDER_WAY.toArray(new Thread[0])) {
            if (!UNDER_WAY.contains(Thread.currentThread())) {
                Daemons.await(thread, PATIENCE_AT_FIRST_USE_MILLIS);
                UNDER_WAY.remove(thread);
            }
        }
    }

    /** The interests that a class of this name must serve, should it be loaded after its heir has begun to load. */
    static List<Interest> interestsIn(String ancestor) {
        synchronized (BY_NAME) {
            return new ArrayList<>(BY_NAME.getOrDefault(ancestor, Set.of()));
        }
    }

    private record Reaching(Interest interest, Class<?> loaded) implements Runnable {
        @Override
        public void run() {
            ThreadState.current().busy = true;
            try {
                interest.reach(loaded);
            } finally {
                UNDER_WAY.remove(Thread.currentThread());
            }
        }
    }
}
