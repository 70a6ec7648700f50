package dev.hookweave.internal.backend.agent;

import java.lang.instrument.Instrumentation;

/**
 * Places the transformer after coverage agents and before Mockito, whatever the order of the flags. A coverage agent
 * must see the original bytes. Mockito must see woven ones: under the guard, a spy would fire its hooks twice.
 *
 * <p>The JVM runs retransform-capable transformers last, by agent and then in order of registration. Mockito registers
 * at its first mock, so if its agent has started already, the way ahead of it is through that agent.
 */
final class TransformerOrder {
    private TransformerOrder() {}

    /** The instrumentation to register the transformer with. */
    static Instrumentation choose(Instrumentation own) {
        Instrumentation chosen = own;
        for (Class<?> type : own.getInitiatedClasses(ClassLoader.getSystemClassLoader())) {
            // Mockito uses its own agent if it can, and otherwise Byte Buddy's.
            if (type.getName().equals("org.mockito.internal.PremainAttach")) {
                return instrumentationOf(type, own);
            } else if (type.getName().equals("net.bytebuddy.agent.Installer")) {
                chosen = instrumentationOf(type, own);
            }
        }
        return chosen;
    }

    private static Instrumentation instrumentationOf(Class<?> agent, Instrumentation fallback) {
        try {
            return agent.getMethod("getInstrumentation").invoke(null) instanceof Instrumentation other
                            && other.isRetransformClassesSupported()
                    ? other
                    : fallback;
        } catch (ReflectiveOperationException e) {
            return fallback;
        }
    }
}
