package dev.hookweave.internal.agent;

import dev.hookweave.HookException;
import dev.hookweave.internal.tools.script.ProgramClasses;
import dev.hookweave.internal.tools.trace.PrintedOutput;
import dev.hookweave.internal.tools.trace.TraceFormat;
import dev.hookweave.internal.tools.trace.Tracer;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out {@code trace=} and {@code setup=}. Its methods throw {@link OptionFailure}. */
final class OptionHooks {
    /** An agent that is given twice, as through JAVA_TOOL_OPTIONS and a flag, does each thing once. */
    private static final Set<String> DONE_BEFORE_MAIN = new HashSet<>();

    private OptionHooks() {}

    static void beforeMain(Options options) {
        String trace = DONE_BEFORE_MAIN.add("trace=" + options.trace()) ? options.trace() : null;
        List<String> setups = new ArrayList<>();
        for (String setup : options.setups()) {
            if (DONE_BEFORE_MAIN.add("setup=" + setup)) {
                setups.add(setup);
            }
        }
        String launcher = SpringBootLaunch.launcher();
        if (launcher != null) {
            SpringBootLaunch.await(launcher, loader -> {
                trace(trace);
                for (String setup : setups) {
                    new Setup(setup).run(ProgramClasses.of(new SetupLoader(setup, loader)));
                }
            });
            return;
        }
        trace(trace);
        for (String setup : setups) {
            new Setup(setup).run(ProgramClasses.of(ClassLoader.getSystemClassLoader()));
        }
    }

    static void whileRunning(Options options, Instrumentation instrumentation) {
        trace(options.trace());
        for (String setup : options.setups()) {
            new Setup(setup).run(ProgramClasses.behind(instrumentation.getAllLoadedClasses()));
        }
    }

    private static void trace(@Nullable String pointcut) {
        try {
            if (pointcut != null) {
                Tracer tracer = new Tracer(TraceFormat.TREE, 0, Long.MAX_VALUE, new PrintedOutput());
                tracer.follow(pointcut);
                tracer.start();
            }
        } catch (HookException e) {
            throw new OptionFailure("trace=" + pointcut + " cannot run. " + e.getMessage());
        }
    }
}
