package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.hook.HookStore;
import dev.hookweave.internal.registry.ClassHooks;
import dev.hookweave.internal.registry.HookedObject;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What hooks are put on: one object, a type, or whatever a pointcut matches. It never calls the object's methods. */
public final class Subject {
    public final Class<?> type;
    public final @Nullable Object object;
    public final @Nullable String pointcut;

    private Subject(Class<?> type, @Nullable Object object, @Nullable String pointcut) {
        this.type = type;
        this.object = object;
        this.pointcut = pointcut;
    }

    public static Subject object(Object object) {
        if (Objects.requireNonNull(object, "the object to hook is null") instanceof Class<?> type) {
            throw new HookException(Refusals.classAsObject(type));
        }
        return new Subject(object.getClass(), object, null);
    }

    public static Subject type(Class<?> type) {
        return new Subject(Objects.requireNonNull(type, "the class to hook is null"), null, null);
    }

    public static Subject pointcut(String pointcut) {
        return new Subject(Object.class, null, pointcut);
    }

    /** Where this subject's hooks are kept. A home that has none is not listed anywhere. Needs the registry's lock. */
    public HookStore home() {
        if (object != null) {
            return HookedObject.of(object);
        }
        return pointcut != null ? ClassHooks.of(pointcut) : ClassHooks.of(type);
    }

    public static String describe(Object object) {
        return object.getClass().getName() + "@" + Integer.toHexString(System.identityHashCode(object));
    }

    @Override
    public String toString() {
        if (object != null) {
            return describe(object);
        }
        return pointcut != null ? pointcut : type.getName();
    }
}
