package dev.hookweave.internal.weave;

import dev.hookweave.internal.link.Expectation;
import dev.hookweave.internal.link.Log;
import dev.hookweave.internal.link.Outcome;
import dev.hookweave.internal.link.Weaving;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The way of a class: scope, cache, AspectJ and the link pass. Whatever goes wrong, the class keeps its own bytes. */
public final class Transformer implements ClassFileTransformer {
    private final Scope scope;
    private final AgentJar jar;
    private final Consumer<AgentJar> relayInstaller;
    private final Ledger ledger;
    private final Engine engine;
    private volatile WeaveCache cache;
    private volatile boolean verbose;
    private volatile List<Expectation> expectations = List.of();

    public Transformer(Scope scope, AgentJar jar, Consumer<AgentJar> relayInstaller) {
        this.scope = scope;
        this.jar = jar;
        this.relayInstaller = relayInstaller;
        this.ledger = new Ledger(scope, jar);
        this.engine = new Engine(jar);
        this.cache = new WeaveCache(null, jar);
    }

    /** Adds options. A null cache leaves the cache as it is. */
    public void configure(List<Rule> rules, @Nullable String cacheOption, boolean verbose) {
        scope.add(rules);
        if (cacheOption != null) {
            cache = new WeaveCache(cacheOption, jar);
        }
        if (verbose) {
            this.verbose = true;
        }
    }

    /** The view of this transformer that call time gets. */
    public Weaving weaving(Instrumentation instrumentation) {
        return new AgentWeaving(instrumentation, scope, ledger, engine, this);
    }

    void expect(List<Expectation> expectations) {
        this.expectations = expectations;
    }

    @Override
    public byte @Nullable [] transform(
            Module module,
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (loader == null
                || name == null
                || jar.holdsClass(name)
                || Scope.isJdk(loader, module, name)
                || loader instanceof WeaverLoader) {
            return null;
        }
        if (redefined != null) {
            return reweave(loader, name, bytes);
        }
        scope.noteLoaded(name);
        Outcome outcome = scope.verdict(name, domain);
        byte[] result = null;
        if (outcome.isWoven()) {
            Plan plan = Plan.NONE;
            try {
                plan = Plan.of(scope, loader, name, bytes);
                Woven woven = weave(loader, name, domain, bytes, plan);
                relayInstaller.accept(jar);
                outcome = Outcome.woven(outcome.cause(), woven.slot, woven.members);
                result = woven.bytesIfChanged();
            } catch (Throwable e) {
                outcome = Outcome.of(Outcome.Status.FAILED, e + (e.getCause() == null ? "" : ", from " + e.getCause()));
            }
            ledger.record(loader, name, outcome, plan);
        }
        report(loader, name, domain, bytes, outcome);
        return result;
    }

    private Woven weave(ClassLoader loader, String name, @Nullable ProtectionDomain domain, byte[] bytes, Plan plan) {
        String key = cache.key(name, bytes, plan);
        Woven woven = cache.read(key);
        if (woven == null || woven.slot != needsSlot(woven.superName, loader, domain)) {
            ClassWeaver pass = new ClassWeaver(bytes, plan, engine);
            woven = pass.run(needsSlot(pass.superName(), loader, domain));
            cache.write(key, woven);
        }
        return woven;
    }

    /** The topmost woven class of a hierarchy holds the field for its objects' hooks. */
    private boolean needsSlot(String superName, ClassLoader loader, @Nullable ProtectionDomain domain) {
        return !superName.isEmpty() && !ledger.expectsWoven(superName, loader, domain);
    }

    /** The JVM accepts a redefinition only with the members that the class already has. */
    private byte @Nullable [] reweave(ClassLoader loader, String name, byte[] bytes) {
        Ledger.Entry entry = ledger.entry(loader, name);
        if (entry == null || !entry.outcome().isWoven()) {
            return null;
        }
        ClassWeaver pass = new ClassWeaver(bytes, entry.plan(), engine);
        return pass.isWovenAlready()
                ? null
                : pass.run(entry.outcome().hasSlot()).bytesIfChanged();
    }

    private void report(
            ClassLoader loader, String name, @Nullable ProtectionDomain domain, byte[] bytes, Outcome outcome) {
        if (verbose) {
            Log.line((outcome.isWoven() ? "woven " : "skipped ") + name.replace('/', '.') + ": " + outcome.cause());
        }
        List<Expectation> expected = expectations;
        if (!expected.isEmpty() && outcome.status() != Outcome.Status.PROXY) {
            try {
                new MissedImplementations(ledger, loader, domain, bytes, outcome).warn(expected);
            } catch (RuntimeException | LinkageError e) {
                // A woven class must reach the JVM, as the ledger already says that it did.
                Log.line("warning: could not check whether hooks reach " + name.replace('/', '.') + ": " + e);
            }
        }
    }
}
