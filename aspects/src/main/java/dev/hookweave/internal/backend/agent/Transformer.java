package dev.hookweave.internal.backend.agent;

import dev.hookweave.internal.backend.agent.bytecode.ClassScan;
import dev.hookweave.internal.backend.agent.bytecode.Ledger;
import dev.hookweave.internal.backend.agent.bytecode.WovenClass;
import dev.hookweave.internal.backend.agent.loading.ClassLoaderProbe;
import dev.hookweave.internal.backend.agent.loading.MethodsToGuard;
import dev.hookweave.internal.backend.agent.loading.PendingClasses;
import dev.hookweave.internal.backend.agent.retransform.Retransformation;
import dev.hookweave.internal.backend.agent.retransform.Reweaver;
import dev.hookweave.internal.backend.agent.scope.Scope;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Weaving;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sees each class as it loads and when it is retransformed, and hands it to the weaver for that case. */
final class Transformer implements ClassFileTransformer {
    private final Scope scope;
    private final Ledger ledger;
    private final PendingClasses pending;
    private final LoadTimeWeaver atLoad;
    private final Instrumentation instrumentation;

    Transformer(
            Scope scope,
            Ledger ledger,
            PendingClasses pending,
            LoadTimeWeaver atLoad,
            Instrumentation instrumentation) {
        this.scope = scope;
        this.ledger = ledger;
        this.pending = pending;
        this.atLoad = atLoad;
        this.instrumentation = instrumentation;
    }

    void register() {
        // A class that the transformer first needs while that very class is being loaded would fail for good.
        OwnWork.begin().close();
        Interests.isEmpty();
        scope.verdict(ClassLoader.getSystemClassLoader(), Object.class.getModule(), "", null);
        instrumentation.addTransformer(this, true);
    }

    @Override
    public byte @Nullable [] transform(
            Module module,
            @Nullable ClassLoader loader,
            @Nullable String givenName,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        long version = Interests.version;
        if (Interests.inJdk > 0) {
            pending.transformersRun();
        } else if (loader == null && redefined == null) {
            return null;
        }
        try (OwnWork work = OwnWork.begin()) {
            if (redefined != null) {
                return reweave(redefined, bytes);
            }
            String name = givenName != null ? givenName : new ClassScan(bytes).name();
            Outcome outcome = scope.verdict(loader, module, name, domain);
            if (outcome.status() == Outcome.Status.HOOKWEAVE) {
                return null;
            }
            if (outcome.status() == Outcome.Status.JDK && Interests.inJdk == 0) {
                pending.visited(loader, name, version, false);
                return null;
            }
            if (ledger.find(loader, name) != null && isDefined(loader, name)) {
                return null; // The JVM will reject a second definition, so the entry must stay that of the first.
            }
            return atLoad.weave(loader, name, domain, bytes, outcome, version);
        }
    }

    private byte @Nullable [] reweave(Class<?> type, byte[] bytes) {
        if (!Interests.isEmpty() && !Retransformation.isOwn(type)) {
            // A hot swap may bring uses that the class did not have.
            String name = type.getName().replace('.', '/');
            Set<String> uses = new MethodsToGuard(
                            type.getClassLoader(), name, bytes, Weaving.get().outcome(type))
                    .uses();
            if (!uses.isEmpty()) {
                ledger.entry(type).inJdk = Weaving.get().outcome(type).status() == Outcome.Status.JDK;
                ledger.entry(type).want(uses, false);
            }
        }
        WovenClass entry = ledger.find(type);
        byte[] probed = type == ClassLoader.class && pending.isOpen() ? withProbe(bytes) : null;
        byte[] result = entry == null ? null : Reweaver.reweave(type, probed != null ? probed : bytes, entry);
        if (entry != null && result != null) {
            entry.changed = true;
            if (atLoad.verbose && entry.hasGuards() && Retransformation.hasWoven(type)) {
                LoadTimeWeaver.report(entry.name, Outcome.of(Outcome.Status.OWN, ""), true, true);
            }
        }
        return result != null ? result : probed;
    }

    private static byte[] withProbe(byte[] bytes) {
        try {
            return ClassLoaderProbe.insert(bytes);
        } catch (RuntimeException e) {
            Log.once("warning: a class that loads inside a class-file transformer or during a registration may miss"
                    + " hooks, because java.lang.ClassLoader could not be woven: " + e);
            return bytes;
        }
    }

    private boolean isDefined(@Nullable ClassLoader loader, String name) {
        String binaryName = name.replace('/', '.');
        for (Class<?> type : instrumentation.getInitiatedClasses(loader)) {
            if (type.getName().equals(binaryName)) {
                return true;
            }
        }
        return false;
    }
}
