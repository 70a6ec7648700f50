package dev.hookweave.internal.member;

/** Access for method handles. */
public final class Lookups {
    private Lookups() {}

    /** Throws any exception as it is, checked or not. */
    public static RuntimeException rethrow(Throwable failure) {
        return Lookups.<RuntimeException>throwAs(failure);
    }

    @SuppressWarnings("unchecked")
    private static <X extends Throwable> RuntimeException throwAs(Throwable failure) throws X {
        throw (X) failure;
    }
}
