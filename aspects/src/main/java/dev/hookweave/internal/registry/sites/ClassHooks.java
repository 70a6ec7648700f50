package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.registry.store.HookSet;
import dev.hookweave.internal.registry.store.HookStore;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.select.FutureReach;
import dev.hookweave.internal.select.MemberSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The hooks on a type, which that type holds, or on a pointcut, which stay until they are closed or their holder dies. */
public final class ClassHooks implements HookStore {
    private static final ClassValue<ClassHooks> OF_TYPE = new ClassValue<>() {
        @Override
        protected ClassHooks computeValue(Class<?> type) {
            return new ClassHooks(type.getName(), null, Map.of());
        }
    };

    /** The occupied stores of pointcuts, by the class that holds them. */
    private static final ClassValue<Map<String, ClassHooks>> HELD = new ClassValue<>() {
        @Override
        protected Map<String, ClassHooks> computeValue(Class<?> holder) {
            return new HashMap<>();
        }
    };

    private static final Set<ClassHooks> OF_POINTCUTS = Collections.newSetFromMap(new WeakHashMap<>());
    private static final Set<ClassHooks> OCCUPIED = Collections.newSetFromMap(new WeakHashMap<>());

    /** Those with a hook on a method that a subtype can inherit from an unrelated type. */
    private static final Set<ClassHooks> INHERITING = Collections.newSetFromMap(new WeakHashMap<>());

    /** What has been done for one hook. */
    private static final class Attachment {
        final List<AttachedHooks> sites = new ArrayList<>(1);
        int purgeAt = 64;

        @Nullable
        FutureReach reach;
    }

    private final @Nullable String typeName;
    private final @Nullable String pointcut;
    private final Map<String, ClassHooks> held;
    private final Map<StandingHook, Attachment> attachments = new HashMap<>(2);
    private HookSet hooks = HookSet.of(List.of());
    private @Nullable StandingInterest interest;

    private ClassHooks(@Nullable String typeName, @Nullable String pointcut, Map<String, ClassHooks> held) {
        this.held = held;
        this.typeName = typeName;
        this.pointcut = pointcut;
    }

    public static ClassHooks of(Class<?> type) {
        return OF_TYPE.get(type);
    }

    public static ClassHooks of(String pointcut, @Nullable Class<?> holder) {
        Map<String, ClassHooks> held = HELD.get(holder != null ? holder : ClassHooks.class);
        ClassHooks store = held.get(pointcut);
        return store != null ? store : new ClassHooks(null, pointcut, held);
    }

    /** Every class-wide hook. */
    public static List<StandingHook> everywhere() {
        return hooksOf(OCCUPIED);
    }

    /** The hooks that could fire in a method of a class with these supertypes, and that nobody has brought there. */
    static List<StandingHook> around(Set<Class<?>> supertypes) {
        if (OCCUPIED.isEmpty()) {
            return List.of();
        }
        Set<ClassHooks> stores = new HashSet<>(OF_POINTCUTS);
        stores.addAll(INHERITING);
        for (Class<?> type : supertypes) {
            stores.add(of(type));
        }
        return hooksOf(stores);
    }

    /** Arms a site for a hook that stands here. */
    static void attach(StandingHook hook, AttachedHooks site) {
        Attachment attachment = hook.store instanceof ClassHooks store ? store.attachments.get(hook) : null;
        if (!hook.closed && attachment != null && !site.has(hook)) {
            if (attachment.sites.size() > attachment.purgeAt) {
                attachment.sites.removeAll(unloaded(attachment.sites));
                attachment.purgeAt = attachment.sites.size() * 2;
            }
            attachment.sites.add(site);
            site.addClassHook(hook);
        }
    }

    @Override
    public HookSet hooks() {
        return hooks;
    }

    @Override
    public boolean isOfAnObject() {
        return false;
    }

    @Override
    public boolean isAlive() {
        return true;
    }

    @Override
    public void add(StandingHook hook) {
        Attachment attachment = new Attachment();
        hooks = hooks.with(hook);
        attachments.put(hook, attachment);
        OCCUPIED.add(this);
        if (pointcut != null) {
            held.put(pointcut, this);
            OF_POINTCUTS.add(this);
        }
        FutureReach reach = hook.step == Step.SEAL ? null : FutureReach.of(hook.members);
        if (reach != null) {
            interest = interest != null ? interest : new StandingInterest(typeName);
            interest.add(reach, hook.origin);
            attachment.reach = reach;
            if (reach.mayBeInherited()) {
                INHERITING.add(this);
            }
        }
    }

    @Override
    public void update(StandingHook hook, MemberSet members) {
        hook.members = members;
        Attachment attachment = attachments.get(hook);
        if (attachment != null) {
            for (AttachedHooks site : attachment.sites) {
                site.refresh();
            }
        }
    }

    @Override
    public void remove(StandingHook hook) {
        hooks = Objects.requireNonNullElse(hooks.without(hook), hooks);
        Attachment attachment = attachments.get(hook);
        if (attachment != null) {
            for (AttachedHooks site : attachment.sites) {
                site.removeClassHook(hook);
            }
            attachments.remove(hook);
            if (interest != null && attachment.reach != null) {
                interest.remove(attachment.reach);
            }
        }
        if (hook.step == Step.SEAL) {
            Seals.remove(hook);
        }
        if (hooks.isEmpty()) {
            OCCUPIED.remove(this);
            INHERITING.remove(this);
            if (OF_POINTCUTS.remove(this)) {
                held.remove(pointcut, this);
            }
        }
    }

    private static Set<AttachedHooks> unloaded(List<AttachedHooks> sites) {
        Set<AttachedHooks> unloaded = new HashSet<>();
        for (AttachedHooks site : sites) {
            if (site.refersTo(null)) {
                unloaded.add(site);
            }
        }
        return unloaded;
    }

    private static List<StandingHook> hooksOf(Set<ClassHooks> stores) {
        List<StandingHook> all = new ArrayList<>();
        for (ClassHooks store : stores) {
            all.addAll(store.hooks.all());
        }
        return all;
    }

    @Override
    public String toString() {
        return pointcut == null ? "every " + typeName : "all that matches " + pointcut;
    }
}
