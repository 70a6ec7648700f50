package dev.hookweave.internal.tools.trace;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The durations of any number of calls, in bounded memory and without a lock. Each power of two is divided into equal
 * buckets, which are made when a duration first falls there. So a percentile is right to about 3%, and the rest exact.
 */
final class Timings {
    private static final int BUCKET_BITS = 4;
    private static final int BUCKETS = 1 << BUCKET_BITS;

    /** Range 0 holds the durations below {@link #BUCKETS} nanoseconds, and each later one ends twice as high. */
    private final AtomicReferenceArray<AtomicLongArray> ranges = new AtomicReferenceArray<>(Long.SIZE - BUCKET_BITS);

    private final AtomicLong failures = new AtomicLong();
    private final AtomicLong total = new AtomicLong();
    private final AtomicLong longest = new AtomicLong();

    void add(long nanos, boolean failed) {
        long duration = Math.max(nanos, 0);
        int range = Math.max(Long.SIZE - Long.numberOfLeadingZeros(duration) - BUCKET_BITS, 0);
        buckets(range).getAndIncrement((int) (duration >> shiftIn(range)) & (BUCKETS - 1));
        total.getAndAdd(duration);
        raiseLongest(duration);
        if (failed) {
            failures.getAndIncrement();
        }
    }

    void addAll(Timings other) {
        for (int range = 0; range < ranges.length(); range++) {
            AtomicLongArray buckets = other.ranges.get(range);
            for (int bucket = 0; buckets != null && bucket < BUCKETS; bucket++) {
                buckets(range).getAndAdd(bucket, buckets.get(bucket));
            }
        }
        total.getAndAdd(other.total());
        failures.getAndAdd(other.failures());
        raiseLongest(other.longest());
    }

    long calls() {
        long calls = 0;
        for (int range = 0; range < ranges.length(); range++) {
            AtomicLongArray buckets = ranges.get(range);
            for (int bucket = 0; buckets != null && bucket < BUCKETS; bucket++) {
                calls += buckets.get(bucket);
            }
        }
        return calls;
    }

    long failures() {
        return failures.get();
    }

    long total() {
        return total.get();
    }

    long longest() {
        return longest.get();
    }

    /** The duration that so many of a hundred calls did not exceed. */
    long percentile(int percent) {
        long calls = calls();
        long wanted = (calls * percent + 99) / 100;
        long seen = 0;
        for (int range = 0; range < ranges.length() && wanted < calls; range++) {
            AtomicLongArray buckets = ranges.get(range);
            for (int bucket = 0; buckets != null && bucket < BUCKETS; bucket++) {
                seen += buckets.get(bucket);
                if (seen >= wanted) {
                    long lowest = (long) (range == 0 ? bucket : BUCKETS + bucket) << shiftIn(range);
                    return Math.min(lowest + (1L << shiftIn(range)) / 2, longest());
                }
            }
        }
        return longest();
    }

    private static int shiftIn(int range) {
        return Math.max(range - 1, 0);
    }

    private AtomicLongArray buckets(int range) {
        AtomicLongArray buckets = ranges.get(range);
        if (buckets == null) {
            ranges.compareAndSet(range, null, new AtomicLongArray(BUCKETS));
            buckets = ranges.get(range);
        }
        return buckets;
    }

    private void raiseLongest(long duration) {
        long known = longest.get();
        while (duration > known && !longest.compareAndSet(known, duration)) {
            known = longest.get();
        }
    }
}
