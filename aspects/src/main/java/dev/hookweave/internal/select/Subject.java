package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declared;
import java.lang.reflect.Modifier;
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

    /** Whether the member is static, and so belongs neither to an object nor to one subclass. */
    boolean isOutOfReach(Declared member) {
        return member.isStatic() && pointcut == null && (object != null || member.owner != type);
    }

    /** Whether it is a method that nobody means, unless it is named and has no namesake. */
    boolean isIncidental(Declared method) {
        return isOutOfReach(method)
                || method.isCompilerGenerated()
                || (method.owner == Object.class && Modifier.isFinal(method.access));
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
