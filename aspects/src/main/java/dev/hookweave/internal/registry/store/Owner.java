package dev.hookweave.internal.registry.store;

import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Holding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A group, test or behavior in whose name hooks are made. It refers to them weakly. */
public final class Owner {
    private static final ThreadLocal<@Nullable Owner> AMBIENT = new ThreadLocal<>();

    /** Guarded by the registry's lock. */
    public final Set<StandingHook> kept = Collections.newSetFromMap(new WeakHashMap<>());

    /** The callbacks that may be keeping threads waiting, each of which refers to its own. Guarded by the registry's lock. */
    public final Set<Holding> holding = Collections.newSetFromMap(new WeakHashMap<>(2));

    /** For the hooks that it both owns and keeps. */
    final Ownership alone = new Ownership(this, this);

    private final String description;

    /** Set if it only stands for whichever owner this chooses. */
    private final @Nullable Supplier<@Nullable Owner> choice;

    /** Guarded by the registry's lock. */
    private boolean ended;

    private Owner(String description, @Nullable Supplier<@Nullable Owner> choice) {
        this.description = description;
        this.choice = choice;
    }

    /** The description reads like {@code group "audit"}. */
    public static Owner named(String description) {
        return new Owner(description, null);
    }

    /** An ambient owner that asks, at each registration, who the owner is. */
    public static Owner choosing(Supplier<@Nullable Owner> choice) {
        return new Owner("an owner yet to be chosen", choice);
    }

    /** Sets the owner of the hooks that this thread makes through plain {@code Hooks}, and returns the previous one. */
    public static @Nullable Owner swapAmbient(@Nullable Owner owner) {
        Owner previous = AMBIENT.get();
        AMBIENT.set(owner);
        return previous;
    }

    public static @Nullable Owner ambient() {
        Owner owner = AMBIENT.get();
        while (owner != null && owner.choice != null) {
            owner = owner.choice.get();
        }
        return owner;
    }

    /** Closes its hooks, and refuses those that a thread on which it is ambient goes on to make. */
    public void end() {
        RegistryLock.change(() -> {
            ended = true;
            close();
        });
    }

    /** Needs the registry's lock. */
    public static void requireAmbientNotEnded() {
        Owner owner = AMBIENT.get();
        if (owner != null && owner.ended) {
            throw new HookException("No hook can be registered, because " + owner + " has ended, and nothing would"
                    + " remove it. This thread has outlived the test, as happens after a @Timeout.");
        }
    }

    public void close() {
        RegistryLock.change(() -> {
            Removal.close(new ArrayList<>(kept));
            letGo();
        });
    }

    /** Lets go the threads that its callbacks hold, and leaves its hooks standing. */
    public void letGo() {
        RegistryLock.change(() -> {
            holding.forEach(Holding::letGo);
            holding.clear();
        });
    }

    /** Makes this thread's test, if there is one, let the callback's threads go, whichever group has its hook. */
    public static void holdForAmbient(Holding callback) {
        Owner owner = ambient();
        if (owner != null) {
            RegistryLock.change(() -> {
                if (owner.ended) {
                    callback.letGo();
                } else {
                    owner.holding.add(callback);
                }
            });
        }
    }

    public void removeCallback(Object callback) {
        RegistryLock.change(() -> {
            List<StandingHook> hooks = new ArrayList<>(kept);
            hooks.removeIf(hook -> !hook.hasCallback(callback));
            Removal.close(hooks);
        });
    }

    @Override
    public String toString() {
        return description;
    }
}
