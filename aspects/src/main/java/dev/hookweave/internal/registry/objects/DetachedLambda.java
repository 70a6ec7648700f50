package dev.hookweave.internal.registry.objects;

import dev.hookweave.internal.platform.PrivateAccess;
import dev.hookweave.internal.platform.Unchecked;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or method reference, kept without one object that it has captured. Java has no ephemerons, but a lambda is
 * no more than its class and its captured values, and its code cannot see its identity. So it can be made again.
 */
@SuppressWarnings("ReferenceEquality") // Captured values are compared by identity.
public final class DetachedLambda {
    private static final Object TARGET = new Object();

    private static final ClassValue<Optional<LambdaClass>> CLASSES = new ClassValue<>() {
        @Override
        protected Optional<LambdaClass> computeValue(Class<?> type) {
            try {
                boolean isLambda = type.isHidden() && type.getName().contains("$$Lambda");
                return isLambda && type.getDeclaredFields().length > 0
                        ? Optional.of(new LambdaClass(type))
                        : Optional.empty();
            } catch (ReflectiveOperationException
                    | IllegalArgumentException
                    | NoClassDefFoundError madeInAnotherWayOrClosed) {
                return Optional.empty();
            }
        }
    };

    /**
     * Stands for the lambda in the registry, and is never run. It is of the same class, has captured nothing, and is
     * the same object each time that the lambda is registered, so that duplicates can be told.
     */
    final Object blank;

    private final LambdaClass type;
    private final @Nullable Object[] captured;

    private DetachedLambda(LambdaClass type, Object blank, @Nullable Object[] captured) {
        this.type = type;
        this.blank = blank;
        this.captured = captured;
    }

    /** Null unless the callback is a lambda that has captured the target itself. */
    static @Nullable DetachedLambda of(Object callback, Object target) {
        LambdaClass type = classOf(callback);
        if (type == null) {
            return null;
        }
        @Nullable Object[] captured = type.capturedBy(callback);
        @Nullable Object[] without = replacing(captured, target, TARGET);
        return without == captured ? null : new DetachedLambda(type, type.blankFor(callback, captured), without);
    }

    /** What stands for the callback wherever it has been detached, or null if it never has. */
    public static @Nullable Object blankOf(Object callback) {
        LambdaClass type = classOf(callback);
        return type == null ? null : type.blanks.get(callback);
    }

    Object attachedTo(Object target) {
        return type.make(replacing(captured, TARGET, target));
    }

    private static @Nullable LambdaClass classOf(Object callback) {
        return CLASSES.get(callback.getClass()).orElse(null);
    }

    /** The same array if it lacks the value. */
    private static @Nullable Object[] replacing(@Nullable Object[] values, Object old, Object fresh) {
        @Nullable Object[] result = values;
        for (int at = 0; at < values.length; at++) {
            if (values[at] == old) {
                result = result.clone();
                result[at] = fresh;
            }
        }
        return result;
    }

    /** A class that {@code LambdaMetafactory} has made: its constructor takes the fields {@code arg$1} and so on. */
    private static final class LambdaClass {
        /** A lambda's {@code equals} and {@code hashCode} are those of {@code Object}. */
        final Map<Object, Object> blanks = Collections.synchronizedMap(new WeakHashMap<>(2));

        private final Class<?>[] types;
        private final MethodHandle[] getters;
        private final MethodHandle constructor;

        LambdaClass(Class<?> type) throws ReflectiveOperationException {
            MethodHandles.Lookup lookup = PrivateAccess.in(type);
            types = new Class<?>[type.getDeclaredConstructors()[0].getParameterCount()];
            getters = new MethodHandle[types.length];
            for (int at = 0; at < types.length; at++) {
                types[at] = type.getDeclaredField("arg$" + (at + 1)).getType();
                getters[at] =
                        lookup.findGetter(type, "arg$" + (at + 1), types[at]).asType(MethodType.genericMethodType(1));
            }
            constructor = lookup.findConstructor(type, MethodType.methodType(void.class, types))
                    .asType(MethodType.genericMethodType(types.length))
                    .asSpreader(Object[].class, types.length);
        }

        @Nullable
        Object[] capturedBy(Object lambda) {
            @Nullable Object[] captured = new Object[getters.length];
            try {
                for (int at = 0; at < captured.length; at++) {
                    captured[at] = (Object) getters[at].invokeExact(lambda);
                }
            } catch (Throwable fullStackOrHeap) {
                throw Unchecked.rethrow(fullStackOrHeap);
            }
            return captured;
        }

        Object blankFor(Object lambda, @Nullable Object[] captured) {
            @Nullable Object[] nothing = new Object[captured.length];
            for (int at = 0; at < nothing.length; at++) {
                nothing[at] = types[at].isPrimitive() ? captured[at] : null;
            }
            Object blank = make(nothing);
            return Objects.requireNonNullElse(blanks.putIfAbsent(lambda, blank), blank);
        }

        Object make(@Nullable Object[] captured) {
            try {
                return (Object) constructor.invokeExact(captured);
            } catch (Throwable fullStackOrHeap) {
                throw Unchecked.rethrow(fullStackOrHeap);
            }
        }
    }
}
