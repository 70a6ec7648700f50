package dev.hookweave.junit;

import dev.hookweave.HookGroup;
import dev.hookweave.internal.registry.Owner;
import java.lang.reflect.Constructor;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** The hooks that end together with one test, one test instance or one test class. */
final class Lifetime {
    private final String name;
    private final Owner owner;
    private final List<HookGroup> groups;

    /** Guarded by this: parallel tests create and drop their instances in the lifetime of their class. */
    private final IdentityHashMap<Object, Lifetime> instances = new IdentityHashMap<>();

    Lifetime(String name) {
        this(name, List.of(new HookGroup(name)));
    }

    private Lifetime(String name, List<HookGroup> groups) {
        this.name = name;
        this.owner = Owner.named("test " + name);
        this.groups = groups;
    }

    HookGroup group() {
        return groups.get(0);
    }

    /** Owns the hooks that this thread makes through plain {@code Hooks}, until it runs the result. */
    Runnable enter() {
        Owner previous = Owner.swapAmbient(owner);
        return () -> Owner.swapAmbient(previous);
    }

    <T extends @Nullable Object> T run(Invocation<T> invocation) throws Throwable {
        Runnable leave = enter();
        try {
            return invocation.proceed();
        } finally {
            leave.run();
        }
    }

    /** Creates a test instance with a lifetime of its own, which ends on {@link #release} or else with this one. */
    <T> T construct(Invocation<T> invocation, ReflectiveInvocationContext<Constructor<T>> call) throws Throwable {
        // The first constructor call would run the static initialiser, whose hooks must outlast the first instance.
        Class<?> type = call.getTargetClass();
        run(() -> Class.forName(type.getName(), true, type.getClassLoader()));

        Lifetime lifetime = new Lifetime(
                name,
                call.getArguments().stream()
                        .filter(HookGroup.class::isInstance)
                        .map(HookGroup.class::cast)
                        .toList());
        try {
            T instance = lifetime.run(invocation);
            synchronized (this) {
                instances.put(instance, lifetime);
            }
            return instance;
        } catch (Throwable failure) {
            lifetime.end();
            throw failure;
        }
    }

    synchronized void release(Object instance) {
        Lifetime lifetime = instances.remove(instance);
        if (lifetime != null) {
            lifetime.end();
        }
    }

    synchronized void end() {
        instances.values().forEach(Lifetime::end);
        instances.clear();
        groups.forEach(HookGroup::close);
        owner.close();
    }
}
