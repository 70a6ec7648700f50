package benchmarks.agent;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Is shown every class and changes none, and so shows what the JVM charges for any agent that weaves. */
public final class BareAgent implements ClassFileTransformer {
    private static @Nullable Instrumentation instrumentation;

    private BareAgent() {}

    public static void premain(String options, Instrumentation given) {
        instrumentation = given;
        given.addTransformer(new BareAgent(), true);
    }

    public static void retransform(Class<?> type) throws UnmodifiableClassException {
        Objects.requireNonNull(instrumentation).retransformClasses(type);
    }

    @Override
    public byte @Nullable [] transform(
            Module module, ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
        return null;
    }
}
