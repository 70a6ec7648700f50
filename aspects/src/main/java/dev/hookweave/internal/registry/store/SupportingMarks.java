package dev.hookweave.internal.registry.store;

import dev.hookweave.internal.hook.Marks;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/** The marks that the callbacks of one registration rely on. They close when the last of those has closed or died. */
@SuppressWarnings("ReferenceEquality") // Marks are compared by identity.
public final class SupportingMarks {
    /** Guarded by the registry's lock, as is the count. */
    private static final Set<Watch> WATCHED = new HashSet<>();

    /** The marks that each hook relies on. Guarded by the registry's lock. */
    private static final Map<StandingHook, SupportingMarks> OF_USER = new WeakHashMap<>();

    private static final ReferenceQueue<SupportingMarks> COLLECTED = new ReferenceQueue<>();

    private final Watch watch;
    private int users;

    private SupportingMarks(List<StandingHook> marks) {
        this.watch = new Watch(this, marks);
    }

    public static SupportingMarks bind(List<StandingHook> marks, List<StandingHook> users) {
        SupportingMarks support = new SupportingMarks(marks);
        synchronized (RegistryLock.LOCK) {
            WATCHED.add(support.watch);
            support.add(users);
        }
        return support;
    }

    /** Lets further hooks rely on these marks, unless they have been closed. */
    public boolean share(List<StandingHook> more) {
        synchronized (RegistryLock.LOCK) {
            if (users > 0) {
                add(more);
            }
            return users > 0;
        }
    }

    private void add(List<StandingHook> more) {
        for (StandingHook user : more) {
            OF_USER.put(user, this);
            users++;
        }
    }

    /** Closes the marks whose hooks have all died. Needs the registry's lock. */
    public static void sweep() {
        while (COLLECTED.poll() instanceof Watch dead) {
            dead.retire();
        }
    }

    /** Lets go of the marks of hooks that have died, and returns whether others are left. Needs the registry's lock. */
    public static boolean anyUsed() {
        return !OF_USER.isEmpty();
    }

    /** Needs the registry's lock. */
    public static void release(StandingHook user) {
        SupportingMarks support = user.marks == Marks.NONE ? null : OF_USER.remove(user);
        if (support != null && --support.users == 0) {
            support.watch.retire();
        }
    }

    /** It holds the marks weakly, as their conditions may refer to the object whose death it waits for. */
    private static final class Watch extends WeakReference<SupportingMarks> {
        private final List<WeakReference<StandingHook>> marks = new ArrayList<>();

        Watch(SupportingMarks support, List<StandingHook> marks) {
            super(support, COLLECTED);
            for (StandingHook mark : marks) {
                this.marks.add(new WeakReference<>(mark));
            }
        }

        void retire() {
            WATCHED.remove(this);
            for (WeakReference<StandingHook> reference : marks) {
                StandingHook mark = reference.get();
                if (mark != null) {
                    mark.close();
                }
            }
        }
    }
}
