package dev.hookweave.internal.member;

import dev.hookweave.internal.platform.OwnWork;
import java.lang.reflect.GenericSignatureFormatError;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * A Kotlin {@code suspend} function. To the JVM it returns {@code Object}, and its last parameter is the continuation
 * that gets its outcome if it suspends.
 */
public final class SuspendFunction {
    public final Coroutines coroutines;

    /** As the source declares it, erased. It is {@code Object} if the class file does not tell. */
    public final Class<?> resultType;

    /** Set if the result is a value class that the function may return without its box. */
    private final @Nullable ValueClass valueClass;

    private SuspendFunction(Declared method) {
        this.coroutines = Coroutines.seenBy(method.type().lastParameterType());
        this.resultType = method.reflected() instanceof Method reflected ? resultTypeOf(reflected) : Object.class;
        ValueClass declared = ValueClass.of(resultType);
        this.valueClass = declared != null && declared.wrapsAReference() ? declared : null;
    }

    static SuspendFunction of(Declared method) {
        try (OwnWork work = OwnWork.begin()) {
            return new SuspendFunction(method);
        }
    }

    public boolean returnsUnit() {
        return resultType == coroutines.unit.getClass();
    }

    /**
     * A result as the source has it. A function may return a value class without its box if it does not suspend, and
     * one of {@code Unit} may pass on what its last call has returned.
     */
    public @Nullable Object asWritten(@Nullable Object result) {
        return returnsUnit() ? coroutines.unit : valueClass != null ? valueClass.box(result) : result;
    }

    public boolean canReturn(@Nullable Object result) {
        return result == null || resultType.isInstance(asWritten(result));
    }

    /** Whether the caller may expect this result without its box, unless it is resumed with it. */
    public boolean needsResumption(@Nullable Object result) {
        return valueClass != null && resultType.isInstance(result);
    }

    /** The last parameter is a {@code Continuation<? super Result>}. */
    private static Class<?> resultTypeOf(Method method) {
        try {
            Type[] parameters = method.getGenericParameterTypes();
            Type result = parameters[parameters.length - 1] instanceof ParameterizedType continuation
                    ? continuation.getActualTypeArguments()[0]
                    : Object.class;
            if (result instanceof WildcardType wildcard && wildcard.getLowerBounds().length == 1) {
                result = wildcard.getLowerBounds()[0];
            }
            result = result instanceof ParameterizedType generic ? generic.getRawType() : result;
            return result instanceof Class<?> type ? type : Object.class;
        } catch (TypeNotPresentException | MalformedParameterizedTypeException | GenericSignatureFormatError unknown) {
            return Object.class;
        }
    }
}
