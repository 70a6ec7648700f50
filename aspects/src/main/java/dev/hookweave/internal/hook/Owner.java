package dev.hookweave.internal.hook;

import dev.hookweave.internal.registry.Registry;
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
    public final Set<Registration> kept = Collections.newSetFromMap(new WeakHashMap<>());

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
                List<Registration> bindings = new ArrayList<>(List.of(subject.home().bindings()));
                bindings.removeIf(binding -> binding.keeper != this);
                Registry.close(bindings);
            }
        }
    }

    public void removeCallback(Object callback) {
        synchronized (Registry.LOCK) {
            List<Registration> bindings = new ArrayList<>(kept);
            bindings.removeIf(binding -> !binding.runs(callback));
            Registry.close(bindings);
        }
    }

    @Override
    public String toString() {
        return description;
    }
}
