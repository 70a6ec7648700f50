package dev.hookweave.internal.backend.agent.loading;

import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.spi.LoaderWatcher;
import dev.hookweave.internal.spi.Origins;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the calls of the {@link ClassLoaderProbe}, on the thread that defines a class and under its loader's locks. */
public final class Definitions
        implements BiFunction<ClassLoader, @Nullable String, @Nullable Class<?>>,
                Consumer<Class<?>>,
                BiConsumer<ClassLoader, Class<?>> {
    public static volatile @Nullable LoaderWatcher watcher;

    private final PendingClasses pending;
    private final CatchUp catchUp;
    private final ReentrantLoads reentrant = new ReentrantLoads();

    public Definitions(PendingClasses pending, CatchUp catchUp) {
        this.pending = pending;
        this.catchUp = catchUp;
    }

    /** A loader is about to define a class. Returns the class to answer with instead, if there is one. */
    @Override
    public @Nullable Class<?> apply(ClassLoader loader, @Nullable String name) {
        LoaderWatcher watching = watcher;
        if (watching == null && reentrant.isEmpty()) {
            return null;
        }
        try (OwnWork work = OwnWork.begin()) {
            if (watching != null) {
                watching.beforeDefinition(loader);
            }
            return name == null ? null : reentrant.take(loader, name);
        }
    }

    /**
     * The JVM is about to list a class, however it was defined. If a full stack or heap makes this throw, the definition
     * fails as it may at any other step, so there is no class that has not been noted.
     */
    @Override
    public void accept(Class<?> type) {
        try (OwnWork work = OwnWork.begin()) {
            if (!isOwn(type)) {
                PendingClass added = pending.entryFor(type);
                if (added.interest() != null) {
                    catchUp.inBackground();
                }
                pending.add(added); // Last, as the class of a definition that has failed must never be touched.
            }
        }
    }

    /** {@code defineClass} is about to return a class, so nothing may be thrown. */
    @Override
    public void accept(ClassLoader loader, Class<?> type) {
        try {
            boolean mayBeInCallback = OwnWork.isRunning();
            try (OwnWork work = OwnWork.begin()) {
                if (!isOwn(type)) {
                    if (mayBeInCallback) {
                        reentrant.note(loader, type);
                    }
                    LoaderWatcher watching = watcher;
                    if (watching != null && watching.hasWork() && !CatchUp.isInADefinition()) {
                        watching.afterDefinitions();
                    }
                    catchUp.afterDefinition(loader);
                }
            }
        } catch (Throwable fullStackOrHeap) {
            // The class stays pending, and is reached in the background.
        }
    }

    private static boolean isOwn(Class<?> type) {
        return Origins.isHookweave(type.getClassLoader(), type.getName().replace('.', '/'), type.getProtectionDomain());
    }
}
