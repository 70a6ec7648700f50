package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.JoinPointKind;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a use from names alone. Whatever is null may be anything.
 *
 * @param holder the class whose code has it
 * @param owner the class that the instruction names
 * @param name the member's
 */
public record UseOutline(
        JoinPointKind kind,
        @Nullable TypeOutline holder,
        @Nullable TypeOutline owner,
        @Nullable String name) {}
