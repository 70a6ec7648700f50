package dev.hookweave.junit;

import dev.hookweave.HookException;
import dev.hookweave.HookGroup;
import dev.hookweave.internal.registry.store.Owner;
import java.lang.StackWalker.StackFrame;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext.Store;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;

/**
 * The hooks that end together with one test, one test instance or one container. JUnit closes it at the latest with the
 * store that holds it.
 */
@SuppressWarnings("deprecation") // Before 5.13, a store closes nothing but a CloseableResource.
final class Lifetime implements AutoCloseable, Store.CloseableResource {
    final Owner owner;

    private final List<HookGroup> groups;

    /** Guarded by this: parallel tests create and drop their instances in the lifetime of their class. */
    private final IdentityHashMap<Object, Lifetime> parts = new IdentityHashMap<>();

    /** Guarded by this. Gives up the thread that JUnit runs the test or container on. */
    private @Nullable Runnable leave;

    private volatile boolean ended;

    Lifetime(String name) {
        this(name, List.of(new HookGroup(name)));
    }

    Lifetime(String name, List<HookGroup> groups) {
        this.owner = Owner.named("test " + name);
        this.groups = groups;
    }

    HookGroup group() {
        return groups.get(0);
    }

    boolean hasEnded() {
        return ended;
    }

    /** Owns the hooks that this thread makes through plain {@code Hooks} from now until the end. */
    synchronized void enter() {
        if (leave == null) {
            Owner previous = Owner.swapAmbient(owner);
            leave = () -> Owner.swapAmbient(previous);
        }
    }

    /** From now until the end, lets the stack decide who owns each hook that this thread makes. */
    synchronized void enter(Function<List<StackFrame>, @Nullable Lifetime> choice) {
        if (leave == null) {
            leave = new StackRule(choice)::withdraw;
        }
    }

    /** Owns the hooks that the invocation makes through plain {@code Hooks}. */
    <T extends @Nullable Object> T run(Invocation<T> invocation) throws Throwable {
        Owner previous = Owner.swapAmbient(owner);
        try {
            return invocation.proceed();
        } catch (HookException | ExceptionInInitializerError e) {
            throw AgentCheck.explain(e);
        } finally {
            Owner.swapAmbient(previous);
            if (ended) {
                close(); // It outlived its timeout, and may have been adding a hook just as the test ended.
            }
        }
    }

    /** Makes another lifetime end with this one, unless its key is {@linkplain #release released} earlier. */
    synchronized void include(Object key, Lifetime part) {
        parts.put(key, part);
    }

    synchronized void release(Object key) {
        Lifetime part = parts.remove(key);
        if (part != null) {
            part.close();
        }
    }

    @Override
    public synchronized void close() {
        ended = true;
        if (leave != null) {
            leave.run();
            leave = null;
        }
        parts.values().forEach(Lifetime::close);
        parts.clear();
        owner.end();
        groups.forEach(HookGroup::close);
    }
}
