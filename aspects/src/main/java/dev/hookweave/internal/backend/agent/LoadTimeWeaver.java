package dev.hookweave.internal.backend.agent;

import dev.hookweave.internal.backend.agent.bytecode.ClassScan;
import dev.hookweave.internal.backend.agent.bytecode.ClassVersion;
import dev.hookweave.internal.backend.agent.bytecode.ClassWeaver;
import dev.hookweave.internal.backend.agent.bytecode.Ledger;
import dev.hookweave.internal.backend.agent.bytecode.Splice;
import dev.hookweave.internal.backend.agent.bytecode.WovenClass;
import dev.hookweave.internal.backend.agent.hierarchy.Hierarchy;
import dev.hookweave.internal.backend.agent.loading.MethodsToGuard;
import dev.hookweave.internal.backend.agent.loading.PendingClasses;
import dev.hookweave.internal.backend.agent.scope.Rule;
import dev.hookweave.internal.backend.agent.scope.Scope;
import dev.hookweave.internal.backend.agent.uses.EarlyUses;
import dev.hookweave.internal.backend.agent.uses.EmptyInitializer;
import dev.hookweave.internal.backend.agent.uses.Forwarders;
import dev.hookweave.internal.platform.Debugger;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.UsePattern;
import java.security.ProtectionDomain;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Weaves a class as it loads. Whatever goes wrong, the class is still defined. */
final class LoadTimeWeaver {
    volatile boolean verbose;

    private final Scope scope;
    private final Ledger ledger;
    private final PendingClasses pending;
    private final RelayInstaller installer;

    LoadTimeWeaver(Scope scope, Ledger ledger, PendingClasses pending, RelayInstaller installer) {
        this.scope = scope;
        this.ledger = ledger;
        this.pending = pending;
        this.installer = installer;
    }

    /**
     * Returns null if the class keeps its bytes.
     *
     * @param version the {@link Interests#version}, read before anything was decided about the class
     */
    byte @Nullable [] weave(
            @Nullable ClassLoader loader,
            String name,
            @Nullable ProtectionDomain domain,
            byte[] bytes,
            Outcome outcome,
            long version) {
        scope.noteLoaded(name);
        boolean own = outcome.status() == Outcome.Status.OWN;
        Set<String> wanted = Set.of();
        List<UsePattern> early = List.of();
        byte[] result = bytes;
        try {
            if (!ClassVersion.isKnown(bytes)) {
                WovenClass entry = ledger.entry(loader, name);
                entry.inJdk = outcome.status() == Outcome.Status.JDK;
                entry.checkVersion(bytes);
            } else if (outcome.isOrdinary() && loader != null) {
                Hierarchy hierarchy = new Hierarchy(loader, bytes);
                result = own ? prepare(ledger.entry(loader, name), hierarchy, domain, bytes) : bytes;
                early = earlyUses(hierarchy, own);
            }
            boolean inherits = false;
            if (!Interests.isEmpty()) {
                MethodsToGuard methods = new MethodsToGuard(loader, name, result, outcome);
                wanted = methods.keys();
                inherits = methods.inherits();
                if (wanted.contains(Names.INITIALIZER)) {
                    result = withInitializer(ledger.entry(loader, name), new Hierarchy(loader, result), result);
                }
            }
            // Retransforming a class clears its breakpoints, so under a debugger own classes get all their guards now.
            boolean pinned = own && Debugger.IS_ATTACHED;
            if (!wanted.isEmpty() || !early.isEmpty() || pinned) {
                WovenClass entry = ledger.entry(loader, name);
                entry.early = early;
                result = addGuards(entry, result, wanted, outcome, pinned);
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

    /** A class is better off without these than without the guards that standing hooks need. */
    private List<UsePattern> earlyUses(Hierarchy hierarchy, boolean own) {
        try {
            return EarlyUses.of(scope, hierarchy, own);
        } catch (RuntimeException | LinkageError fromTheUsersLoader) {
            return List.of();
        }
    }

    /** Gives a class of the user's own what only a load can add. */
    private byte[] prepare(WovenClass entry, Hierarchy hierarchy, @Nullable ProtectionDomain domain, byte[] bytes) {
        ClassScan scan = hierarchy.scan;
        byte[] result = bytes;
        boolean spliced = !scan.isInterface() && Splice.fits(scan);
        if (spliced) {
            result = Splice.apply(scan, !scope.expectsOwn(scan.superName(), domain));
        }
        if (scope.selects(Rule.Kind.INHERITED, entry.name)) {
            try {
                Forwarders forwarders = new Forwarders(scope, hierarchy);
                result = forwarders.apply(result);
                entry.added = forwarders;
                entry.forwarders = forwarders.keys();
            } catch (RuntimeException e) {
                Log.line("warning: inherited= passes over " + entry.name.replace('/', '.') + ": " + e);
            }
        }
        // Only now, as a full stack may have cut the work short, and the entry must not tell of members that are
        // absent.
        entry.wrapsConstructors = spliced;
        if (result != bytes) {
            entry.changed = true;
        }
        return result;
    }

    private static byte[] withInitializer(WovenClass entry, Hierarchy hierarchy, byte[] bytes) {
        EmptyInitializer initializer = EmptyInitializer.of(hierarchy, entry.added);
        if (initializer == null) {
            return bytes;
        }
        byte[] result = initializer.apply(bytes);
        entry.added = initializer;
        entry.changed = true;
        return result;
    }

    /** If the guards fail, the class still gets the members that its entry says it has. */
    private byte[] addGuards(WovenClass entry, byte[] bytes, Set<String> wanted, Outcome outcome, boolean pinned) {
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
                entry.early = List.of();
                entry.forget();
            }
        }
        return woven;
    }

    static void report(String name, Outcome outcome, boolean woven, boolean reached) {
        String why = reached
                ? "a hook has reached it"
                : outcome.cause()
                        + (woven
                                ? ", so it is prepared for hooks"
                                : outcome.canBeWoven() ? ", and no hook reaches it" : "");
        Log.line((woven ? "woven " : "skipped ") + name.replace('/', '.') + ": " + why);
    }
}
