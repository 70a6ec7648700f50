package dev.hookweave.internal.weave;

import dev.hookweave.internal.jar.AgentJar;
import dev.hookweave.internal.link.Internals;
import dev.hookweave.internal.link.Names;
import dev.hookweave.internal.link.RelayBase;
import java.lang.instrument.Instrumentation;
import java.util.Map;
import java.util.Set;

/**
 * Sets up, on first need, what woven classes rely on. Its lock is safe, as it loads only Hookweave's and the JDK's
 * classes.
 */
final class RelayInstaller {
    private static final String RELAY = "dev/hookweave/internal/link/Relay";
    private static final String INTERNALS = "dev.hookweave.internal.weave.UnsafeInternals";

    private final Instrumentation instrumentation;
    private final Object linker;
    private volatile boolean hasInternals;
    private volatile boolean hasRelay;
    private boolean relayDefined;
    private boolean baseDefined;

    RelayInstaller(Instrumentation instrumentation, Object linker) {
        this.instrumentation = instrumentation;
        this.linker = linker;
    }

    /** The JDK's packages are exported to a throwaway class loader alone, so the program's own code cannot use them. */
    void installInternals() {
        if (hasInternals) {
            return;
        }
        synchronized (this) {
            if (!Internals.isProvided()) {
                Throwaway loader = new Throwaway();
                Set<Module> own = Set.of(loader.getUnnamedModule());
                Map<String, Set<Module>> exports = Map.of("jdk.internal.misc", own, "jdk.internal.access", own);
                instrumentation.redefineModule(
                        Object.class.getModule(), Set.of(), exports, Map.of(), Set.of(), Map.of());
                loader.initialise(AgentJar.read(INTERNALS.replace('.', '/')));
                ReflectionFilter.install(Internals.get());
            }
            hasInternals = true;
        }
    }

    /** Defines the relay in {@code java.lang}, and the base of the call path as its subclass. */
    void installRelay() {
        if (hasRelay) {
            return;
        }
        installInternals();
        synchronized (this) {
            if (!relayDefined) {
                Internals.get().define(null, null, renamed(RELAY));
                relayDefined = true;
            }
            if (!baseDefined) {
                Class<?> own = RelayInstaller.class;
                Internals.get().define(own.getClassLoader(), own.getProtectionDomain(), renamed(RELAY + "Base"));
                baseDefined = true;
            }
            RelayBase.connect(linker);
            hasRelay = true;
        }
    }

    private static byte[] renamed(String className) {
        return AgentJar.withConstant(AgentJar.read(className), RELAY, Names.RELAY);
    }

    private static final class Throwaway extends ClassLoader {
        Throwaway() {
            super(RelayInstaller.class.getClassLoader());
        }

        void initialise(byte[] bytes) {
            defineClass(INTERNALS, bytes, 0, bytes.length, RelayInstaller.class.getProtectionDomain());
            try {
                Class.forName(INTERNALS, true, this);
            } catch (ClassNotFoundException e) {
                throw new LinkageError(INTERNALS, e);
            }
        }
    }
}
