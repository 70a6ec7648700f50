package dev.hookweave.internal.platform;

/** Lets an exception pass as it is, where a signature does not declare it. */
public final class Unchecked {
    private Unchecked() {}

    @SuppressWarnings("unchecked")
    public static <X extends Throwable> RuntimeException rethrow(Throwable failure) throws X {
        throw (X) failure;
    }
}
