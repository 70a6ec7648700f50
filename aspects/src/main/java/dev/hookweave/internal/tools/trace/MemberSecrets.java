package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.pointcut.AnnotatedClass;
import dev.hookweave.internal.pointcut.KeptHeaders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The {@link Secrets} of each member. They go by the names of its parameters, which its class file has. */
final class MemberSecrets {
    private static final long LONGEST_WAIT_NANOS = 500_000_000;

    private static final ClassValue<Map<Declared, Secrets>> KNOWN = new ClassValue<>() {
        @Override
        protected Map<Declared, Secrets> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private MemberSecrets() {}

    /**
     * The pointcut has read the file of a class in which it matches an execution. A callee's is read by the trace's own
     * thread, as that asks a class loader, and all its arguments count as secret until then.
     */
    static Secrets of(Declared member, Call<Object> call) {
        Map<Declared, Secrets> known = KNOWN.get(member.owner);
        Secrets secrets = known.get(member);
        if (secrets != null) {
            return secrets;
        }
        ClassLoader loader = member.owner.getClassLoader();
        if (TracedMember.guarded(call).place == null || loader == null || member.isField() || member.arity() == 0) {
            secrets = fromKeptHeader(member);
            known.put(member, secrets);
            return secrets;
        }
        Secrets meanwhile = Secrets.all(member);
        if (known.putIfAbsent(member, meanwhile) == null) {
            TraceThread.await(TraceThread.execute(() -> known.put(member, read(member, loader))), LONGEST_WAIT_NANOS);
        }
        return known.getOrDefault(member, meanwhile);
    }

    private static Secrets read(Declared member, ClassLoader loader) {
        try {
            KeptHeaders.withParameterNames().keepMatched(loader, member.owner.getName(), null);
            return fromKeptHeader(member);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Secrets fromKeptHeader(Declared member) {
        if (member.isField()) {
            return Secrets.ofField(member);
        }
        if (!(member.reflected() instanceof Executable executable)) {
            return Secrets.all(member);
        }
        AnnotatedClass file = KeptHeaders.withParameterNames().kept(member.owner);
        return Secrets.of(executable, file == null ? Map.of() : file.parameterNames(executable));
    }
}
