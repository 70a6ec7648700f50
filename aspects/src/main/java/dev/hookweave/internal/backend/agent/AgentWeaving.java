package dev.hookweave.internal.backend.agent;

import dev.hookweave.internal.backend.agent.bytecode.ClassScan;
import dev.hookweave.internal.backend.agent.bytecode.ClassVersion;
import dev.hookweave.internal.backend.agent.bytecode.ClassWeaver;
import dev.hookweave.internal.backend.agent.bytecode.Ledger;
import dev.hookweave.internal.backend.agent.bytecode.Uses;
import dev.hookweave.internal.backend.agent.hierarchy.ClassTree;
import dev.hookweave.internal.backend.agent.loading.CatchUp;
import dev.hookweave.internal.backend.agent.loading.Definitions;
import dev.hookweave.internal.backend.agent.loading.PendingClasses;
import dev.hookweave.internal.backend.agent.retransform.Retransformation;
import dev.hookweave.internal.backend.agent.scope.Rule;
import dev.hookweave.internal.backend.agent.scope.Scope;
import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.platform.Headroom;
import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.LoaderWatcher;
import dev.hookweave.internal.spi.MemberReference;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Relay;
import dev.hookweave.internal.spi.RelayBase;
import dev.hookweave.internal.spi.Use;
import dev.hookweave.internal.spi.UsePattern;
import dev.hookweave.internal.spi.WeaveInfo;
import dev.hookweave.internal.spi.Weaving;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The agent's way of making methods hookable: it weaves a class when a hook first reaches it. */
public final class AgentWeaving extends Weaving {
    private static final int FRAMES_TO_WEAVE = 400;

    private static @Nullable AgentWeaving started;

    private final Instrumentation instrumentation;
    private final Scope scope;
    private final Ledger ledger = new Ledger();
    private final PendingClasses pending = new PendingClasses();
    private final RelayInstaller installer;
    private final LoadTimeWeaver atLoad;
    private final Object linker;
    private volatile boolean preloaded;
    private volatile @Nullable CatchUp catchUp;
    private volatile boolean probed;

    private AgentWeaving(Instrumentation instrumentation, Scope scope, Object linker) {
        this.instrumentation = instrumentation;
        this.scope = scope;
        this.linker = linker;
        this.installer = new RelayInstaller(linker);
        this.atLoad = new LoadTimeWeaver(scope, ledger, pending, installer);
    }

    /**
     * Starts weaving, or adds rules if it has started already.
     *
     * @param linker what {@link Relay#connect} takes
     */
    public static synchronized void start(Instrumentation own, List<Rule> rules, boolean verbose, Object linker) {
        AgentWeaving weaving = started;
        boolean first = weaving == null;
        if (first && Weaving.isInstalled()) {
            if (!rules.isEmpty()) {
                throw new IllegalStateException("Hooks already run through AspectJ's weaver in this JVM, which takes no"
                        + " agent options. Start the JVM with Hookweave's agent instead.");
            }
            return;
        }
        if (weaving == null) {
            weaving = new AgentWeaving(TransformerOrder.choose(own), new Scope(), linker);
        }
        weaving.scope.add(rules);
        weaving.atLoad.verbose |= verbose;
        if (first) {
            new Transformer(weaving.scope, weaving.ledger, weaving.pending, weaving.atLoad, weaving.instrumentation)
                    .register();
            Weaving.install(weaving);
            started = weaving;
        }
    }

    /** Tells the watcher of every definition from now on. The agent has started. */
    public static void watchLoaders(LoaderWatcher watcher) {
        Definitions.watcher = watcher;
        ((AgentWeaving) Weaving.get()).watchDefinitions();
    }

    @Override
    public boolean isAgent() {
        return true;
    }

    @Override
    public Outcome outcome(Class<?> type) {
        if (type.isHidden()) {
            return Outcome.of(Outcome.Status.HIDDEN, "");
        }
        String name = type.getName().replace('.', '/');
        ClassLoader loader = type.getClassLoader();
        // Making the domain of the JDK's classes would load five more of them.
        Outcome outcome =
                scope.verdict(loader, type.getModule(), name, loader == null ? null : type.getProtectionDomain());
        return !outcome.canBeWoven() || instrumentation.isModifiableClass(type)
                ? outcome
                : Outcome.failed("the JVM lets no agent change it", "");
    }

    /** Only a class of the JDK or of {@code exclude=} is passed over for its name alone, and loading it runs nothing. */
    @Override
    public @Nullable Class<?> sample(String name) {
        String internalName = name.replace('.', '/');
        if (name.endsWith(".")) {
            return null;
        }
        try {
            return scope.excludes(internalName)
                    ? Class.forName(name, false, Thread.currentThread().getContextClassLoader())
                    : Scope.jdkClass(internalName);
        } catch (ClassNotFoundException | LinkageError inAnotherLoader) {
            return null;
        }
    }

    @Override
    public WeaveInfo weaveInfo(Class<?> type) {
        return ledger.entry(type);
    }

    @Override
    public Class<?>[] loadedClasses() {
        // The JVM answers null to a thread that is still running as it exits.
        return Objects.requireNonNullElse(instrumentation.getAllLoadedClasses(), new Class<?>[0]);
    }

    @Override
    public void guard(Map<Class<?>, Set<String>> keys) {
        boolean inJdk = false;
        for (Class<?> type : keys.keySet()) {
            inJdk |= outcome(type).status() == Outcome.Status.JDK;
        }
        prepare(inJdk);
        new Retransformation(instrumentation, ledger).guard(keys);
    }

    @Override
    public void prepare(boolean inJdk) {
        installer.installRelay();
        if (inJdk && !preloaded) {
            Preloader.run(linker.getClass());
            OwnWork.pinVirtualThreads();
            watchDefinitions();
            preloaded = true;
        }
    }

    @Override
    public void weaveEarlyUses() {
        EarlierClasses.weaveEarlyUses(instrumentation, scope, ledger);
    }

    @Override
    public void inspect(Class<?> type) {
        byte[] bytes = ClassFiles.resource(type);
        bytes = bytes != null ? bytes : classFile(type);
        if (bytes != null) {
            ClassWeaver.inspect(bytes, ledger.entry(type));
        }
    }

    @Override
    public boolean forget(Class<?> type) {
        return ledger.entry(type).forget();
    }

    @Override
    public void restore(List<Class<?>> types) {
        new Retransformation(instrumentation, ledger).restore(types);
    }

    @Override
    public void reachLoaded(Runnable search) {
        long version = Interests.version;
        watchDefinitions().around(version, search);
    }

    /** Two threads may both come here, which does no harm. The probe stays, as it costs a class next to nothing. */
    private CatchUp watchDefinitions() {
        if (!probed) {
            installer.installRelay();
            synchronized (AgentWeaving.class) {
                if (catchUp == null) {
                    CatchUp fresh = new CatchUp(pending, ledger);
                    RelayBase.definitions = new Definitions(pending, fresh);
                    pending.open();
                    catchUp = fresh;
                }
            }
            Headroom.onStack(FRAMES_TO_WEAVE);
            restore(List.of(ClassLoader.class));
            probed = true;
        }
        return Objects.requireNonNull(catchUp);
    }

    @Override
    public void awaitInherited() {
        CatchUp known = catchUp;
        if (known != null) {
            known.now();
        }
    }

    @Override
    public List<MemberReference> references(Class<?> type) {
        List<String[]> inPool = Internals.get().memberReferences(type);
        if (inPool == null) {
            byte[] bytes = ClassFiles.resource(type);
            return bytes == null ? List.of() : new ClassScan(bytes).references();
        }
        List<MemberReference> references = new ArrayList<>(inPool.size());
        for (String[] reference : inPool) {
            references.add(new MemberReference(reference[0], reference[1], reference[2].charAt(0) != '('));
        }
        return references;
    }

    @Override
    public @Nullable Set<String> lineage(@Nullable ClassLoader loader, String name) {
        Set<String> found = new HashSet<>();
        if (ClassFiles.isUnsafeToAsk(loader) || !new ClassTree(loader).collect(name.replace('.', '/'), found)) {
            return null;
        }
        Set<String> names = new HashSet<>();
        for (String type : found) {
            names.add(type.replace('/', '.'));
        }
        return names;
    }

    @Override
    public List<Use> uses(Class<?> type, Set<String> patterns) {
        byte[] bytes = ClassFiles.resource(type);
        bytes = bytes != null ? bytes : classFile(type);
        return bytes == null || !ClassVersion.isKnown(bytes)
                ? List.of()
                : Uses.in(bytes, UsePattern.among(patterns), ledger.entry(type));
    }

    @Override
    public byte @Nullable [] classFile(Class<?> type) {
        return new Retransformation(instrumentation, ledger).read(type);
    }

    @Override
    public List<String> unmatchedOptions() {
        return scope.unmatchedOptions();
    }
}
