package dev.hookweave.internal.backend.agent;

import dev.hookweave.internal.platform.AgentJar;
import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.RelayBase;
import java.lang.instrument.Instrumentation;

/**
 * Sets up, on first need, what woven classes rely on. Its lock is safe, as it loads only Hookweave's and the JDK's
 * classes.
 */
final class RelayInstaller {
    private static final String RELAY = "dev/hookweave/internal/spi/Relay";

    private final Instrumentation instrumentation;
    private final Object linker;
    private volatile boolean hasRelay;
    private boolean relayDefined;
    private boolean baseDefined;

    RelayInstaller(Instrumentation instrumentation, Object linker) {
        this.instrumentation = instrumentation;
        this.linker = linker;
    }

    /** Defines the relay in {@code java.lang}, and the base of the call path as its subclass. */
    void installRelay() {
        if (hasRelay) {
            return;
        }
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
}
