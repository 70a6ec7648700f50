package contract;

import java.io.IOException;
import java.util.function.Supplier;

/** The kinds of thing that user code can throw. Kotlin and Groovy throw checked exceptions from anywhere. */
enum Failure {
    UNCHECKED(IllegalStateException::new),
    CHECKED(IOException::new),
    BARE(Throwable::new),
    LINKAGE(NoClassDefFoundError::new),
    STACK(StackOverflowError::new),
    HEAP(OutOfMemoryError::new),
    UNSPEAKABLE(Unspeakable::new);

    /** Describing it fails too. */
    private static final class Unspeakable extends RuntimeException {
        @Override
        public String getMessage() {
            throw new UnsupportedOperationException("no message");
        }
    }

    private final Supplier<Throwable> maker;

    Failure(Supplier<Throwable> maker) {
        this.maker = maker;
    }

    Throwable create() {
        return maker.get();
    }

    /** Throws it whatever the caller declares, and stands where a boolean is wanted. */
    @SuppressWarnings({"unchecked", "DoNotCallSuggester"})
    static <E extends Throwable> boolean raise(Throwable failure) throws E {
        throw (E) failure;
    }
}
