package dev.hookweave.internal.registry;

import dev.hookweave.internal.member.HooksField;
import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.select.MemberSet;
import java.lang.ref.ReferenceQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The hooked instances of one class, weakly and by identity. The class holds the table, so the hooks in it keep no class
 * alive. Reading takes no lock; writing needs the registry's.
 *
 * <p>No map of the JDK will do, as a look-up must allocate nothing, and must call no method that can be hooked. Entries
 * are never removed, but left behind when the table is rebuilt, so a reader cannot miss one.
 */
final class ObjectTable {
    /** A table of this size is searched from its start, as the first identity hash of an object is slow to make. */
    private static final int SMALL = 8;

    private static final ClassValue<ObjectTable> ALL = new ClassValue<>() {
        @Override
        protected ObjectTable computeValue(Class<?> type) {
            return new ObjectTable(type);
        }
    };

    private static final Set<ObjectTable> OCCUPIED = Collections.newSetFromMap(new WeakHashMap<>());

    final Class<?> type;

    private final long field;
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
    private final Map<MemberSet, ObjectUsage> usages = new WeakHashMap<>(2);
    private volatile @Nullable HookedObject[] entries = new HookedObject[SMALL];
    private int taken;

    /** How often an entry has lost its object or its last hook. */
    private int vacated;

    private ObjectTable(Class<?> type) {
        this.type = type;
        this.field = HooksField.offsetIn(type);
    }

    static ObjectTable of(Class<?> type) {
        return ALL.get(type);
    }

    /** The hooks of every hooked object. */
    static List<StandingHook> everywhere() {
        List<StandingHook> all = new ArrayList<>();
        for (ObjectTable table : OCCUPIED) {
            for (HookedObject entry : table.entries) {
                if (entry != null) {
                    all.addAll(entry.hooks().all());
                }
            }
        }
        return all;
    }

    /** Lets go of the objects that have died or have no hooks. */
    static void sweep() {
        for (ObjectTable table : new ArrayList<>(OCCUPIED)) {
            table.releaseCollected();
            if (table.vacated * 2 >= table.taken) {
                table.rebuild();
            }
            if (table.taken == 0) {
                OCCUPIED.remove(table);
            }
        }
    }

    static boolean anyOccupied() {
        return !OCCUPIED.isEmpty();
    }

    /** Whether the instances hold their hooks themselves. */
    boolean hasField() {
        return field != HooksField.NONE;
    }

    @Nullable
    Object readField(Object object) {
        return Internals.get().read(object, field);
    }

    void writeField(Object object, @Nullable ObjectHooks hooks) {
        Internals.get().write(object, field, hooks);
    }

    @Nullable
    ObjectHooks hooksOf(Object object) {
        if (hasField()) {
            return readField(object) instanceof ObjectHooks hooks && hooks.belongsTo(object) ? hooks : null;
        }
        HookedObject entry = find(object);
        return entry == null ? null : entry.held;
    }

    /** The object has been {@linkplain #insert inserted}. */
    void write(Object object, @Nullable ObjectHooks hooks) {
        vacated += hooks == null ? 1 : 0;
        if (hasField()) {
            writeField(object, hooks);
        } else {
            Objects.requireNonNull(find(object)).held = hooks;
        }
    }

    /** The object's entry, or else one that is yet to be inserted. */
    HookedObject entryOf(Object object) {
        HookedObject entry = find(object);
        return entry != null ? entry : new HookedObject(object, collected);
    }

    void insert(HookedObject entry, Object object) {
        releaseCollected();
        if (find(object) == null) {
            if ((taken + 1) * 3 > entries.length * 2) {
                rebuild();
            }
            if (taken == 0) {
                OCCUPIED.add(this);
                Sweeper.start();
            }
            taken++;
            entries = place(entries, entry, object);
        }
    }

    ObjectUsage usageOf(StandingHook hook, Object object) {
        ObjectUsage usage = usages.get(hook.members);
        if (usage == null) {
            usage = new ObjectUsage(Guards.neededFor(hook.members, object));
            usages.put(hook.members, usage);
        }
        return usage;
    }

    private @Nullable HookedObject find(Object object) {
        @Nullable HookedObject[] table = entries;
        int at = firstIndex(table, object);
        HookedObject entry = table[at];
        while (entry != null && !entry.refersTo(object)) {
            at = (at + 1) & (table.length - 1);
            entry = table[at];
        }
        return entry;
    }

    private static int firstIndex(@Nullable HookedObject[] table, Object object) {
        return table.length == SMALL ? 0 : System.identityHashCode(object) & (table.length - 1);
    }

    private static @Nullable HookedObject[] place(@Nullable HookedObject[] table, HookedObject entry, Object object) {
        int at = firstIndex(table, object);
        while (table[at] != null) {
            at = (at + 1) & (table.length - 1);
        }
        table[at] = entry;
        return table;
    }

    private void releaseCollected() {
        while (collected.poll() instanceof HookedObject dead) {
            dead.held = null;
            vacated++;
        }
    }

    /** Keeps the objects that have hooks, with room for as many again, and counts their hooks afresh. */
    private void rebuild() {
        List<HookedObject> kept = new ArrayList<>();
        Map<MemberSet, int[]> counts = new HashMap<>();
        for (HookedObject entry : entries) {
            List<StandingHook> hooks = entry == null ? List.of() : entry.hooks().all();
            for (StandingHook hook : hooks) {
                counts.computeIfAbsent(hook.members, members -> new int[1])[0]++;
            }
            if (entry != null && !hooks.isEmpty()) {
                kept.add(entry);
            }
        }
        @Nullable HookedObject[] table = new HookedObject[Math.max(SMALL, Integer.highestOneBit(kept.size() * 5))];
        for (HookedObject entry : kept) {
            Object object = entry.get();
            if (object != null) {
                place(table, entry, object);
            }
        }
        entries = table;
        taken = kept.size();
        vacated = 0;
        usages.forEach((members, usage) -> usage.hooks = counts.getOrDefault(members, new int[1])[0]);
    }
}
