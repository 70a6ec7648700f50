package dev.hookweave.internal.backend.agent;

import dev.hookweave.internal.backend.agent.bytecode.ClassScan;
import dev.hookweave.internal.backend.agent.bytecode.ClassVersion;
import dev.hookweave.internal.backend.agent.bytecode.ClassWeaver;
import dev.hookweave.internal.backend.agent.bytecode.Ledger;
import dev.hookweave.internal.backend.agent.bytecode.Splice;
import dev.hookweave.internal.backend.agent.bytecode.WovenClass;
import dev.hookweave.internal.backend.agent.loading.ClassLoaderProbe;
import dev.hookweave.internal.backend.agent.loading.MethodsToGuard;
import dev.hookweave.internal.backend.agent.loading.PendingClasses;
import dev.hookweave.internal.backend.agent.retransform.Retransformation;
import dev.hookweave.internal.backend.agent.retransform.Reweaver;
import dev.hookweave.internal.backend.agent.scope.Scope;
import dev.hookweave.internal.backend.agent.uses.Additions;
import dev.hookweave.internal.platform.Debugger;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.Outcome;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sees each class as it loads and when it is retransformed. Whatever goes wrong at load, the class keeps its bytes. */
final class Transformer implements ClassFileTransformer {
    volatile boolean verbose;

    private final Scope scope;
    private final Ledger ledger;
    private final PendingClasses pending;
    private final RelayInstaller installer;
    private final Instrumentation instrumentation;

    Transformer(
            Scope scope,
            Ledger ledger,
            PendingClasses pending,
            RelayInstaller installer,
            Instrumentation instrumentation) {
        this.scope = scope;
        this.ledger = ledger;
        this.pending = pending;
        this.installer = installer;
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
            return load(loader, name, domain, bytes, outcome, version);
        }
    }

    private byte @Nullable [] load(
            @Nullable ClassLoader loader,
            String name,
            @Nullable ProtectionDomain domain,
            byte[] bytes,
            Outcome outcome,
            long version) {
        scope.noteLoaded(name);
        boolean own = outcome.status() == Outcome.Status.OWN;
        Set<String> wanted = Set.of();
        byte[] result = bytes;
        try {
            if (!ClassVersion.isKnown(bytes)) {
                WovenClass entry = ledger.entry(loader, name);
                entry.inJdk = outcome.status() == Outcome.Status.JDK;
                entry.checkVersion(bytes);
            } else if (own && loader != null) {
                result = prepare(ledger.entry(loader, name), loader, domain, bytes);
            }
            boolean inherits = false;
            if (!Interests.isEmpty()) {
                MethodsToGuard methods = new MethodsToGuard(loader, name, result, outcome);
                wanted = methods.keys();
                inherits = methods.inherits();
            }
            // Retransforming a class clears its breakpoints, so under a debugger own classes get all their guards now.
            boolean pinned = own && Debugger.IS_ATTACHED;
            if (!wanted.isEmpty() || pinned) {
                result = weaveAtLoad(ledger.entry(loader, name), result, wanted, outcome, pinned);
            }
            pending.visited(loader, name, version, inherits);
        } catch (Throwable e) {
            // Whatever this is, a full stack or heap included, the class stays pending and is woven once it is defined.
            if (verbose) {
                Log.line(ClassWeaver.leftAlone(name, e));
            }
        }
        if (verbose && outcome.status() != Outcome.Status.JDK) {
            report(name, outcome, result != bytes || own, !wanted.isEmpty());
        }
        return result == bytes ? null : result;
    }

    /** Gives a class of the user's own what only a load can add. */
    private byte[] prepare(WovenClass entry, ClassLoader loader, @Nullable ProtectionDomain domain, byte[] bytes) {
        ClassScan scan = new ClassScan(bytes);
        byte[] result = bytes;
        entry.wrapsConstructors = !scan.isInterface() && Splice.fits(scan);
        if (entry.wrapsConstructors) {
            result = Splice.apply(scan, !scope.expectsOwn(scan.superName(), domain));
        }
        if (scope.addsMembers()) {
            try {
                Additions additions = Additions.of(scope, loader, entry.name, bytes);
                installer.installRelay();
                result = additions.apply(result, entry);
                entry.additions = additions;
                additions.describe(entry);
            } catch (RuntimeException e) {
                Log.line(
                        "warning: fields=, inherited= and calls= pass over " + entry.name.replace('/', '.') + ": " + e);
            }
        }
        if (result != bytes) {
            entry.changed = true;
        }
        return result;
    }

    /** If the guards fail, the class still gets the members that its entry says it has. */
    private byte[] weaveAtLoad(WovenClass entry, byte[] bytes, Set<String> wanted, Outcome outcome, boolean pinned) {
        byte[] woven = bytes;
        try {
            installer.installRelay();
            entry.inJdk = outcome.status() == Outcome.Status.JDK;
            entry.want(wanted, pinned);
            woven = ClassWeaver.weave(bytes, entry);
            entry.pinned = pinned;
            entry.changed = true;
            for (String key : wanted) {
                String why = entry.skipped.get(key);
                if (why != null) {
                    Log.line("warning: hooks pass over " + entry.name.replace('/', '.') + "."
                            + key.substring(0, key.indexOf('(')) + ", because " + why + ".");
                }
            }
        } catch (RuntimeException e) {
            if (!wanted.isEmpty()) {
                Log.line(ClassWeaver.leftAlone(entry.name, e));
            }
        } finally {
            if (woven == bytes) {
                entry.forget();
            }
        }
        return woven;
    }

    private byte @Nullable [] reweave(Class<?> type, byte[] bytes) {
        WovenClass entry = ledger.find(type);
        byte[] result = entry == null ? null : Reweaver.reweave(type, bytes, entry, scope);
        if (entry != null && result != null) {
            entry.changed = true;
            if (verbose && entry.hasGuards() && Retransformation.hasWoven(type)) {
                report(entry.name, Outcome.of(Outcome.Status.OWN, ""), true, true);
            }
        }
        return type == ClassLoader.class && pending.isOpen() ? withProbe(result != null ? result : bytes) : result;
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

    private static void report(String name, Outcome outcome, boolean woven, boolean reached) {
        String why = reached
                ? "a hook has reached it"
                : outcome.cause()
                        + (woven
                                ? ", so it is prepared for hooks"
                                : outcome.canBeWoven() ? ", and no hook reaches it" : "");
        Log.line((woven ? "woven " : "skipped ") + name.replace('/', '.') + ": " + why);
    }
}
