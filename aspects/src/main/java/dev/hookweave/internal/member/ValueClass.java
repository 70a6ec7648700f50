package dev.hookweave.internal.member;

import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.platform.PrivateAccess;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A Kotlin value class. Most methods take and return the value that it wraps, and generic code gets an instance. */
public final class ValueClass {
    public static final String BOX = "box-impl";
    public static final String UNBOX = "unbox-impl";

    private static final ClassValue<Optional<ValueClass>> ALL = new ClassValue<>() {
        @Override
        protected Optional<ValueClass> computeValue(Class<?> type) {
            Method box = find(type, BOX);
            Method unbox = box == null ? null : find(type, UNBOX);
            return box == null || unbox == null ? Optional.empty() : Optional.of(new ValueClass(box, unbox));
        }
    };

    private final Method box;
    private final Method unbox;

    private ValueClass(Method box, Method unbox) {
        this.box = box;
        this.unbox = unbox;
    }

    /** Null if the type is no value class. */
    public static @Nullable ValueClass of(Class<?> type) {
        try (OwnWork work = OwnWork.begin()) {
            return ALL.get(type).orElse(null);
        }
    }

    /** As {@link #box(Object)}, if the type is a value class. */
    public static @Nullable Object box(Class<?> type, @Nullable Object value) {
        ValueClass valueClass = value == null || type.isInstance(value) ? null : of(type);
        return valueClass == null ? value : valueClass.box(value);
    }

    boolean wrapsAReference() {
        return !unbox.getReturnType().isPrimitive();
    }

    /** The instance for a wrapped value. Null and anything else stay as they are. */
    @Nullable
    Object box(@Nullable Object value) {
        boolean wrapped = Primitives.boxed(unbox.getReturnType()).isInstance(value);
        return wrapped && !box.getReturnType().isInstance(value) ? call(box, null, new Object[] {value}) : value;
    }

    /** The value that an instance wraps. Anything else stays as it is. */
    public @Nullable Object unbox(@Nullable Object value) {
        return box.getReturnType().isInstance(value) ? call(unbox, value, new Object[0]) : value;
    }

    private static @Nullable Object call(Method method, @Nullable Object receiver, @Nullable Object[] arguments) {
        try (OwnWork work = OwnWork.begin()) {
            return method.invoke(receiver, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static @Nullable Method find(Class<?> type, String name) {
        if (KotlinNames.isKotlin(type)) {
            for (Declared member : Declarations.of(type).members) {
                if (member.name.equals(name) && member.reflected() instanceof Method method) {
                    PrivateAccess.open(method);
                    return method;
                }
            }
        }
        return null;
    }
}
