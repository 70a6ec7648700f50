package dev.hookweave.internal.platform;

import java.lang.instrument.Instrumentation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Provides {@link Internals} from a class loader of its own. The JDK's packages are opened to that loader alone, so the
 * program's own code gains no access to them.
 */
public final class InternalsLoader extends ClassLoader {
    private static final String INTERNALS = "dev.hookweave.internal.platform.UnsafeInternals";
    private static final List<String> PACKAGES =
            List.of("java.lang", "jdk.internal.access", "jdk.internal.misc", "jdk.internal.reflect");

    private InternalsLoader() {
        super(InternalsLoader.class.getClassLoader());
    }

    /** Comes before the agent weaves anything. Reflection will not show a field or a method with the given name. */
    public static synchronized void install(Instrumentation instrumentation, String hiddenField, String hiddenMethod) {
        if (Internals.isProvided()) {
            return;
        }
        InternalsLoader loader = new InternalsLoader();
        Module base = Object.class.getModule();
        Map<String, Set<Module>> opens = new HashMap<>();
        for (String name : PACKAGES) {
            if (base.getPackages().contains(name)) {
                opens.put(name, Set.of(loader.getUnnamedModule()));
            }
        }
        instrumentation.redefineModule(base, Set.of(), Map.of(), opens, Set.of(), Map.of());
        PrivateAccess.openWith(instrumentation);
        loader.initialiseInternals();
        ReflectionFilter.install(hiddenField, hiddenMethod);
    }

    private void initialiseInternals() {
        byte[] bytes = AgentJar.read(INTERNALS.replace('.', '/'));
        if (Runtime.version().feature() >= Internals.FIRST_JDK_WITH_THREAD_ID) {
            // The sources are compiled against JDK 17, which lacks the method.
            bytes = AgentJar.withConstant(bytes, "getId", "threadId");
        }
        defineClass(INTERNALS, bytes, 0, bytes.length, InternalsLoader.class.getProtectionDomain());
        try {
            Class.forName(INTERNALS, true, this);
        } catch (ClassNotFoundException e) {
            throw new LinkageError(INTERNALS, e);
        }
    }
}
