package dev.hookweave.internal.pointcut.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the names in one expression mean.
 *
 * @param imported the package of the class that holds the expression, with a final dot, or empty
 */
public record NameScope(String expression, String imported, List<Formal> formals) {
    /**
     * A parameter of the advice or named pointcut.
     *
     * @param slot the parameter of the advice that receives the value, or -1 if only its type is tested
     */
    public record Formal(String name, String descriptor, int slot) {}

    public @Nullable Formal formal(String name) {
        for (Formal formal : formals) {
            if (formal.name.equals(name)) {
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
