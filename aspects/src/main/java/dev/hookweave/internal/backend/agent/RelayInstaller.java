package dev.hookweave.internal.backend.agent;

import dev.hookweave.internal.platform.AgentJar;
import dev.hookweave.internal.platform.Hints;
import dev.hookweave.internal.platform.PrivateAccess;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.RelayBase;

/**
 * Sets up, on first need, what woven classes rely on. Its lock is safe, as it loads only Hookweave's and the JDK's
 * classes.
 */
final class RelayInstaller {
    private static final String RELAY = "dev/hookweave/internal/spi/Relay";

    private final Object linker;
    private volatile boolean hasRelay;
    private boolean relayDefined;
    private boolean baseDefined;

    RelayInstaller(Object linker) {
        this.linker = linker;
    }

    /** Defines the relay in {@code java.lang}, and the base of the call path as its subclass. */
    void installRelay() {
        if (hasRelay) {
            return;
        }
        synchronized (this) {
            if (!relayDefined) {
                defineBeside(Object.class, RELAY);
                relayDefined = true;
            }
            if (!baseDefined) {
                defineBeside(Names.class, RELAY + "Base");
                baseDefined = true;
            }
            RelayBase.connect(linker);
            hasRelay = true;
        }
    }

    private static void defineBeside(Class<?> neighbour, String className) {
        byte[] bytes = AgentJar.withConstant(AgentJar.read(className), RELAY, Names.RELAY);
        try {
            PrivateAccess.in(neighbour).defineClass(Hints.translate(bytes));
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot define " + className, e);
        }
    }
}
