package dev.hookweave.internal.member;

import dev.hookweave.internal.link.Weaving;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** The plumbing that method handles need. */
public final class Lookups {
    private Lookups() {}

    /** Private access to a woven class. */
    public static MethodHandles.Lookup lookupIn(Class<?> type) throws IllegalAccessException {
        Weaving.get().open(type);
        return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    }

    /** A static method of the lookup's own class. */
    public static MethodHandle own(MethodHandles.Lookup lookup, String name, MethodType type) {
        try {
            return lookup.findStatic(lookup.lookupClass(), name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }
}
