package dev.hookweave.internal.platform;

import java.lang.instrument.Instrumentation;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Provides {@link Internals} from a class loader of its own. The JDK's packages are exported to that loader alone, so the
 * program's own code cannot use them. Its lock is safe, as it loads only Hookweave's and the JDK's classes.
 */
public final class InternalsLoader extends ClassLoader implements Runnable {
    private static final String INTERNALS = "dev.hookweave.internal.platform.UnsafeInternals";

    private static volatile boolean installed;
    private static volatile @Nullable Thread aside;

    private final Instrumentation instrumentation;

    private InternalsLoader(Instrumentation instrumentation) {
        super(InternalsLoader.class.getClassLoader());
        this.instrumentation = instrumentation;
    }

    /** Installs them on a second core while the agent starts, as nearly every program's main class needs them. */
    public static void installAside(Instrumentation instrumentation) {
        try {
            if (!installed && Runtime.getRuntime().availableProcessors() > 1) {
                Thread thread = Daemons.create("hookweave-start", new InternalsLoader(instrumentation));
                thread.start();
                aside = thread;
            }
        } catch (OutOfMemoryError noFurtherThread) {
            // The first class that needs them installs them.
        }
    }

    /** Comes before the transformer runs, which may wait for this class's lock while it holds a class loader's. */
    public static void awaitAside() {
        Thread thread = aside;
        if (thread != null) {
            Daemons.await(thread, 0);
            aside = null;
        }
    }

    public static void install(Instrumentation instrumentation) {
        if (!installed) {
            new InternalsLoader(instrumentation).installOnce();
        }
    }

    @Override
    public void run() {
        try {
            installOnce();
            var unused = Debugger.IS_ATTACHED;
        } catch (Throwable theFirstUseWillMeetItToo) {
            // It is reported there.
        }
    }

    private void installOnce() {
        synchronized (InternalsLoader.class) {
            if (!Internals.isProvided()) {
                Set<Module> own = Set.of(getUnnamedModule());
                Map<String, Set<Module>> exports = Map.of("jdk.internal.misc", own, "jdk.internal.access", own);
                instrumentation.redefineModule(
                        Object.class.getModule(), Set.of(), exports, Map.of(), Set.of(), Map.of());
                byte[] bytes = AgentJar.read(INTERNALS.replace('.', '/'));
                defineClass(INTERNALS, bytes, 0, bytes.length, InternalsLoader.class.getProtectionDomain());
                try {
                    Class.forName(INTERNALS, true, this);
                } catch (ClassNotFoundException e) {
                    throw new LinkageError(INTERNALS, e);
                }
                ReflectionFilter.install(Internals.get());
            }
            installed = true;
        }
    }
}
