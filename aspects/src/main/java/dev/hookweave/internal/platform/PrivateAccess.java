package dev.hookweave.internal.platform;

import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Private access to any class. The agent opens its package to {@link InternalsLoader}, and to nobody else. */
public final class PrivateAccess {
    /** The JDK gives no lookup on a class of this package, even if it is open. */
    private static final String INVOKE = "java.lang.invoke";

    private static volatile @Nullable Instrumentation opener;

    private PrivateAccess() {}

    /** Without the agent, the class's package must be open to Hookweave. */
    public static MethodHandles.Lookup in(Class<?> type) throws IllegalAccessException {
        Instrumentation instrumentation = opener;
        if (instrumentation == null) {
            return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
        }
        String name = type.getPackageName();
        if (name.equals(INVOKE)) {
            MethodHandles.Lookup trusted = Internals.get().trustedLookup();
            if (trusted == null) {
                throw new IllegalAccessException("this JDK gives no access to " + name);
            }
            return trusted.in(type);
        }
        MethodHandles.Lookup own = Internals.get().ownLookup();
        Module reader = own.lookupClass().getModule();
        if (!type.getModule().isOpen(name, reader)) {
            Map<String, Set<Module>> opens = Map.of(name, Set.of(reader));
            instrumentation.redefineModule(type.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
        }
        return MethodHandles.privateLookupIn(type, own);
    }

    /** Whether the agent can give access to the class on this JDK. */
    public static boolean reaches(Class<?> type) {
        return !Internals.isProvided()
                || !type.getPackageName().equals(INVOKE)
                || Internals.get().trustedLookup() != null;
    }

    static void openWith(Instrumentation instrumentation) {
        opener = instrumentation;
    }
}
