package dev.hookweave.internal.registry.objects;

import dev.hookweave.internal.member.HooksField;
import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.registry.store.HookStore;
import dev.hookweave.internal.registry.store.StandingHook;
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
 * are never removed, but left behind when the table is rebuilt, so a reader cannot miss one. Where the instances have a field
 * for their hooks, nothing is looked up, and the entries stand one after another.
 */
public final class ObjectTable {
    /** A table of this size is searched from its start, as the first identity hash of an object is slow to make. */
    private static final int SMALL = 8;

    private static final int MOST_IN_A_SPARSE_TABLE = 500;

    /** Counting the hooks afresh reads every object, so it waits until no more than these are left. */
    private static final int MOST_TO_RECOUNT = 1_000;

    private static final ClassValue<ObjectTable> ALL = new ClassValue<>() {
        @Override
        protected ObjectTable computeValue(Class<?> type) {
            return new ObjectTable(type);
        }
    };

    private static final Set<ObjectTable> OCCUPIED = Collections.newSetFromMap(new WeakHashMap<>());

    final Class<?> type;

    /** A set of members has its count before a hook on it is added. */
    public final Map<MemberSet, HookCount> counts = new WeakHashMap<>(2);

    private final long field;
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
    private volatile @Nullable HookedObject[] entries = new HookedObject[SMALL];
    private int taken;

    /** How often an entry has lost its object or its last hook. */
    private int vacated;

    /** Whether the counts may still include the hooks of collected objects. */
    private boolean overcounted;

    private ObjectTable(Class<?> type) {
        this.type = type;
        this.field = HooksField.offsetIn(type);
    }

    public static ObjectTable of(Class<?> type) {
        return ALL.get(type);
    }

    /** The hooks of every hooked object. */
    public static List<StandingHook> everywhere() {
        List<StandingHook> all = new ArrayList<>();
        for (ObjectTable table : OCCUPIED) {
            all.addAll(table.hooks());
        }
        return all;
    }

    /** Lets go of the objects that have died or have no hooks. */
    public static void sweep() {
        for (ObjectTable table : new ArrayList<>(OCCUPIED)) {
            table.releaseCollected();
            if (table.vacated * 2 >= table.taken) {
                table.rebuild();
            }
            if (table.overcounted && table.taken <= MOST_TO_RECOUNT) {
                table.recount();
            }
            if (table.taken == 0) {
                OCCUPIED.remove(table);
            }
        }
    }

    public static boolean anyOccupied() {
        return !OCCUPIED.isEmpty();
    }

    /** Whether the instances hold their hooks themselves. */
    public boolean hasField() {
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
    public ObjectHooks hooksOf(Object object) {
        if (hasField()) {
            return readField(object) instanceof ObjectHooks hooks && hooks.belongsTo(object) ? hooks : null;
        }
        HookedObject entry = find(object);
        return entry == null ? null : entry.held;
    }

    /** The object has been {@linkplain #insert inserted}. */
    public void write(Object object, @Nullable ObjectHooks hooks) {
        vacated += hooks == null ? 1 : 0;
        if (hasField()) {
            writeField(object, hooks);
        } else {
            Objects.requireNonNull(find(object)).held = hooks;
        }
    }

    /** The object's entry, or else one that is yet to be inserted. */
    public HookedObject entryOf(Object object) {
        ObjectHooks own = hasField() ? hooksOf(object) : null;
        HookStore known = own != null ? own.hooks.any().store : hasField() ? null : find(object);
        return known instanceof HookedObject entry ? entry : new HookedObject(object, collected);
    }

    /** The object has no hooks. */
    void insert(HookedObject entry, Object object) {
        releaseCollected();
        if (hasField() || find(object) == null) {
            if (taken * slotsForEachOf(taken) >= entries.length) {
                rebuild();
            }
            if (taken == 0) {
                OCCUPIED.add(this);
            }
            entries = place(entries, taken++, entry, object);
        }
    }

    HookCount countOf(MemberSet members) {
        return Objects.requireNonNull(counts.get(members));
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

    private @Nullable HookedObject[] place(
            @Nullable HookedObject[] table, int count, HookedObject entry, Object object) {
        int at = hasField() ? count : firstIndex(table, object);
        while (table[at] != null) {
            at = (at + 1) & (table.length - 1);
        }
        table[at] = entry;
        return table;
    }

    /** Each entry that a search passes is slow, so half of the slots stay empty, and more while that takes little. */
    private int slotsForEachOf(int count) {
        return hasField() ? 1 : count > SMALL / 2 && count <= MOST_IN_A_SPARSE_TABLE ? 8 : 2;
    }

    private void releaseCollected() {
        while (collected.poll() instanceof HookedObject dead) {
            dead.held = null;
            vacated++;
            overcounted = true;
        }
    }

    /** Keeps the objects that have hooks, with room for at least half as many again. */
    private void rebuild() {
        int kept = 0;
        for (HookedObject entry : entries) {
            kept += entry != null && entry.held != null && entry.isAlive() ? 1 : 0;
        }
        int length = kept < SMALL / 2 ? SMALL : Integer.highestOneBit(kept * slotsForEachOf(kept) * 3);
        @Nullable HookedObject[] table = new HookedObject[length];
        int placed = 0;
        for (HookedObject entry : entries) {
            if (entry != null && entry.held != null) {
                Object object = entry.get();
                if (object != null) {
                    place(table, placed++, entry, object);
                }
                overcounted |= object == null;
            }
        }
        entries = table;
        taken = placed;
        vacated = 0;
    }

    private void recount() {
        Map<MemberSet, Integer> found = new HashMap<>();
        for (StandingHook hook : hooks()) {
            found.merge(hook.members, 1, Integer::sum);
        }
        counts.forEach((members, count) -> count.hooks = found.getOrDefault(members, 0));
        overcounted = false;
    }

    private List<StandingHook> hooks() {
        List<StandingHook> all = new ArrayList<>();
        for (HookedObject entry : entries) {
            if (entry != null) {
                all.addAll(entry.hooks().all());
            }
        }
        return all;
    }
}
