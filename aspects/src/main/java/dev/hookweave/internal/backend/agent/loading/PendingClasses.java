package dev.hookweave.internal.backend.agent.loading;

import dev.hookweave.internal.backend.agent.loading.PendingClass.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The classes that may lack a standing hook. Every class is pending from its definition until it is known to lack none,
 * which for nearly all is when {@code defineClass} returns. Nothing is remembered of a class that the transformer did not
 * finish, so whatever the cause, it counts as unseen.
 *
 * <p>Class loaders call this under their own locks, so nothing under its lock loads a class or waits.
 */
public final class PendingClasses {
    private static final int LOOKS_AFTER_A_TRANSFORMATION = 10;

    /** By the loader's unnamed module and the binary name, until the class is defined. */
    private final Map<Module, Map<String, Visit>> visits = new WeakHashMap<>();

    private final List<PendingClass> pending = new ArrayList<>();

    /** The boot loader reports no definition, so its new classes are found by comparing lists. It unloads none. */
    private final Set<Class<?>> ofBootLoader = new HashSet<>();

    /** The highest version of the interests whose registration has ended. Written under the lock. */
    private volatile long promised;

    private volatile boolean open;

    private volatile int looksAtBootLoader;

    /** Comes before definitions are reported, and loads what reporting them needs. */
    public void open() {
        var unused = entryFor(Object.class).interest();
        open = true;
    }

    public boolean isOpen() {
        return open;
    }

    /** Notes that the transformer has woven a loading class for the interests of this version. */
    public void visited(@Nullable ClassLoader loader, String internalName, long version, boolean inherits) {
        if (open) {
            Visit visit = new Visit(version, inherits);
            synchronized (this) {
                visitsIn(loader).put(internalName.replace('/', '.'), visit);
            }
        }
    }

    /** Notes that transformers are running, inside which the boot loader may load classes for a while. */
    public void transformersRun() {
        looksAtBootLoader = LOOKS_AFTER_A_TRANSFORMATION;
    }

    /** Counts a look if one is due. A lost update costs one look more or less. */
    @SuppressWarnings("NonAtomicVolatileUpdate")
    boolean takeLookAtBootLoader() {
        return looksAtBootLoader > 0 && looksAtBootLoader-- > 0;
    }

    PendingClass entryFor(Class<?> type) {
        Visit visit;
        synchronized (this) {
            visit = visitsIn(type.getClassLoader()).remove(type.getName());
        }
        return new PendingClass(type, visit != null ? visit : Visit.NONE);
    }

    /** Adds a class that this thread is defining. Those that it defined before are listed by now. */
    void add(PendingClass entry) {
        var unused = ofThisThread();
        synchronized (this) {
            pending.add(entry);
        }
    }

    synchronized void remove(PendingClass entry) {
        pending.remove(entry);
    }

    /** Notes that a registration is about to return, from when its hooks are owed to every class. */
    synchronized void promise(long version) {
        if (promised == 0) {
            PendingClass.markLate(pending, false); // They began to load before the transformer kept a record.
        }
        promised = Math.max(promised, version);
    }

    /** Whether a registration that the transformer did not know of has returned. */
    boolean isOwed(PendingClass entry) {
        return entry.visit.version() < promised;
    }

    boolean anyNeeded() {
        for (PendingClass entry : all()) {
            if (entry.interest() != null) {
                return true;
            }
        }
        return false;
    }

    synchronized List<PendingClass> all() {
        return pending.isEmpty() ? List.of() : new ArrayList<>(pending);
    }

    /**
     * The classes that this thread has defined and that a hook may still need. The others are dropped: the JVM lists
     * them, so a later registration finds them by itself.
     */
    List<PendingClass> ofThisThread() {
        List<PendingClass> needed = new ArrayList<>(0);
        for (PendingClass entry : all()) {
            if (entry.isOfThisThread() && entry.interest() != null) {
                needed.add(entry);
            } else if (entry.isOfThisThread() || entry.refersTo(null)) {
                remove(entry);
            }
        }
        return needed;
    }

    /** Adds the boot loader's classes that are new in this list. The first list only sets the starting point. */
    void addFromBootLoader(Class<?>[] listed) {
        List<Class<?>> fresh = new ArrayList<>();
        synchronized (this) {
            boolean first = ofBootLoader.isEmpty();
            for (Class<?> type : listed) {
                if (type.getClassLoader() == null
                        && !type.isArray()
                        && !type.isHidden()
                        && ofBootLoader.add(type)
                        && !first) {
                    fresh.add(type);
                }
            }
        }
        for (Class<?> type : fresh) {
            PendingClass entry = entryFor(type);
            if (entry.interest() != null) {
                synchronized (this) {
                    pending.add(entry);
                }
            }
        }
    }

    private Map<String, Visit> visitsIn(@Nullable ClassLoader loader) {
        Module key = loader == null ? Object.class.getModule() : loader.getUnnamedModule();
        Map<String, Visit> known = visits.get(key);
        if (known == null) {
            known = new HashMap<>();
            visits.put(key, known);
        }
        return known;
    }
}
