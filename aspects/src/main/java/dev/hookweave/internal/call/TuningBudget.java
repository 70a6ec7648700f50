package dev.hookweave.internal.call;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Set;

/**
 * Decides how many calls earn a site a copy of {@link Dispatch}, which costs metaspace and the JIT's time. The price
 * doubles with every few copies that are loaded. So the hottest sites get theirs first, a site that becomes hot later
 * can still pay, and no program lives to pay for many more than five hundred. An unloaded copy lowers the price again.
 */
final class TuningBudget {
    /** Few, so that the JIT's profile of a callback knows little of the shared class. Zero tunes every site. */
    static final long FIRST_PRICE = Integer.getInteger("hookweave.internal.tuneAfter", 200);

    private static final int COPIES_PER_DOUBLING = 16;
    private static final int MOST_DOUBLINGS = 48;

    private static final ReferenceQueue<Class<?>> UNLOADED = new ReferenceQueue<>();
    private static final Set<Reference<Class<?>>> COPIES = new HashSet<>();

    private TuningBudget() {}

    /** In calls of one site under one set of hooks. */
    static synchronized long price() {
        for (Reference<?> gone = UNLOADED.poll(); gone != null; gone = UNLOADED.poll()) {
            COPIES.remove(gone);
        }
        return FIRST_PRICE << Math.min(COPIES.size() / COPIES_PER_DOUBLING, MOST_DOUBLINGS);
    }

    static synchronized void charge(Class<?> copy) {
        COPIES.add(new WeakReference<>(copy, UNLOADED));
    }
}
