package dev.hookweave.internal.agent;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.hookweave.internal.call.Linker;
import dev.hookweave.internal.link.Names;
import dev.hookweave.internal.weave.AgentJar;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Defines the relay in {@code java.lang} and connects it to the dispatcher. The package is opened to a throwaway class
 * loader alone, so the program gains no access that it did not have.
 */
final class RelayInstaller implements Consumer<AgentJar> {
    private static final String TEMPLATE = "dev/hookweave/internal/link/Relay";
    private static final String DEFINER = "dev/hookweave/internal/agent/RelayInstaller$Definer";

    private final Instrumentation instrumentation;
    private volatile boolean installed;

    RelayInstaller(Instrumentation instrumentation) {
        this.instrumentation = instrumentation;
    }

    /** Called before each woven class is handed to the JVM. */
    @Override
    public void accept(AgentJar jar) {
        if (!installed) {
            install(jar);
        }
    }

    private synchronized void install(AgentJar jar) {
        if (installed) {
            return;
        }
        try {
            Class<?> definer = new Throwaway().define(jar.read(DEFINER + ".class"));
            Map<String, Set<Module>> opens = Map.of("java.lang", Set.of(definer.getModule()));
            instrumentation.redefineModule(Object.class.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
            Object renamed = new String(jar.read(TEMPLATE + ".class"), ISO_8859_1)
                    .replace(poolEntry(TEMPLATE), poolEntry(Names.RELAY))
                    .getBytes(ISO_8859_1);
            Class<?> relay =
                    (Class<?>) definer.getMethod("define", byte[].class).invoke(null, renamed);
            Linker linker = new Linker();
            Linker.connected(
                    relay.getMethod("connect", BiFunction.class, Consumer.class).invoke(null, linker, linker));
            installed = true;
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("the relay class could not be defined: " + e, e);
        }
    }

    /** A short name as a class file's constant pool holds it: a two-byte length, then the text. */
    private static String poolEntry(String name) {
        return "\0" + (char) name.length() + name;
    }

    private static final class Throwaway extends ClassLoader {
        Throwaway() {
            super(null);
        }

        Class<?> define(byte[] bytes) {
            return defineClass(null, bytes, 0, bytes.length);
        }
    }

    /** Runs in the throwaway loader. */
    public static final class Definer {
        private Definer() {}

        @SuppressWarnings({"unused", "EffectivelyPrivate"}) // Called by reflection.
        public static Class<?> define(byte[] bytes) throws IllegalAccessException {
            return MethodHandles.privateLookupIn(Object.class, MethodHandles.lookup())
                    .defineClass(bytes);
        }
    }
}
