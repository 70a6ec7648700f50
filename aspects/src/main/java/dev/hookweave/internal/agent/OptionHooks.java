package dev.hookweave.internal.agent;

import dev.hookweave.HookException;
import dev.hookweave.internal.aopxml.AspectsOption;
import dev.hookweave.internal.platform.JavaAgents;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.tools.script.ProgramClasses;
import dev.hookweave.internal.tools.trace.Escapes;
import dev.hookweave.internal.tools.trace.PrintedOutput;
import dev.hookweave.internal.tools.trace.TraceOptions;
import dev.hookweave.internal.tools.trace.Tracer;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out {@code aspects}, {@code trace=} and {@code setup=}. Its methods throw {@link OptionFailure}. */
final class OptionHooks {
    /** An agent that is given twice, as through JAVA_TOOL_OPTIONS and a flag, does each thing once. */
    private static final Set<String> DONE_BEFORE_MAIN = new HashSet<>();

    private OptionHooks() {}

    static void beforeMain(Options options, Instrumentation instrumentation) {
        AspectsOption aspects = options.aspects() && DONE_BEFORE_MAIN.add("aspects")
                ? aspects(instrumentation, options.verbose())
                : null;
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
                start(aspects, loader, false);
                trace(trace);
                for (String setup : setups) {
                    new Setup(setup).run(ProgramClasses.of(new SetupLoader(setup, loader)));
                }
            });
            return;
        }
        start(aspects, ClassLoader.getSystemClassLoader(), true);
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

    private static AspectsOption aspects(Instrumentation instrumentation, boolean verbose) {
        String weaver = JavaAgents.jarOf("org.aspectj.weaver.loadtime.Agent");
        if (weaver != null) {
            throw new OptionFailure(
                    "The option aspects is refused beside AspectJ's own agent, as all advice would run twice. Remove either the option or -javaagent:"
                            + weaver + ".");
        }
        return new AspectsOption(instrumentation, verbose);
    }

    private static void start(@Nullable AspectsOption aspects, ClassLoader program, boolean parentsToo) {
        List<String> faults = aspects == null ? List.of() : aspects.start(program, parentsToo);
        if (!faults.isEmpty()) {
            for (String fault : faults.subList(0, faults.size() - 1)) {
                Log.line(Escapes.oneLine(fault));
            }
            throw new OptionFailure(faults.get(faults.size() - 1));
        }
    }

    private static void trace(@Nullable String pointcut) {
        try {
            if (pointcut != null) {
                Tracer tracer = new Tracer(TraceOptions.EVERY_CALL, null, new PrintedOutput());
                tracer.follow(pointcut);
                tracer.start();
            }
        } catch (HookException e) {
            throw new OptionFailure("trace=" + pointcut + " cannot run. " + e.getMessage());
        }
    }
}
