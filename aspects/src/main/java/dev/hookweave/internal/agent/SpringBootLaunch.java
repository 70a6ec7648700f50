package dev.hookweave.internal.agent;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.internal.platform.Launch;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Holds work back until a Spring Boot jar's classes can be named. Their loader does not exist until Boot's launcher has
 * made it, so this waits for the launcher's call of {@code launch} that is given that loader. It comes before any class
 * of the program is loaded.
 */
final class SpringBootLaunch implements Callback<Object> {
    private final Consumer<ClassLoader> work;
    private @Nullable Hook hook;

    private SpringBootLaunch(Consumer<ClassLoader> work) {
        this.work = work;
    }

    /** The main class, if it is one of Spring Boot's launchers. */
    static @Nullable String launcher() {
        String main = new Launch().mainClass;
        return main.startsWith("org.springframework.boot.loader.") && main.endsWith("Launcher") ? main : null;
    }

    /** If the work throws an {@link OptionFailure}, the JVM stops. */
    static void await(String launcher, Consumer<ClassLoader> work) {
        SpringBootLaunch waiting = new SpringBootLaunch(work);
        try {
            Class<?> type = Class.forName(launcher, false, ClassLoader.getSystemClassLoader());
            waiting.hook = Hooks.onAll(type).method("launch").before(waiting);
        } catch (ClassNotFoundException | HookException e) {
            throw new OptionFailure("aspects, setup= and trace= need a hook on Spring Boot's launcher: " + e);
        }
    }

    @Override
    public void on(Call<Object> call) {
        for (Object argument : call.args()) {
            if (argument instanceof ClassLoader loader && hook != null) {
                hook.close();
                run(loader);
            }
        }
    }

    private void run(ClassLoader loader) {
        Thread.currentThread().setContextClassLoader(loader); // The launcher is about to do the same.
        try {
            work.accept(loader);
        } catch (OptionFailure e) {
            Agent.stop(OptionFailure.describe(e));
        }
    }
}
