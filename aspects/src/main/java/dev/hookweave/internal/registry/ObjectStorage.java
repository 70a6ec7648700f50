package dev.hookweave.internal.registry;

import dev.hookweave.internal.member.HooksField;
import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.select.MemberSet;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Where the instances of one class keep their hooks: in their own field, or else in a weak identity table. The class
 * holds the table, so the hooks in it keep no class alive. Reading takes no lock; writing needs the registry's.
 */
final class ObjectStorage {
    private static final ClassValue<ObjectStorage> ALL = new ClassValue<>() {
        @Override
        protected ObjectStorage computeValue(Class<?> type) {
            return new ObjectStorage(type);
        }
    };

    private record Entry(
            int hash, ObjectHooks hooks, @Nullable Entry next) {}

    /** The sites that each set of members arms, which all the hooks on that set share. */
    final Map<MemberSet, Arming[]> armings = new WeakHashMap<>(2);

    private final long field;
    private volatile @Nullable Entry[] table = new Entry[1];
    private int size;

    private ObjectStorage(Class<?> type) {
        this.field = HooksField.offsetIn(type);
    }

    static ObjectStorage of(Class<?> type) {
        return ALL.get(type);
    }

    boolean hasField() {
        return field != HooksField.NONE;
    }

    /** The field of a clone may hold the hooks of its original. */
    @Nullable
    Object read(Object object) {
        if (hasField()) {
            return Internals.get().read(object, field);
        }
        @Nullable Entry[] entries = table;
        Entry entry =
                entries.length == 1 ? entries[0] : entries[System.identityHashCode(object) & (entries.length - 1)];
        while (entry != null && !entry.hooks.link.refersTo(object)) {
            entry = entry.next;
        }
        return entry == null ? null : entry.hooks;
    }

    void put(Object object, ObjectHooks hooks) {
        if (hasField()) {
            Internals.get().write(object, field, hooks);
            return;
        }
        @Nullable Entry[] entries = size < table.length ? table : resized(table.length * 2);
        int index = hooks.link.hash & (entries.length - 1);
        entries[index] = new Entry(hooks.link.hash, hooks, entries[index]);
        size++;
        table = entries;
    }

    /** The object is null if it has been collected. */
    void remove(@Nullable Object object, ObjectHooks hooks) {
        if (hasField()) {
            if (object != null && read(object) == hooks) {
                Internals.get().write(object, field, null);
            }
            return;
        }
        @Nullable Entry[] entries = table;
        int index = hooks.link.hash & (entries.length - 1);
        Entry kept = null;
        int removed = 0;
        for (Entry entry = entries[index]; entry != null; entry = entry.next) {
            removed += entry.hooks == hooks ? 1 : 0;
            kept = entry.hooks == hooks ? kept : new Entry(entry.hash, entry.hooks, kept);
        }
        entries[index] = kept;
        size -= removed;
        table = size < entries.length / 8 ? resized(entries.length / 4) : entries;
    }

    private @Nullable Entry[] resized(int length) {
        @Nullable Entry[] entries = new Entry[length];
        for (Entry first : table) {
            for (Entry entry = first; entry != null; entry = entry.next) {
                int index = entry.hash & (length - 1);
                entries[index] = new Entry(entry.hash, entry.hooks, entries[index]);
            }
        }
        return entries;
    }
}
