package dev.hookweave.internal.weave;

import dev.hookweave.internal.link.Interests;
import dev.hookweave.internal.link.Internals;
import dev.hookweave.internal.link.Log;
import dev.hookweave.internal.link.Names;
import dev.hookweave.internal.link.Outcome;
import dev.hookweave.internal.link.ThreadState;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sees each class as it loads and when it is retransformed. Whatever goes wrong at load, the class keeps its bytes. */
final class Transformer implements ClassFileTransformer {
    /** No class file. Handing it to the JVM calls a retransformation off, so the class keeps the guards that it has. */
    private static final byte[] VETO = {0};

    volatile boolean verbose;

    private final Scope scope;
    private final Ledger ledger;
    private final RelayInstaller installer;
    private final Instrumentation instrumentation;

    /** Retransforming a class clears its breakpoints, so under a debugger own classes get all their guards at load. */
    private final boolean debugged = Debugger.isAttached();

    Transformer(Scope scope, Ledger ledger, RelayInstaller installer, Instrumentation instrumentation) {
        this.scope = scope;
        this.ledger = ledger;
        this.installer = installer;
        this.instrumentation = instrumentation;
    }

    void register() {
        // A class that the transformer first needs while that very class is being loaded would fail for good.
        LoadingThreads.note(ThreadState.current());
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
        if (loader == null && redefined == null && Interests.inJdk == 0) {
            return null;
        }
        ThreadState thread = ThreadState.current();
        boolean busy = thread.busy;
        thread.busy = true;
        try {
            if (redefined != null) {
                return reweave(redefined, bytes);
            }
            String name = givenName != null ? givenName : new ClassScan(bytes).name();
            Outcome outcome = scope.verdict(loader, module, name, domain);
            if (outcome.status() == Outcome.Status.HOOKWEAVE
                    || (outcome.status() == Outcome.Status.JDK && Interests.inJdk == 0)) {
                return null;
            }
            LoadingThreads.note(thread);
            return load(loader, name, domain, bytes, outcome);
        } finally {
            thread.busy = busy;
        }
    }

    private byte @Nullable [] load(
            @Nullable ClassLoader loader,
            String name,
            @Nullable ProtectionDomain domain,
            byte[] bytes,
            Outcome outcome) {
        scope.noteLoaded(name);
        boolean own = outcome.status() == Outcome.Status.OWN;
        Set<String> claimed = Set.of();
        byte[] result = bytes;
        try {
            if (own && loader != null) {
                result = prepare(ledger.entry(loader, name), loader, domain, bytes);
            }
            if (!Interests.isEmpty()) {
                claimed = new Claims(new LoadingClass(loader, result, instrumentation), outcome).keys();
            }
            if (!claimed.isEmpty() || (own && debugged)) {
                result = weaveAtLoad(ledger.entry(loader, name), result, claimed, outcome);
            }
        } catch (Throwable e) {
            if (verbose) {
                Log.line(leftAlone(name, e));
            }
        }
        if (verbose && outcome.status() != Outcome.Status.JDK) {
            report(name, outcome, result != bytes || own, !claimed.isEmpty());
        }
        return result == bytes ? null : result;
    }

    /** Gives a class of the user's own what only a load can add. */
    private byte[] prepare(WovenClass entry, ClassLoader loader, @Nullable ProtectionDomain domain, byte[] bytes) {
        ClassScan scan = new ClassScan(bytes);
        if (!scan.isInterface() && Splice.fits(scan)) {
            installer.installInternals();
            entry.hasField = !scope.expectsOwn(scan.superName(), domain);
            entry.wrapsConstructors = true;
        }
        byte[] result = entry.wrapsConstructors ? Splice.apply(scan, entry.hasField) : bytes;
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
        return result;
    }

    /** If the guards fail, the class still gets the members that its entry says it has. */
    private byte[] weaveAtLoad(WovenClass entry, byte[] bytes, Set<String> claimed, Outcome outcome) {
        boolean pinned = debugged && outcome.status() == Outcome.Status.OWN;
        try {
            installer.installRelay();
            entry.inJdk = outcome.status() == Outcome.Status.JDK;
            entry.want(claimed, pinned);
            byte[] woven = ClassWeaver.weave(bytes, entry, debugged);
            entry.pinned = pinned;
            for (String key : claimed) {
                String why = entry.skipped.get(key);
                if (why != null) {
                    Log.line("warning: hooks pass over " + entry.name.replace('/', '.') + "."
                            + key.substring(0, key.indexOf('(')) + ", because " + why + ".");
                }
            }
            return woven;
        } catch (Throwable e) {
            entry.forget();
            if (!claimed.isEmpty()) {
                Log.line(leftAlone(entry.name, e));
            }
            return bytes;
        }
    }

    /** The JVM accepts a redefinition only with the members that the class already has. */
    private byte @Nullable [] reweave(Class<?> type, byte[] bytes) {
        WovenClass entry = ledger.find(type);
        if (entry == null) {
            return null;
        }
        Retransformation own = Retransformation.of(type);
        byte[] result = bytes;
        try {
            if (own != null) {
                own.begin(bytes);
            }
            if (entry.wrapsConstructors) {
                result = Splice.apply(new ClassScan(bytes), Internals.get().offsetOf(type, Names.HOOKS_FIELD) >= 0);
            }
            Additions additions = entry.additions;
            result = additions == null ? result : additions.apply(result, entry);
            result = entry.needsWeaving() ? ClassWeaver.weave(result, entry, debugged) : result;
            if (own != null) {
                own.succeed(type);
                if (verbose && entry.hasGuards()) {
                    report(entry.name, Outcome.of(Outcome.Status.OWN, ""), true, true);
                }
            }
        } catch (Throwable e) {
            if (own != null) {
                own.fail(type, e);
                return VETO;
            }
            Log.line(leftAlone(entry.name, e));
        }
        return result == bytes ? null : result;
    }

    private static String leftAlone(String name, Throwable failure) {
        return "warning: no hook fires in " + name.replace('/', '.') + ", because " + ClassWeaver.cause(failure) + ".";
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
