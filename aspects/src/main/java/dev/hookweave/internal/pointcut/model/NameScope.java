package dev.hookweave.internal.pointcut.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the names in one expression mean.
 *
 * @param imported the package of the class that holds the expression, with a final dot, or empty
 * @param compiled the expression as ajc has resolved it, which then counts in place of the text; or null
 */
@SuppressWarnings("ArrayRecordComponent")
public record NameScope(String expression, String imported, List<Formal> formals, byte @Nullable [] compiled) {
    public NameScope(String expression, String imported, List<Formal> formals) {
        this(expression, imported, formals, null);
    }

    /**
     * A parameter of the advice or named pointcut. One that cannot be bound has an empty name.
     *
     * @param slot the parameter of the advice that receives the value, or -1 if only its type is tested
     */
    public record Formal(String name, String descriptor, int slot) {}

    public @Nullable Formal formal(String name) {
        for (Formal formal : formals) {
            if (!name.isEmpty() && formal.name.equals(name)) {
                return formal;
            }
        }
        return null;
    }

    /** Says what is wrong, and points at the place. */
    public IllegalArgumentException fault(int position, String what) {
        int at = Math.max(position, 0);
        return new IllegalArgumentException(
                "at position " + at + ", " + what + "\n    " + expression + "\n    " + " ".repeat(at) + "^");
    }
}
