package dev.hookweave.internal.weave;

import dev.hookweave.internal.link.Outcome;
import dev.hookweave.internal.link.Outcome.Status;
import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.ProtectionDomain;
import org.jspecify.annotations.Nullable;

/** What became of each class. Only classes in scope are recorded; for the others the cause is worked out on demand. */
final class Ledger {
    /** The plan is kept so that a redefined class gets the same members again. */
    record Entry(Outcome outcome, Plan plan) {}

    private final LoaderMap<Entry> entries = new LoaderMap<>();
    private final Scope scope;
    private final AgentJar jar;

    Ledger(Scope scope, AgentJar jar) {
        this.scope = scope;
        this.jar = jar;
    }

    void record(ClassLoader loader, String name, Outcome outcome, Plan plan) {
        entries.put(loader, name, new Entry(outcome, plan));
    }

    @Nullable
    Entry entry(ClassLoader loader, String name) {
        return entries.get(loader, name);
    }

    Outcome outcome(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        String name = type.getName().replace('.', '/');
        if (type.isHidden()) {
            return Outcome.of(Status.HIDDEN, "");
        }
        if (loader == null || type.isArray() || Scope.isJdk(loader, type.getModule(), name)) {
            return Outcome.of(Status.JDK, "");
        }
        if (jar.holdsClass(name) || loader instanceof WeaverLoader) {
            return Outcome.of(Status.HOOKWEAVE, "");
        }
        Entry entry = entry(loader, name);
        if (entry != null) {
            return entry.outcome();
        }
        Outcome verdict = scope.verdict(name, type.getProtectionDomain());
        return verdict.isWoven() ? Outcome.of(Status.UNSEEN, "") : verdict;
    }

    /**
     * Whether a superclass is, or is about to be, woven. The JVM loads it only after the subclass has been transformed.
     * In doubt the answer is no, which costs the subclass a spare field at worst.
     */
    boolean expectsWoven(String superName, ClassLoader loader, @Nullable ProtectionDomain subclassDomain) {
        Entry entry = entry(loader, superName);
        if (entry != null) {
            return entry.outcome().isWoven();
        }
        if (Scope.mayBeJdk(superName) || jar.holdsClass(superName)) {
            return false;
        }
        return scope.verdict(superName, null).isWoven()
                || (scope.verdict(superName, subclassDomain).isWoven()
                        && holds(Scope.location(subclassDomain), superName));
    }

    private static boolean holds(@Nullable URL directory, String name) {
        try {
            return directory != null
                    && directory.getProtocol().equals("file")
                    && new File(new File(directory.toURI()), name + ".class").isFile();
        } catch (URISyntaxException | IllegalArgumentException e) {
            return false;
        }
    }
}
