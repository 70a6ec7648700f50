package dev.hookweave.internal.pointcut.model;

import org.jspecify.annotations.Nullable;

/**
 * The place in the code where a join point occurs.
 *
 * @param holder the class that has the code
 * @param method the name of the method, constructor or initialiser that has it
 * @param instruction set for a use
 */
public record JoinPointShadow(
        JoinPointKind kind,
        Class<?> holder,
        String method,
        String descriptor,
        @Nullable Instruction instruction) {
    /**
     * The instruction of a use.
     *
     * @param owner the binary name of the class that it names; for a static method, of the one that declares it
     * @param beforeSuper whether it comes before a constructor's call of {@code super} or {@code this}
     */
    public record Instruction(String owner, String name, String descriptor, boolean isStatic, boolean beforeSuper) {}
}
