package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.select.FutureReach;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The hooks on a type, which that type holds, or on a pointcut, which stay until they are closed. */
final class ClassHooks extends HookStore {
    private static final ClassValue<ClassHooks> OF_TYPE = new ClassValue<>() {
        @Override
        protected ClassHooks computeValue(Class<?> type) {
            return new ClassHooks(type.getName(), null);
        }
    };

    private static final Map<String, ClassHooks> OF_POINTCUT = new HashMap<>();
    private static final Set<ClassHooks> OCCUPIED = Collections.newSetFromMap(new WeakHashMap<>());

    /** Those with a hook on a method that a subtype can inherit from an unrelated type. */
    private static final Set<ClassHooks> INHERITING = Collections.newSetFromMap(new WeakHashMap<>());

    /** What has been done for one hook. */
    private static final class Claim {
        final List<Arming> armings = new ArrayList<>(1);
        int purgeAt = 64;

        @Nullable
        FutureReach reach;
    }

    private final @Nullable String typeName;
    private final @Nullable String pointcut;
    private @Nullable StandingInterest interest;

    private ClassHooks(@Nullable String typeName, @Nullable String pointcut) {
        this.typeName = typeName;
        this.pointcut = pointcut;
    }

    static ClassHooks of(Class<?> type) {
        return OF_TYPE.get(type);
    }

    static ClassHooks of(String pointcut) {
        ClassHooks store = OF_POINTCUT.get(pointcut);
        return store != null ? store : new ClassHooks(null, pointcut);
    }

    static boolean anyStand() {
        return !OCCUPIED.isEmpty();
    }

    /** Every class-wide hook. */
    static List<StandingHook> everywhere() {
        return hooksOf(OCCUPIED);
    }

    /** The hooks that could fire in a method of a class with these supertypes, and that nobody has brought there. */
    static List<StandingHook> around(Set<Class<?>> supertypes) {
        if (OCCUPIED.isEmpty()) {
            return List.of();
        }
        Set<ClassHooks> stores = new HashSet<>(OF_POINTCUT.values());
        stores.addAll(INHERITING);
        for (Class<?> type : supertypes) {
            stores.add(of(type));
        }
        return hooksOf(stores);
    }

    /** Arms a site for a hook that stands here. */
    static void attach(StandingHook hook, Arming arming) {
        if (!hook.closed && hook.claim instanceof Claim claim && !arming.has(hook)) {
            if (claim.armings.size() > claim.purgeAt) {
                claim.armings.removeAll(unloaded(claim.armings));
                claim.purgeAt = claim.armings.size() * 2;
            }
            claim.armings.add(arming);
            arming.addClassHook(hook);
        }
    }

    @Override
    boolean isAlive() {
        return true;
    }

    @Override
    void added(StandingHook hook) {
        Claim claim = new Claim();
        hook.claim = claim;
        OCCUPIED.add(this);
        if (pointcut != null) {
            OF_POINTCUT.put(pointcut, this);
        }
        FutureReach reach = hook.step == Step.SEAL ? null : FutureReach.of(hook.members);
        if (reach != null) {
            interest = interest != null ? interest : new StandingInterest(typeName);
            interest.add(reach, hook.origin);
            claim.reach = reach;
            if (reach.mayBeInherited()) {
                INHERITING.add(this);
            }
            Sweeper.start();
        }
    }

    @Override
    void changed(StandingHook hook) {
        if (hook.claim instanceof Claim claim) {
            for (Arming arming : claim.armings) {
                arming.refresh();
            }
        }
    }

    @Override
    void removed(StandingHook hook) {
        if (hook.claim instanceof Claim claim) {
            for (Arming arming : claim.armings) {
                arming.removeClassHook(hook);
            }
            hook.claim = null;
            if (interest != null && claim.reach != null) {
                interest.remove(claim.reach);
            }
        }
        if (isEmpty()) {
            OCCUPIED.remove(this);
            INHERITING.remove(this);
            OF_POINTCUT.remove(pointcut, this);
        }
    }

    private static Set<Arming> unloaded(List<Arming> armings) {
        Set<Arming> unloaded = new HashSet<>();
        for (Arming arming : armings) {
            if (arming.refersTo(null)) {
                unloaded.add(arming);
            }
        }
        return unloaded;
    }

    private static List<StandingHook> hooksOf(Set<ClassHooks> stores) {
        List<StandingHook> all = new ArrayList<>();
        for (ClassHooks store : stores) {
            all.addAll(store.all());
        }
        return all;
    }

    @Override
    public String toString() {
        return pointcut == null ? "every " + typeName : "all that matches " + pointcut;
    }
}
