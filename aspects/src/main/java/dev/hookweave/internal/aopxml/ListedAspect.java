package dev.hookweave.internal.aopxml;

import dev.hookweave.internal.advice.LazyAspect;
import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.pointcut.Territory;
import dev.hookweave.internal.pointcut.TypeOutline;
import dev.hookweave.internal.request.AspectRequest;
import dev.hookweave.internal.spi.Caller;
import org.jspecify.annotations.Nullable;

/**
 * One aspect's class, which has one hook however many class loaders list it. The hook reaches a class if the files of
 * that class's own loader say so.
 */
final class ListedAspect implements Territory {
    private static final ClassValue<ListedAspect> ALL = new ClassValue<>() {
        @Override
        protected ListedAspect computeValue(Class<?> type) {
            return new ListedAspect(type);
        }
    };

    private final LazyAspect aspect;
    private final String name;

    /** It stays set when the hook is closed, so that a later loader does not bring the aspect back. */
    private volatile boolean attached;

    private ListedAspect(Class<?> type) {
        this.aspect = new LazyAspect(type, new SoleInstance(type));
        this.name = TypePatterns.dotted(type.getName());
    }

    /** Threads that race here do not wait, as each may hold a lock of a loader. The registry takes their hooks for one. */
    static void attach(Class<?> type, String file) {
        ListedAspect listed = ALL.get(type);
        if (!listed.attached) {
            AspectRequest.listed(listed.aspect, listed, file);
            listed.attached = true;
        }
    }

    @Override
    public boolean mayHold(TypeOutline type) {
        ClassLoader loader = type.loader();
        if (loader == null) {
            return true;
        }
        Listing listing = listingIn(loader);
        try {
            return listing != null
                    && listing.mayMean(aspect.type)
                    && !isWovenAlready(type)
                    && (ClassFiles.isUnsafeToAsk(loader) || covers(loader, listing, type.name(), type.classFile()));
        } catch (IllegalStateException unreadable) {
            return true;
        }
    }

    @Override
    public boolean holds(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        Listing listing = loader == null ? null : listingIn(loader);
        return loader != null
                && listing != null
                && listing.resolve(loader) == aspect.type
                && covers(loader, listing, type.getName(), null);
    }

    /** Whether ajc has put this aspect's advice into the class, where it would otherwise run twice. */
    private boolean isWovenAlready(TypeOutline type) {
        return type instanceof Caller code && aspect.isWovenInto(code);
    }

    private @Nullable Listing listingIn(ClassLoader loader) {
        Configuration configuration = Configuration.of(loader);
        return configuration == null ? null : configuration.listingOf(name);
    }

    private static boolean covers(ClassLoader loader, Listing listing, String name, byte @Nullable [] classFile) {
        Configuration configuration = Configuration.of(loader);
        return configuration != null
                && configuration.covers(loader, name, classFile)
                && listing.hasInScope(loader, name, classFile);
    }
}
