package dev.hookweave.internal.platform;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import jdk.internal.access.SharedSecrets;
import jdk.internal.misc.Unsafe;
import jdk.internal.misc.VM;
import jdk.internal.reflect.ConstantPool;
import org.jspecify.annotations.Nullable;

/**
 * Runs in {@link InternalsLoader}, and initialising it provides it. The JVM links each use of an internal when it first
 * runs, so one that has gone throws a {@link LinkageError} there and harms no other.
 */
final class UnsafeInternals extends Internals {
    private static final String WITHOUT_POOLS =
            "the first call that a pointcut is asked about may read a class file, and a hook on uses misses the loaded classes that have none";
    private static final int HIDDEN_CLASS = 0x2;
    private static final int ACCESS_VM_ANNOTATIONS = 0x8;

    private static final boolean REACHES_FIELDS = reachesFields();
    private static final boolean ID_IS_FINAL = Runtime.version().feature() >= FIRST_JDK_WITH_THREAD_ID;
    private static final long THREAD_ID = ID_IS_FINAL ? NONE : find(Thread.class, "tid");

    private volatile boolean lacksHints;

    /** What {@link #reachesFields} tries the operations on. */
    private @Nullable Object probe;

    static {
        // The JIT inlines no method whose signature names a class that this loader has not been asked for.
        Class<?>[] unused = {Object.class, Thread.class};
        if (!ID_IS_FINAL && THREAD_ID == NONE && REACHES_FIELDS) {
            warnOfMissing("Thread.tid", "some hooked calls are slower");
        }
        provide(new UnsafeInternals());
    }

    @Override
    public long offsetOf(Class<?> type, String field) {
        return find(type, field);
    }

    @Override
    public @Nullable Object read(Object holder, long offset) {
        return Unsafe.getUnsafe().getReferenceVolatile(holder, offset);
    }

    @Override
    public void write(Object holder, long offset, @Nullable Object value) {
        Unsafe.getUnsafe().putReferenceVolatile(holder, offset, value);
    }

    @Override
    public int redefinitions(Class<?> type) {
        long offset = find(Class.class, "classRedefinedCount");
        if (offset == NONE) {
            warnOfMissing("Class.classRedefinedCount", "a new hook undoes a hot swap of its class");
            return 0;
        }
        return Unsafe.getUnsafe().getIntVolatile(type, offset);
    }

    @Override
    public boolean isInitialised(Class<?> type) {
        try {
            return !Unsafe.getUnsafe().shouldBeInitialized(type);
        } catch (LinkageError e) {
            warnOfMissing("Unsafe.shouldBeInitialized", "a hook on a static initialiser that has run is not refused");
            return false;
        }
    }

    /** Where there is a final {@code threadId()}, the loader has put it in the place of {@code getId()}. */
    @Override
    @SuppressWarnings("deprecation")
    public long idOf(Thread thread) {
        if (ID_IS_FINAL) {
            return thread.getId();
        }
        return THREAD_ID == NONE ? NONE : Unsafe.getUnsafe().getLong(thread, THREAD_ID);
    }

    @Override
    public @Nullable List<String> utf8Constants(Class<?> type) {
        try {
            ConstantPool pool = SharedSecrets.getJavaLangAccess().getConstantPool(type);
            List<String> texts = new ArrayList<>();
            for (int index = 1; pool != null && index < pool.getSize(); index++) {
                if (tagAt(pool, index) == ConstantPool.Tag.UTF8) {
                    texts.add(pool.getUTF8At(index));
                }
            }
            return texts;
        } catch (LinkageError e) {
            warnOfMissing("ConstantPool", WITHOUT_POOLS);
            return null;
        }
    }

    @Override
    public @Nullable List<String[]> memberReferences(Class<?> type) {
        try {
            ConstantPool pool = SharedSecrets.getJavaLangAccess().getConstantPool(type);
            List<String[]> references = new ArrayList<>();
            for (int index = 1, size = pool == null ? 0 : pool.getSize(); index < size; index++) {
                Object tag = tagAt(pool, index);
                if (tag == ConstantPool.Tag.FIELDREF
                        || tag == ConstantPool.Tag.METHODREF
                        || tag == ConstantPool.Tag.INTERFACEMETHODREF) {
                    references.add(pool.getMemberRefInfoAt(index));
                }
            }
            return references;
        } catch (LinkageError e) {
            warnOfMissing("ConstantPool", WITHOUT_POOLS);
            return null;
        }
    }

    /** Null for a dynamic constant, for whose tag the JDK has no name. No signature here may name an internal. */
    private static @Nullable Object tagAt(Object pool, int index) {
        try {
            return ((ConstantPool) pool).getTagAt(index);
        } catch (IllegalArgumentException dynamicConstant) {
            return null;
        }
    }

    @Override
    protected boolean findsFields() {
        return REACHES_FIELDS;
    }

    /** The supported way is through {@code java.management}, which a program may lack and which is slow to start. */
    @Override
    protected String[] jvmArguments() {
        try {
            String[] arguments = VM.getRuntimeArguments();
            return arguments == null ? new String[0] : arguments;
        } catch (LinkageError e) {
            warnOfMissing("VM.getRuntimeArguments", "a new hook clears a debugger's breakpoints in its class");
            return new String[0];
        }
    }

    @Override
    protected @Nullable Class<?> defineWithHints(Class<?> neighbour, byte[] bytes, Object classData) {
        try {
            return lacksHints
                    ? null
                    : SharedSecrets.getJavaLangAccess()
                            .defineClass(
                                    neighbour.getClassLoader(),
                                    neighbour,
                                    neighbour.getName(),
                                    bytes,
                                    neighbour.getProtectionDomain(),
                                    true,
                                    HIDDEN_CLASS | ACCESS_VM_ANNOTATIONS,
                                    classData);
        } catch (IncompatibleClassChangeError | NoClassDefFoundError e) {
            lacksHints = true;
            warnOfMissing("JavaLangAccess.defineClass", "hot hooked methods are slower");
            return null;
        }
    }

    @Override
    protected MethodHandles.@Nullable Lookup trustedLookup() {
        try {
            Field field = MethodHandles.Lookup.class.getDeclaredField("IMPL_LOOKUP");
            Unsafe unsafe = Unsafe.getUnsafe();
            return (MethodHandles.Lookup)
                    unsafe.getReference(unsafe.staticFieldBase(field), unsafe.staticFieldOffset(field));
        } catch (NoSuchFieldException | LinkageError e) {
            warnOfMissing("Lookup.IMPL_LOOKUP", "methods of java.lang.invoke take only observers");
            return null;
        }
    }

    @Override
    protected MethodHandles.Lookup ownLookup() {
        return MethodHandles.lookup();
    }

    @Override
    protected void setAccessible(AccessibleObject member) {
        member.setAccessible(true);
    }

    private static long find(Class<?> type, String field) {
        try {
            return REACHES_FIELDS ? Unsafe.getUnsafe().objectFieldOffset(type, field) : NONE;
        } catch (InternalError noSuchField) {
            return NONE;
        }
    }

    private static boolean reachesFields() {
        try {
            UnsafeInternals sample = new UnsafeInternals();
            long offset = Unsafe.getUnsafe().objectFieldOffset(UnsafeInternals.class, "probe");
            sample.write(sample, offset, sample);
            return sample.read(sample, offset) == sample.probe;
        } catch (LinkageError | InternalError e) {
            warnOfMissing("Unsafe", WITHOUT_HIDDEN_MEMBERS);
            return false;
        }
    }
}
