package dev.hookweave.internal.agent;

import dev.hookweave.internal.platform.Launch;
import dev.hookweave.internal.tools.script.EntryPoint;
import dev.hookweave.internal.tools.script.LinkCheck;
import dev.hookweave.internal.tools.script.ProgramClasses;
import dev.hookweave.internal.tools.script.ScriptException;
import dev.hookweave.internal.tools.script.ScriptLoader;
import dev.hookweave.internal.tools.script.SourceFile;
import dev.hookweave.internal.tools.script.TargetJava;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One {@code setup=}: the name of a class, or the path of a source file. */
final class Setup {
    private final String name;
    private final String option;

    Setup(String name) {
        this.name = name;
        this.option = "setup=" + name;
    }

    /** Runs it against the program's classes, or throws {@link OptionFailure}. */
    void run(ProgramClasses program) {
        try {
            if (name.endsWith(".java")) {
                runFile(program);
            } else {
                runClass(program);
            }
        } catch (OptionFailure e) {
            throw e;
        } catch (ScriptException e) {
            throw new OptionFailure(option + " cannot run: " + e.getMessage());
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw OptionFailure.of(option, e.getCause() == null ? e : e.getCause());
        } catch (Throwable e) {
            throw OptionFailure.of(option, e);
        }
    }

    private void runFile(ProgramClasses program) throws Throwable {
        List<Path> files = program.files().stream().map(Path::of).toList();
        Map<String, byte[]> classes = SourceFile.at(Path.of(name)).compile(files, TargetJava.current());
        LinkCheck.requireOneClassForEachName(
                classes, program, "The file", "To reach them all, use Hooks.onAll(\"%s\"). The loaders are:");
        EntryPoint.find(new ScriptLoader("hookweave-setup", classes, program)).run();
    }

    private void runClass(ProgramClasses program) throws InvocationTargetException {
        Runnable setup;
        try {
            Class<?> type = program.load(name);
            if (!Runnable.class.isAssignableFrom(type)) {
                throw new OptionFailure(option + " does not implement Runnable. Put the hooks in its run() method.");
            }
            setup = type.asSubclass(Runnable.class).getConstructor().newInstance();
        } catch (ClassNotFoundException e) {
            throw new OptionFailure(option + " names no class on the class path. " + remedy());
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
            throw new OptionFailure(option
                    + " cannot be instantiated. Make it a public class with a public constructor without parameters.");
        }
        setup.run();
    }

    private String remedy() {
        String source = "its source file, as in setup=" + name.substring(name.lastIndexOf('.') + 1) + ".java";
        if (SpringBootLaunch.launcher() != null) {
            return "Give " + source + ", or put the class under BOOT-INF/classes.";
        }
        String jar = new Launch().jar;
        return jar != null
                ? "Give " + source + ", or put the class into " + jar + "."
                : "Add its directory or jar to -cp, or give " + source + ".";
    }
}
