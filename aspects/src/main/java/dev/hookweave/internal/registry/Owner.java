package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.Origin;
import dev.hookweave.internal.select.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A group, test or behavior in whose name hooks are made. It refers to them weakly. */
public final class Owner {
    private static final ThreadLocal<@Nullable Owner> AMBIENT = new ThreadLocal<>();

    /** Guarded by the registry's lock. */
    final Set<StandingHook> kept = Collections.newSetFromMap(new WeakHashMap<>());

    /** For a behavior, where its definition registered its n-th hook. */
    public final Map<Integer, Origin> origins = new ConcurrentHashMap<>();

    private final String description;

    private Owner(String description) {
        this.description = description;
    }

    /** The description reads like {@code group "audit"}. */
    public static Owner named(String description) {
        return new Owner(description);
    }

    /** Sets the owner of the hooks that this thread makes through plain {@code Hooks}, and returns the previous one. */
    public static @Nullable Owner swapAmbient(@Nullable Owner owner) {
        Owner previous = AMBIENT.get();
        AMBIENT.set(owner);
        return previous;
    }

    public static @Nullable Owner ambient() {
        return AMBIENT.get();
    }

    public void close() {
        synchronized (Registry.LOCK) {
            Registry.close(new ArrayList<>(kept));
        }
    }

    public void removeTarget(Subject subject) {
        synchronized (Registry.LOCK) {
            if (!kept.isEmpty()) {
                List<StandingHook> hooks = new ArrayList<>(Registry.storeOf(subject).all());
                hooks.removeIf(hook -> hook.keeper != this);
                Registry.close(hooks);
            }
        }
    }

    public void removeCallback(Object callback) {
        synchronized (Registry.LOCK) {
            List<StandingHook> hooks = new ArrayList<>(kept);
            hooks.removeIf(hook -> hook.callback() != callback);
            Registry.close(hooks);
        }
    }

    @Override
    public String toString() {
        return description;
    }
}
