package dev.hookweave.internal.platform;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * The one place where the states of all threads are kept: an open hash table by thread id. A {@code ThreadLocal} would
 * not do, as pools erase those under running calls, and no collection of the JDK would, as its methods may be hooked.
 *
 * <p>A thread looks only for its own state, and reads the table without synchronisation. Whatever it finds there is
 * right, and if it finds nothing, it looks again under the lock. That lock spins, because a virtual thread that waited
 * for a monitor would depend on the scheduler, whose own threads may come here.
 */
public final class ThreadStates {
    private static final int SMALLEST = 1024;

    /** Odd, so that a search reaches every slot, and large, so that it leaves a run of consecutive ids at once. */
    private static final int STRIDE = 0x9E3779B9;

    private static final ThreadStates LOCK = new ThreadStates();
    private static final AtomicIntegerFieldUpdater<ThreadStates> HELD =
            AtomicIntegerFieldUpdater.newUpdater(ThreadStates.class, "held");

    // Written under the lock. No slot of a table is ever emptied, and at least a quarter of them are empty.
    private static @Nullable ThreadState[] table = new ThreadState[SMALLEST];
    private static int addedSinceRebuild;
    private static boolean anyByHash;
    private static WeakReference<Object> sinceCollection = new WeakReference<>(new Object());

    @SuppressWarnings("UnusedVariable") // HELD reads it.
    private volatile int held;

    private ThreadStates() {}

    /** What stands in the first slot for an id. It is that thread's state if its own {@link ThreadState#id} agrees. */
    public static @Nullable ThreadState firstFor(long id) {
        @Nullable ThreadState[] states = table;
        return states[(int) id & (states.length - 1)];
    }

    static ThreadState ofThisThread() {
        Thread thread = Thread.currentThread();
        long id = idOf(thread);
        ThreadState state = find(thread, id);
        return state != null ? state : findOrAdd(thread, id);
    }

    /** Where the JVM's ids cannot be read, a negative hash stands in, which other threads may have too. */
    private static long idOf(Thread thread) {
        long id = Internals.isProvided() ? Internals.get().idOf(thread) : -1;
        return id >= 0 ? id : hashOf(thread);
    }

    private static long hashOf(Thread thread) {
        return -2L - System.identityHashCode(thread);
    }

    private static @Nullable ThreadState find(Thread thread, long id) {
        @Nullable ThreadState[] states = table;
        for (int at = (int) id; ; at += STRIDE) {
            ThreadState state = states[at & (states.length - 1)];
            if (state == null || (state.id == id && (id > 0 || state.refersTo(thread)))) {
                return state;
            }
        }
    }

    private static ThreadState findOrAdd(Thread thread, long id) {
        while (!HELD.compareAndSet(LOCK, 0, 1)) {
            Thread.onSpinWait();
        }
        try {
            if (addedSinceRebuild >= table.length / 2 || (table.length > SMALLEST && sinceCollection.refersTo(null))) {
                rebuild();
            }
            ThreadState state = find(thread, id);
            if (state == null) {
                // The thread may have got its state before the agent started, and so before ids could be read.
                state = anyByHash ? find(thread, hashOf(thread)) : null;
                state = state != null ? state : new ThreadState(thread);
                anyByHash |= id < 0;
                addedSinceRebuild++;
                put(table, state, id);
            }
            return state;
        } finally {
            LOCK.held = 0;
        }
    }

    /** Drops the threads that have ended. A large table does so after each collection, so that it shrinks again. */
    private static void rebuild() {
        int live = 0;
        for (ThreadState state : table) {
            live += state != null && isLive(state) ? 1 : 0;
        }
        int size = SMALLEST;
        while (size < live * 4) {
            size *= 2;
        }
        @Nullable ThreadState[] states = new ThreadState[size];
        for (ThreadState state : table) {
            if (state != null && isLive(state)) {
                put(states, state, state.id);
            }
        }
        sinceCollection = new WeakReference<>(new Object());
        addedSinceRebuild = 0;
        table = states;
    }

    /** A thread that has ended gives up its slot, so that most threads are found in their first. */
    private static void put(@Nullable ThreadState[] states, ThreadState state, long id) {
        for (int at = (int) id; ; at += STRIDE) {
            ThreadState occupant = states[at & (states.length - 1)];
            if (occupant == null || occupant == state || !isLive(occupant)) {
                state.id = id;
                states[at & (states.length - 1)] = state;
                return;
            }
        }
    }

    private static boolean isLive(ThreadState state) {
        Thread thread = state.get();
        return thread != null && thread.isAlive();
    }
}
