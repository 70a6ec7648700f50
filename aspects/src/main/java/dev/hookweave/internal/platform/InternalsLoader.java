package dev.hookweave.internal.platform;

import java.lang.instrument.Instrumentation;
import java.util.Map;
import java.util.Set;

/**
 * Provides {@link Internals} from a class loader of its own. The JDK's packages are exported to that loader alone, so the
 * program's own code cannot use them.
 */
public final class InternalsLoader extends ClassLoader {
    private static final String INTERNALS = "dev.hookweave.internal.platform.UnsafeInternals";

    private InternalsLoader() {
        super(InternalsLoader.class.getClassLoader());
    }

    public static synchronized void install(Instrumentation instrumentation) {
        if (!Internals.isProvided()) {
            InternalsLoader loader = new InternalsLoader();
            Set<Module> own = Set.of(loader.getUnnamedModule());
            Map<String, Set<Module>> exports = Map.of("jdk.internal.misc", own, "jdk.internal.access", own);
            instrumentation.redefineModule(Object.class.getModule(), Set.of(), exports, Map.of(), Set.of(), Map.of());
            byte[] bytes = AgentJar.read(INTERNALS.replace('.', '/'));
            loader.defineClass(INTERNALS, bytes, 0, bytes.length, InternalsLoader.class.getProtectionDomain());
            try {
                Class.forName(INTERNALS, true, loader);
            } catch (ClassNotFoundException e) {
                throw new LinkageError(INTERNALS, e);
            }
            ReflectionFilter.install(Internals.get());
        }
    }
}
