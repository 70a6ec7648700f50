package dev.hookweave.internal.agent;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.internal.script.ProgramClasses;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@code setup=} in a Spring Boot jar. The loader of the program's classes does not exist until Boot's launcher
 * has made it, so this waits for the launcher's call of {@code launch} that is given that loader. It comes before any
 * class of the program is loaded.
 */
final class SpringBootSetup implements Callback<Object> {
    private final List<String> setups;
    private @Nullable Hook hook;

    private SpringBootSetup(List<String> setups) {
        this.setups = setups;
    }

    static void defer(String launcher, List<String> setups) {
        SpringBootSetup waiting = new SpringBootSetup(setups);
        try {
            Class<?> type = Class.forName(launcher, false, ClassLoader.getSystemClassLoader());
            waiting.hook = Hooks.onAll(type).method("launch").before(waiting);
        } catch (ClassNotFoundException | HookException e) {
            throw new OptionFailure("setup=" + setups.get(0) + " needs a hook on Spring Boot's launcher: " + e);
        }
    }

    @Override
    public void on(Call<Object> call) {
        for (Object argument : call.args()) {
            if (argument instanceof ClassLoader loader && hook != null) {
                hook.close();
                runAll(loader);
            }
        }
    }

    private void runAll(ClassLoader loader) {
        Thread.currentThread().setContextClassLoader(loader); // The launcher is about to do the same.
        try {
            for (String setup : setups) {
                new Setup(setup).run(ProgramClasses.of(new SetupLoader(setup, loader)));
            }
        } catch (OptionFailure e) {
            Agent.stop(OptionFailure.describe(e));
        }
    }
}
