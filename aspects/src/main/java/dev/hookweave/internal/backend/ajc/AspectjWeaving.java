package dev.hookweave.internal.backend.ajc;

import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.WeaveInfo;
import dev.hookweave.internal.spi.Weaving;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The way of making methods hookable that needs no agent: AspectJ's weaver has put a test in every method of some
 * classes, so a guard is only a switch. It starts at the first use of the API, and only if the agent has not.
 */
public final class AspectjWeaving extends Weaving {
    /** The woven classes whose initialisation has begun. No code of any other can be running. */
    private static final Set<Class<?>> RUN = Collections.newSetFromMap(new WeakHashMap<>());

    private AspectjWeaving() {}

    /**
     * Starts this way if no other has started and the aspect is in use, and returns whether hooks can fire by now.
     *
     * @param hooked the type that the user is about to hook, which may be in a loader that is not known otherwise
     */
    public static boolean startIfNeeded(Class<?> hooked) {
        if (!isInstalled() && (anyHasRun() || WovenType.isMarked(hooked) || Presence.isInUse())) {
            install(new AspectjWeaving());
        }
        return isInstalled();
    }

    public static boolean isStarted() {
        return isInstalled() && !get().isAgent();
    }

    /** Lists a class before it looks at the standing hooks, so that a hook that it does not see will see it. */
    public static void initialising(Class<?> type) {
        synchronized (RUN) {
            RUN.add(type);
        }
    }

    public static boolean hasRun(Class<?> type) {
        synchronized (RUN) {
            return RUN.contains(type);
        }
    }

    private static boolean anyHasRun() {
        synchronized (RUN) {
            return !RUN.isEmpty();
        }
    }

    @Override
    public boolean isAgent() {
        return false;
    }

    @Override
    public Outcome outcome(Class<?> type) {
        return WovenType.of(type).outcome;
    }

    @Override
    public WeaveInfo weaveInfo(Class<?> type) {
        WovenType woven = WovenType.of(type);
        if (woven.outcome.isOrdinary()) {
            woven.noteUnadvised(type);
        }
        return woven;
    }

    /** Only an agent can list the classes that are not woven, and AspectJ's does so if it runs. */
    @Override
    public Class<?>[] loadedClasses() {
        Set<Class<?>> loaded = new HashSet<>(List.of(Presence.loadedClasses()));
        synchronized (RUN) {
            loaded.addAll(RUN);
        }
        return loaded.toArray(new Class<?>[0]);
    }

    @Override
    public @Nullable Class<?> sample(String name) {
        if (!name.endsWith(".")) {
            return ClassPath.load(name);
        }
        for (Class<?> type : loadedClasses()) {
            if (type.getName().startsWith(name) && outcome(type).isOrdinary()) {
                return type;
            }
        }
        return ClassPath.preferablyWovenIn(name);
    }

    @Override
    public void guard(Map<Class<?>, Set<String>> keys) {
        for (Class<?> type : keys.keySet()) {
            WovenType.of(type).setGuarded(true);
        }
    }

    @Override
    public boolean forget(Class<?> type) {
        WovenType.of(type).setGuarded(false);
        return false;
    }
}
