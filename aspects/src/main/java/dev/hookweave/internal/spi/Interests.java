package dev.hookweave.internal.spi;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The standing interests, held weakly, since hooks die with their class. Reading takes no lock. */
public final class Interests {
    private static final String POINTCUTS = "";
    private static final Map<String, List<WeakReference<Interest>>> BY_TYPE = new ConcurrentHashMap<>();

    /** How many of the standing hooks reach into the JDK. A field, as it is read while the JDK's own classes load. */
    public static volatile int inJdk;

    /** Goes up after the interests have come to need more. Whoever goes by them reads this first. */
    public static volatile long version;

    private static volatile boolean any;

    private Interests() {}

    /** The caller makes sure that no two changes overlap. */
    public static void set(Interest interest, boolean stands) {
        String type = Objects.requireNonNullElse(interest.typeName(), POINTCUTS);
        List<WeakReference<Interest>> next = new ArrayList<>();
        for (Interest other : on(type)) {
            if (other != interest) {
                next.add(new WeakReference<>(other));
            }
        }
        if (stands) {
            next.add(new WeakReference<>(interest));
        }
        if (next.isEmpty()) {
            BY_TYPE.remove(type);
            any = !BY_TYPE.isEmpty();
        } else {
            any = true;
            BY_TYPE.put(type, next);
        }
    }

    public static boolean isEmpty() {
        return !any;
    }

    public static boolean anyOnTypes() {
        return BY_TYPE.size() > (BY_TYPE.containsKey(POINTCUTS) ? 1 : 0);
    }

    public static List<Interest> ofPointcuts() {
        return on(POINTCUTS);
    }

    /** The binary names of the hooked types. */
    public static Set<String> types() {
        Set<String> types = new HashSet<>(BY_TYPE.keySet());
        types.remove(POINTCUTS);
        return types;
    }

    public static List<Interest> on(String typeName) {
        List<WeakReference<Interest>> references = BY_TYPE.get(typeName);
        if (references == null) {
            return List.of();
        }
        List<Interest> interests = new ArrayList<>(references.size());
        for (WeakReference<Interest> reference : references) {
            Interest interest = reference.get();
            if (interest != null) {
                interests.add(interest);
            }
        }
        return interests;
    }
}
