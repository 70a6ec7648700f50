package dev.hookweave.internal.aopxml;

import dev.hookweave.internal.backend.agent.AgentWeaving;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.spi.LoaderWatcher;
import dev.hookweave.internal.tools.trace.Escapes;
import java.lang.instrument.Instrumentation;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Brings each class loader its aspects, in two steps. Its files are read before it defines its first class, so that
 * the aspects which stand already reach that class as it loads. New aspects are attached when that definition has ended,
 * since they may name the very class.
 *
 * <p>A thread never waits here for another, which may need a lock that it holds. It does the work too.
 */
public final class AspectsOption implements LoaderWatcher {
    /** What one thread has still to do. */
    private static final class Work {
        final Deque<WeakReference<ClassLoader>> unsettled = new ArrayDeque<>();
        final Deque<ClassLoader> reading = new ArrayDeque<>();
        boolean settling;
    }

    private static final ThreadLocal<Work> WORK = new ThreadLocal<>();

    private final AspectOfAdder adder = new AspectOfAdder();
    private final AspectjRuntime runtime;
    private final boolean verbose;

    /** It does nothing until {@link #start}. */
    public AspectsOption(Instrumentation instrumentation, boolean verbose) {
        this.runtime = new AspectjRuntime(instrumentation);
        this.verbose = verbose;
        instrumentation.addTransformer(adder);
    }

    /**
     * Attaches the aspects of the program's loader, and from then on those of every other.
     *
     * @param parentsToo false if its parents hold only a launcher, which cannot see the aspects that it may find listed
     * @return one line for each file or aspect that cannot be used
     */
    public List<String> start(ClassLoader program, boolean parentsToo) {
        List<String> faults = new ArrayList<>();
        try (OwnWork work = OwnWork.begin()) {
            List<ClassLoader> loaders = new ArrayList<>();

            for (ClassLoader loader = program; loader != null; loader = loader.getParent()) {
                read(loader, parentsToo || loader == program, faults);
                loaders.add(0, loader);
            }
            if (faults.isEmpty()) {
                work().settling = true;
                AgentWeaving.watchLoaders(this);
                for (ClassLoader loader : loaders) {
                    settle(loader, faults);
                }
                afterDefinitions();
            }
        }
        return faults;
    }

    @Override
    public void beforeDefinition(ClassLoader loader) {
        Configuration known = Configuration.of(loader);
        if (known != null && known.settled) {
            return;
        }
        Work work = work();
        if (known == null && !isAmong(loader, work.reading)) {
            List<String> faults = new ArrayList<>();
            work.reading.push(loader);
            try {
                read(loader, true, faults);
            } finally {
                work.reading.pop();
            }
            log(faults);
        }
        work.unsettled.add(new WeakReference<>(loader));
    }

    @Override
    public boolean hasWork() {
        Work work = WORK.get();
        return work != null && !work.settling && work.reading.isEmpty();
    }

    @Override
    public void afterDefinitions() {
        Work work = work();
        work.settling = true;
        try {
            while (!work.unsettled.isEmpty()) {
                ClassLoader loader = work.unsettled.remove().get();
                List<String> faults = new ArrayList<>();
                if (loader != null) {
                    settle(loader, faults);
                }
                log(faults);
            }
        } finally {
            WORK.remove();
        }
    }

    /** A loader with a bad file gets no aspect at all, as that file may have been meant to keep some away. */
    private void read(ClassLoader loader, boolean wanted, List<String> faults) {
        Configuration configuration = new Configuration(List.of());
        try {
            if (wanted && !isOfTheJdkOrOwn(loader)) {
                configuration = new Configuration(AopFiles.of(loader));
            }
        } catch (IllegalArgumentException e) {
            faults.add(String.valueOf(e.getMessage()));
        } catch (RuntimeException | LinkageError e) {
            faults.add("The aop.xml files of a " + loader.getClass().getName() + " cannot be read: " + Log.describe(e));
        }
        for (Listing listing : configuration.aspects()) {
            adder.expect(listing.entry.name());
        }
        if (!configuration.settled) {
            runtime.provideFor(loader);
        }
        configuration.publishFor(loader);
    }

    private void settle(ClassLoader loader, List<String> faults) {
        Configuration configuration = Configuration.of(loader);
        if (configuration == null || configuration.settled) {
            return;
        }
        for (Listing listing : configuration.aspects()) {
            try {
                Class<?> aspect = listing.resolve(loader);
                if (aspect != null) {
                    ListedAspect.attach(aspect, listing.entry.file());
                }
                if (verbose) {
                    Log.once((aspect != null ? "attached" : "left out") + " the aspect " + listing.entry.name() + " of "
                            + listing.entry.file());
                }
            } catch (RuntimeException | LinkageError e) {
                faults.add(listing.refusal(e));
            }
        }
        configuration.settled = true;
    }

    private static Work work() {
        Work work = WORK.get();
        if (work == null) {
            work = new Work();
            WORK.set(work);
        }
        return work;
    }

    private static boolean isAmong(ClassLoader loader, Deque<ClassLoader> loaders) {
        for (ClassLoader other : loaders) {
            if (other == loader) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOfTheJdkOrOwn(ClassLoader loader) {
        String kind = loader.getClass().getName();
        return loader == ClassLoader.getPlatformClassLoader()
                || kind.startsWith("dev.hookweave.internal.")
                || kind.endsWith(".DelegatingClassLoader")
                || kind.endsWith(".reflect.misc.MethodUtil");
    }

    private static void log(List<String> faults) {
        for (String fault : faults) {
            Log.once("error: " + Escapes.oneLine(fault));
        }
    }
}
