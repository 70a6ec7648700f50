package dev.hookweave.internal.platform;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.security.ProtectionDomain;
import jdk.internal.access.SharedSecrets;
import jdk.internal.misc.Unsafe;
import jdk.internal.misc.VM;
import org.jspecify.annotations.Nullable;

/** Runs in a class loader of its own, to which alone the JDK's internals are opened. Initialising it provides it. */
final class UnsafeInternals extends Internals {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final long THREAD_ID = UNSAFE.objectFieldOffset(Thread.class, "tid");

    private static final int HIDDEN_CLASS = 0x2;
    private static final int ACCESS_VM_ANNOTATIONS = 0x8;

    static {
        // The JIT inlines no method whose signature names a class that this loader has not been asked for.
        Class<?>[] unused = {Object.class, Thread.class};
        provide(new UnsafeInternals());
    }

    @Override
    public long offsetOf(Class<?> type, String field) {
        try {
            return UNSAFE.objectFieldOffset(type, field);
        } catch (InternalError noSuchField) {
            return -1;
        }
    }

    @Override
    public @Nullable Object read(Object holder, long offset) {
        return UNSAFE.getReferenceVolatile(holder, offset);
    }

    @Override
    public void write(Object holder, long offset, @Nullable Object value) {
        UNSAFE.putReferenceVolatile(holder, offset, value);
    }

    @Override
    public Class<?> define(@Nullable ClassLoader loader, @Nullable ProtectionDomain domain, byte[] bytes) {
        return UNSAFE.defineClass(null, bytes, 0, bytes.length, loader, domain);
    }

    @Override
    public String[] jvmArguments() {
        String[] arguments = VM.getRuntimeArguments();
        return arguments == null ? new String[0] : arguments;
    }

    @Override
    public int redefinitions(Class<?> type) {
        return UNSAFE.getIntVolatile(type, UNSAFE.objectFieldOffset(Class.class, "classRedefinedCount"));
    }

    @Override
    public Class<?> defineWithHints(Class<?> neighbour, byte[] bytes, Object classData) {
        return SharedSecrets.getJavaLangAccess()
                .defineClass(
                        neighbour.getClassLoader(),
                        neighbour,
                        neighbour.getName(),
                        bytes,
                        neighbour.getProtectionDomain(),
                        true,
                        HIDDEN_CLASS | ACCESS_VM_ANNOTATIONS,
                        classData);
    }

    @Override
    public long idOf(Thread thread) {
        return UNSAFE.getLong(thread, THREAD_ID);
    }

    @Override
    public MethodHandles.Lookup trustedLookup() {
        try {
            Field field = MethodHandles.Lookup.class.getDeclaredField("IMPL_LOOKUP");
            return (MethodHandles.Lookup)
                    UNSAFE.getReference(UNSAFE.staticFieldBase(field), UNSAFE.staticFieldOffset(field));
        } catch (NoSuchFieldException e) {
            throw new LinkageError("this JDK has no trusted lookup", e);
        }
    }
}
