package dev.hookweave.internal.backend.agent.bytecode;

import dev.hookweave.internal.platform.Internals;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the code that was swapped into one class. Once an agent has changed a class, a JVM before 20 starts each
 * retransformation from the bytes that the class had then, which would undo every swap since.
 */
public final class HotSwap {
    private static final int FIRST_JDK_THAT_KEEPS_SWAPS = 20;

    private byte @Nullable [] accepted;

    /** The bytes of the last swap, which the JVM may have rejected after it showed them. */
    private byte @Nullable [] offered;

    private int redefinitionsBeforeOffer;

    /** Whether the running transformation brings new code, as opposed to being a retransformation. */
    public static boolean isUnderWay() {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (frame.isNativeMethod()) {
                return !frame.getMethodName().startsWith("retransform");
            }
        }
        return true;
    }

    static boolean isUndoneByTheJvm() {
        return Runtime.version().feature() < FIRST_JDK_THAT_KEEPS_SWAPS;
    }

    synchronized void offer(Class<?> type, byte[] bytes) {
        settle(type);
        offered = bytes.clone();
        redefinitionsBeforeOffer = redefinitions(type);
    }

    /** The bytes that a retransformation is to start from. */
    synchronized byte[] latest(Class<?> type, byte[] fromTheJvm) {
        settle(type);
        return accepted != null ? accepted : fromTheJvm;
    }

    private void settle(Class<?> type) {
        if (offered != null && redefinitions(type) != redefinitionsBeforeOffer) {
            accepted = offered;
        }
        offered = null;
    }

    /** The JVM counts a redefinition for the class and for all its subclasses. */
    private static int redefinitions(Class<?> type) {
        Class<?> parent = type.isInterface() ? Object.class : type.getSuperclass();
        return Internals.get().redefinitions(type)
                - (parent == null ? 0 : Internals.get().redefinitions(parent));
    }
}
