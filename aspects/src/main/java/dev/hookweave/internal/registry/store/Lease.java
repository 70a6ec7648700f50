package dev.hookweave.internal.registry.store;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import java.lang.StackWalker.Option;
import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The hooks that one class loader's code registers, on any thread and through any group. They end with the lease, and
 * keep their {@link Owner} until then. It refers to the loader and the hooks weakly.
 */
public final class Lease {
    private static final String CALL_PATH = "dev.hookweave.internal.call.";

    /** An ended lease stays until its loader is collected, because that code can run until then. */
    private static final Map<ClassLoader, Lease> BY_LOADER = Collections.synchronizedMap(new WeakHashMap<>());

    private static volatile boolean anyGranted;

    private final String description;

    // Guarded by the registry's lock.
    private final Set<StandingHook> hooks = Collections.newSetFromMap(new WeakHashMap<>());
    private boolean ended;

    private Lease(String description) {
        this.description = description;
    }

    /** The description reads like {@code the run of Fix.java}. */
    public static Lease grant(ClassLoader loader, String description) {
        Lease lease = new Lease(description);
        BY_LOADER.put(loader, lease);
        anyGranted = true;
        return lease;
    }

    public boolean hasActiveHooks() {
        synchronized (RegistryLock.LOCK) {
            return hooks.stream().anyMatch(StandingHook::isActive);
        }
    }

    /** The handles of its hooks that stand. */
    public Set<Hook> activeHooks() {
        synchronized (RegistryLock.LOCK) {
            return hooks.stream()
                    .filter(StandingHook::isActive)
                    .map(hook -> Objects.requireNonNullElse(hook.handle, hook))
                    .collect(Collectors.toSet());
        }
    }

    /** Closes its hooks, and refuses those that the loader's code goes on to make. */
    public void end() {
        synchronized (RegistryLock.LOCK) {
            ended = true;
            Removal.withdraw(new ArrayList<>(hooks));
        }
    }

    /** The lease of the code that is registering these hooks, or else of one of their callbacks. */
    public static @Nullable Lease of(List<StandingHook> fresh) {
        if (!anyGranted || BY_LOADER.isEmpty()) {
            return null;
        }
        Lease lease = StackWalker.getInstance(Set.of(Option.RETAIN_CLASS_REFERENCE, Option.SHOW_HIDDEN_FRAMES))
                .walk(Lease::nearest);
        for (int at = 0; lease == null && at < fresh.size(); at++) {
            lease = BY_LOADER.get(fresh.get(at).callback().getClass().getClassLoader());
        }
        return lease;
    }

    /** Needs the registry's lock, as does the next. */
    public void requireNotEnded() {
        if (ended) {
            throw new HookException("No hook can be registered, because " + description
                    + " has ended, and nothing would remove it. Keep the file running until its last hook is made.");
        }
    }

    public void take(StandingHook hook) {
        if (!hook.isInternal()) {
            hooks.add(hook);
        }
    }

    /** The search ends at the call path: a method that runs inside a leased {@code around} still makes its own hooks. */
    private static @Nullable Lease nearest(Stream<StackFrame> stack) {
        for (Iterator<StackFrame> frames = stack.iterator(); frames.hasNext(); ) {
            Class<?> type = frames.next().getDeclaringClass();
            Lease lease = BY_LOADER.get(type.getClassLoader());
            if (lease != null || type.getName().startsWith(CALL_PATH)) {
                return lease;
            }
        }
        return null;
    }
}
