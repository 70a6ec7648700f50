package dev.hookweave.internal.platform;

import java.lang.ref.WeakReference;

/**
 * What Hookweave keeps for each thread. It holds numbers only, so it keeps no class alive. Call-path code that changes a
 * field writes the old value back in a {@code finally}, and not through a method, which a full stack might not let it
 * call.
 */
public final class ThreadState extends WeakReference<Thread> {
    private static final long[] NO_MARKS = {};

    /** Whether hooks on JDK methods are off, as they are in their own callbacks and in Hookweave's own work. */
    public boolean busy;

    /** Whether that is for own work, in which no such hook at all fires. */
    public boolean ownWork;

    /** Names the site whose next call on this thread is a {@code proceed}, or is zero. */
    public long token;

    /** The token of a {@code proceed} into the JDK, until the method handle that it calls has been linked. */
    public long nextToken;

    /** How many marks stand. A mark says that some call or callback is running further up the stack. */
    public int depth;

    /** Set when a filter could give no answer this time, so that nothing is cached that depends on the answer. */
    public boolean undecided;

    /** Its key in {@link ThreadStates}. A positive one is the thread's id, which no other thread ever has. */
    public long id;

    /** How often {@link OwnWork} has pinned this virtual thread. */
    int pins;

    private long[] marks = NO_MARKS;

    ThreadState(Thread thread) {
        super(thread);
    }

    public static ThreadState current() {
        return ThreadStates.ofThisThread();
    }

    /** Adds a mark. Its negative hides it again. */
    public void push(long mark) {
        if (depth == marks.length) {
            long[] larger = new long[depth * 2 + 4];
            System.arraycopy(marks, 0, larger, 0, depth);
            marks = larger;
        }
        marks[depth++] = mark;
    }

    /** Whether the mark stands among the lowest {@code limit}. */
    public boolean has(long mark, int limit) {
        for (int at = (limit < depth ? limit : depth) - 1; at >= 0; at--) {
            if (marks[at] == mark || marks[at] == -mark) {
                return marks[at] == mark;
            }
        }
        return false;
    }
}
