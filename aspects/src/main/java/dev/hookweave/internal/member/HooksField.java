package dev.hookweave.internal.member;

import dev.hookweave.internal.link.HookedCall;
import dev.hookweave.internal.link.Names;
import dev.hookweave.internal.link.Weaving;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** BodyHandle to the volatile field in which the instances of a class keep their hooks. */
public final class HooksField {
    private static final MethodType GETTER = MethodType.methodType(Object.class, Object.class);
    private static final MethodType SETTER = MethodType.methodType(void.class, Object.class, Object.class);
    private static final HooksField NONE = new HooksField(null, null);
    private static final ClassValue<HooksField> ALL = new ClassValue<>() {
        @Override
        protected HooksField computeValue(Class<?> type) {
            HooksField inherited = type.getSuperclass() == null ? NONE : of(type.getSuperclass());
            return inherited.exists() || !Weaving.get().outcome(type).hasSlot() ? inherited : declaredBy(type);
        }
    };

    private final @Nullable MethodHandle getter;
    private final @Nullable MethodHandle setter;

    private HooksField(@Nullable MethodHandle getter, @Nullable MethodHandle setter) {
        this.getter = getter;
        this.setter = setter;
    }

    public static HooksField of(Class<?> type) {
        return ALL.get(type);
    }

    /** Reads the slot of any instance of the type, as {@code (Object)Object}. An interface leaves open where it is. */
    public static MethodHandle reader(Class<?> type) {
        MethodHandle getter = of(type).getter;
        return getter != null ? getter : Lookups.own(MethodHandles.lookup(), "readAny", GETTER);
    }

    public boolean exists() {
        return getter != null;
    }

    @Nullable
    public Object read(Object object) {
        try {
            return getter == null ? null : (Object) getter.invokeExact(object);
        } catch (Throwable e) {
            throw HookedCall.rethrow(e);
        }
    }

    public void write(Object object, @Nullable Object hooks) {
        try {
            if (setter != null) {
                setter.invokeExact(object, hooks);
            }
        } catch (Throwable e) {
            throw HookedCall.rethrow(e);
        }
    }

    @SuppressWarnings("unused") // Called through a method handle.
    private static @Nullable Object readAny(Object object) {
        return of(object.getClass()).read(object);
    }

    private static HooksField declaredBy(Class<?> type) {
        try {
            MethodHandles.Lookup lookup = Lookups.lookupIn(type);
            return new HooksField(
                    lookup.findGetter(type, Names.SLOT, Object.class).asType(GETTER),
                    lookup.findSetter(type, Names.SLOT, Object.class).asType(SETTER));
        } catch (ReflectiveOperationException droppedByAnotherAgent) {
            return NONE;
        }
    }
}
