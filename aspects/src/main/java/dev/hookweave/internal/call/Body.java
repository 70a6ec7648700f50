package dev.hookweave.internal.call;

import org.jspecify.annotations.Nullable;

/** The original code of a member, as something that takes its arguments in an array. */
public interface Body {
    @Nullable
    Object run(@Nullable Object self, @Nullable Object[] arguments) throws Throwable;
}
