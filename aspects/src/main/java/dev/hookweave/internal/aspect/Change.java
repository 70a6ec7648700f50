package dev.hookweave.internal.aspect;

import org.jspecify.annotations.Nullable;

/** The receiver and arguments that an outer advice of the same aspect has proceeded with. */
public final class Change {
    final @Nullable Object self;
    final @Nullable Object[] arguments;

    Change(@Nullable Object self, @Nullable Object[] arguments) {
        this.self = self;
        this.arguments = arguments;
    }
}
