package dev.hookweave.internal.tools.trace;

import static java.lang.invoke.MethodType.methodType;

import dev.hookweave.internal.platform.Headroom;
import dev.hookweave.internal.platform.PrivateAccess;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The instance fields that one class declares, read without any code of that class. */
final class ObjectFields implements Runnable {
    record Getter(String name, boolean synthetic, boolean secret, MethodHandle handle) {
        @Nullable
        Object read(Object holder) throws Throwable {
            return (Object) handle.invokeExact(holder);
        }
    }

    private static final long LONGEST_WAIT_NANOS = 500_000_000;

    /** A class of the JDK whose first use comes on a nearly full stack can fail to initialise, and then fails for good. */
    private static final int FRAMES_TO_LIST = 1_000;

    private static final ClassValue<ObjectFields> ALL = new ClassValue<>() {
        @Override
        protected ObjectFields computeValue(Class<?> type) {
            return new ObjectFields(type);
        }
    };

    private final Class<?> type;
    private final AtomicBoolean asked = new AtomicBoolean();
    private volatile boolean listed;
    private volatile @Nullable List<Getter> getters;

    private ObjectFields(Class<?> type) {
        this.type = type;
    }

    /** Null if they are not known, as when the type of one is absent. */
    static @Nullable List<Getter> of(Class<?> type) {
        ObjectFields fields = ALL.get(type);
        if (!fields.listed) {
            Headroom.onStack(FRAMES_TO_LIST);
            fields.list();
        }
        return fields.getters;
    }

    /** The value of a field that {@code declaring} declares, or null if this JDK has no such field. */
    static @Nullable Object read(Object holder, Class<?> declaring, String name) throws Throwable {
        List<Getter> getters = of(declaring);
        for (int i = 0; getters != null && i < getters.size(); i++) {
            if (getters.get(i).name.equals(name)) {
                return getters.get(i).read(holder);
            }
        }
        return null;
    }

    /**
     * Listing the fields loads their types. A class loader of the program's own could wait for a lock there, so it is
     * asked on another thread, for which the caller waits once, and only for a moment.
     */
    private void list() {
        ClassLoader loader = type.getClassLoader();
        if (loader == null || loader.getClass().getName().startsWith("jdk.")) {
            run();
        } else if (asked.compareAndSet(false, true)) {
            TraceThread.await(TraceThread.execute(this), LONGEST_WAIT_NANOS);
        }
    }

    @Override
    public void run() {
        try {
            List<Getter> found = new ArrayList<>();
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    MethodHandle handle = PrivateAccess.in(type)
                            .unreflectGetter(field)
                            .asType(methodType(Object.class, Object.class));
                    found.add(new Getter(
                            field.getName(), field.isSynthetic(), Secrets.isNamedBy(field.getName()), handle));
                }
            }
            getters = List.copyOf(found);
        } catch (IllegalAccessException | RuntimeException | LinkageError unreadable) {
            // The object shows without these fields.
        }
        listed = true;
    }
}
