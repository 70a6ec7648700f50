package dev.hookweave.aspectj;

import dev.hookweave.internal.backend.ajc.WovenType;
import java.lang.ref.WeakReference;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.jspecify.annotations.Nullable;

/**
 * Leads from a static part, which is all that woven code tells of the running method, to what is known of that method.
 * It is a weak identity table. Reading takes no lock and allocates nothing.
 */
final class StaticParts {
    /** It keeps no class alive. */
    static final class Entry extends WeakReference<StaticPart> {
        final WovenType type;

        /** Set once the class has hooks. The class holds the member. */
        volatile @Nullable WeakReference<AdvisedMember> member;

        private Entry(StaticPart part, WovenType type) {
            super(part);
            this.type = type;
        }
    }

    /** Open addressing. It is at most a quarter full, and an entry leaves only when the table is rebuilt. */
    private static volatile @Nullable Entry[] table = new Entry[256];

    private static int size;

    private StaticParts() {}

    static Entry find(StaticPart part) {
        @Nullable Entry[] entries = table;
        for (int at = System.identityHashCode(part); ; at++) {
            Entry entry = entries[at & (entries.length - 1)];
            if (entry == null) {
                return add(part, WovenType.of(part.getSignature().getDeclaringType()));
            } else if (entry.refersTo(part)) {
                return entry;
            }
        }
    }

    /** Threads that race may each add an entry for one part, which does no harm. */
    private static synchronized Entry add(StaticPart part, WovenType type) {
        @Nullable Entry[] entries = size < table.length / 4 ? table : rebuilt();
        Entry entry = new Entry(part, type);
        put(entries, entry, part);
        table = entries;
        return entry;
    }

    private static @Nullable Entry[] rebuilt() {
        int alive = 0;
        for (Entry entry : table) {
            alive += entry == null || entry.refersTo(null) ? 0 : 1;
        }
        @Nullable Entry[] entries = new Entry[Math.max(Integer.highestOneBit(alive) * 8, 256)];
        size = 0;
        for (Entry entry : table) {
            StaticPart part = entry == null ? null : entry.get();
            if (entry != null && part != null) {
                put(entries, entry, part);
            }
        }
        return entries;
    }

    private static void put(@Nullable Entry[] entries, Entry entry, StaticPart part) {
        int at = System.identityHashCode(part);
        while (entries[at & (entries.length - 1)] != null) {
            at++;
        }
        entries[at & (entries.length - 1)] = entry;
        size++;
    }
}
