package dev.hookweave.integration.model;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;

/** Tells whether C2 has compiled the code that makes a call. It needs {@code java.lang.invoke} to be open. */
final class Jit {
    /** The JDK's own test for a constant, which is false in the interpreter and under C1. */
    private static final MethodHandle IS_COMPILE_CONSTANT = isCompileConstant();

    private Jit() {}

    /** The second argument is a constant only where C2 has inlined this into the calling code. */
    static Script stamped(Script script, Object constant) {
        try {
            script.fromC2 = (boolean) IS_COMPILE_CONSTANT.invokeExact(constant);
            return script;
        } catch (Throwable e) {
            throw new AssertionError(e);
        }
    }

    private static MethodHandle isCompileConstant() {
        try {
            Method method = Class.forName("java.lang.invoke.MethodHandleImpl")
                    .getDeclaredMethod("isCompileConstant", Object.class);
            method.setAccessible(true);
            return MethodHandles.lookup().unreflect(method);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this JDK cannot tell whether code is compiled", e);
        }
    }
}
