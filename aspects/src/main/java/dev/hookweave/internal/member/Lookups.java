package dev.hookweave.internal.member;

import dev.hookweave.internal.platform.PrivateAccess;
import java.lang.invoke.MethodHandles;

/** Access for method handles. */
public final class Lookups {
    private Lookups() {}

    /** Private access to a hooked class. */
    public static MethodHandles.Lookup in(Class<?> type) throws IllegalAccessException {
        return PrivateAccess.in(type);
    }

    /** Throws any exception as it is, checked or not. */
    public static RuntimeException rethrow(Throwable failure) {
        return Lookups.<RuntimeException>throwAs(failure);
    }

    @SuppressWarnings("unchecked")
    private static <X extends Throwable> RuntimeException throwAs(Throwable failure) throws X {
        throw (X) failure;
    }
}
