package dev.hookweave.internal.tools.trace;

import static java.lang.invoke.MethodType.methodType;

import dev.hookweave.internal.platform.PrivateAccess;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import java.util.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Reads the first elements of the JDK's collections and maps, without their locks, and without a method that the program
 * could have overridden or supplied, such as a comparator's. A class that is not listed here shows by its fields.
 */
final class JdkCollections {
    /** The JDK's own iterator over these takes no lock, and calls neither an element nor an overridable method. */
    private static final Set<String> ITERABLE =
            Set.of(("ArrayList ArrayList$SubList LinkedList ArrayDeque PriorityQueue"
                            + " Arrays$ArrayList RegularEnumSet JumboEnumSet HashMap LinkedHashMap TreeMap EnumMap IdentityHashMap"
                            + " HashMap$KeySet HashMap$Values HashMap$EntrySet TreeMap$Values TreeMap$EntrySet"
                            + " LinkedHashMap$LinkedKeySet LinkedHashMap$LinkedValues LinkedHashMap$LinkedEntrySet"
                            + " ImmutableCollections$List12 ImmutableCollections$ListN ImmutableCollections$SubList"
                            + " ImmutableCollections$Set12 ImmutableCollections$SetN ImmutableCollections$Map1"
                            + " ImmutableCollections$MapN Collections$CopiesList Collections$EmptyList Collections$EmptySet"
                            + " Collections$EmptyMap Collections$SingletonList Collections$SingletonSet Collections$SingletonMap"
                            + " concurrent.ConcurrentHashMap concurrent.ConcurrentHashMap$KeySetView"
                            + " concurrent.ConcurrentHashMap$ValuesView concurrent.ConcurrentHashMap$EntrySetView"
                            + " concurrent.ConcurrentSkipListMap concurrent.ConcurrentLinkedQueue"
                            + " concurrent.ConcurrentLinkedDeque concurrent.CopyOnWriteArrayList")
                    .split(" "));

    /** The field that holds what each wrapper stands for, which may be the program's own collection. */
    private static final Map<String, String> WRAPPERS = Map.of(
            "Collections$UnmodifiableCollection", "c",
            "Collections$SynchronizedCollection", "c",
            "Collections$CheckedCollection", "c",
            "Collections$UnmodifiableMap", "m",
            "Collections$SynchronizedMap", "m",
            "Collections$CheckedMap", "m",
            "Properties", "map",
            "concurrent.CopyOnWriteArraySet", "al");

    /** The field that holds the map of whose keys each set consists. */
    private static final Map<String, String> KEY_SETS = Map.of(
            "HashSet", "map",
            "TreeSet", "m",
            "TreeMap$KeySet", "m",
            "Collections$SetFromMap", "m",
            "concurrent.ConcurrentSkipListSet", "m");

    /** The entries whose methods only read their fields. */
    private static final Set<String> ENTRIES = Set.of(
            "HashMap$Node",
            "HashMap$TreeNode",
            "LinkedHashMap$Entry",
            "TreeMap$Entry",
            "KeyValueHolder",
            "AbstractMap$SimpleEntry",
            "AbstractMap$SimpleImmutableEntry",
            "concurrent.ConcurrentHashMap$MapEntry");

    private static final int MOST_WRAPPERS = 32;

    private JdkCollections() {}

    static boolean isPlain(Map.Entry<?, ?> entry) {
        return ENTRIES.contains(shortName(entry.getClass()));
    }

    /** What is inside all the JDK's wrappers, or the value itself if it is none. */
    static Object unwrapped(Object value) throws Throwable {
        Object inner = value;
        for (int level = 0; level < MOST_WRAPPERS; level++) {
            Object next = heldBy(inner, WRAPPERS);
            if (next == null) {
                break;
            }
            inner = next;
        }
        return inner;
    }

    /** At most so many elements of a collection, or entries of a map. Null if they cannot be had safely. */
    static @Nullable List<@Nullable Object> first(Object value, int most) throws Throwable {
        Object keyed = heldBy(value, KEY_SETS);
        if (keyed != null) {
            List<@Nullable Object> entries = first(unwrapped(keyed), most);
            for (int i = 0; entries != null && i < entries.size(); i++) {
                entries.set(i, entries.get(i) instanceof Map.Entry<?, ?> entry ? entry.getKey() : null);
            }
            return entries;
        }
        if (value instanceof Hashtable
                && ObjectFields.read(value, Hashtable.class, "table") instanceof Object[] table) {
            return entriesOf(table, most);
        }
        if (value instanceof Vector
                && ObjectFields.read(value, Vector.class, "elementData") instanceof Object[] elements
                && ObjectFields.read(value, Vector.class, "elementCount") instanceof Integer count) {
            return Arrays.asList(Arrays.copyOf(elements, Math.min(count, most)));
        }
        Class<?> base = nearest(value, ITERABLE);
        if (base == null) {
            return null;
        }
        List<@Nullable Object> found = new ArrayList<>();
        for (Iterator<?> all = iterator(value, base); found.size() < most && all.hasNext(); ) {
            Object next = all.next();
            // Some iterators hand out the same entry each time.
            found.add(value instanceof Map ? new SimpleImmutableEntry<>((Map.Entry<?, ?>) next) : next);
        }
        return found;
    }

    private static Iterator<?> iterator(Object value, Class<?> base) throws Throwable {
        if (value.getClass() == base) {
            return (value instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) value).iterator();
        }
        // A subclass is read as if through super.
        MethodHandles.Lookup lookup = PrivateAccess.in(base);
        if (Map.class.isAssignableFrom(base)) {
            return ((Set<?>) lookup.findSpecial(base, "entrySet", methodType(Set.class), base)
                            .invoke(value))
                    .iterator();
        }
        MethodHandle iterator = List.class.isAssignableFrom(base)
                ? MethodHandles.insertArguments(
                        lookup.findSpecial(base, "listIterator", methodType(ListIterator.class, int.class), base), 1, 0)
                : lookup.findSpecial(base, "iterator", methodType(Iterator.class), base);
        return (Iterator<?>) iterator.invoke(value);
    }

    private static List<@Nullable Object> entriesOf(Object[] buckets, int most) throws Throwable {
        List<@Nullable Object> entries = new ArrayList<>();
        for (int i = buckets.length - 1; i >= 0 && entries.size() < most; i--) {
            for (Object entry = buckets[i]; entry != null && entries.size() < most; ) {
                entries.add(entry);
                entry = ObjectFields.read(entry, entry.getClass(), "next");
            }
        }
        return entries;
    }

    private static @Nullable Object heldBy(Object value, Map<String, String> fields) throws Throwable {
        Class<?> holder = nearest(value, fields.keySet());
        return holder == null ? null : ObjectFields.read(value, holder, fields.getOrDefault(shortName(holder), ""));
    }

    /** The value's class, or the nearest superclass, that is among the given ones. */
    private static @Nullable Class<?> nearest(Object value, Set<String> names) {
        Class<?> type = value instanceof Collection || value instanceof Map ? value.getClass() : null;
        while (type != null && !names.contains(shortName(type))) {
            type = type.getSuperclass();
        }
        return type;
    }

    private static String shortName(Class<?> type) {
        return type.getName().startsWith("java.util.") ? type.getName().substring("java.util.".length()) : "";
    }
}
