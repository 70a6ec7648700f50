package dev.hookweave.internal.tools.trace;

import dev.hookweave.internal.member.Declared;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The calls of one method so far. */
final class SummaryRow {
    private static final int MOST_STACKS = 20;
    private static final List<String> OTHER_STACKS = List.of("other places");

    final Declared member;
    final Timings timings = new Timings();

    /** How many calls came from each place. */
    final Map<List<String>, AtomicLong> stacks = new ConcurrentHashMap<>(0);

    SummaryRow(Declared member) {
        this.member = member;
    }

    void addStack(List<String> stack) {
        boolean fits = stacks.size() < MOST_STACKS || stacks.containsKey(stack);
        stacks.computeIfAbsent(fits ? stack : OTHER_STACKS, none -> new AtomicLong())
                .getAndIncrement();
    }
}
