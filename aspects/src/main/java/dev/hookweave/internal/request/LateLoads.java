package dev.hookweave.internal.request;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.registry.Guards;
import dev.hookweave.internal.registry.Registry;
import dev.hookweave.internal.registry.StandingHook;
import dev.hookweave.internal.registry.Sweeper;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Resolution;
import dev.hookweave.internal.select.Subject;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.List;

/**
 * Catches the classes that began to load before a hook was registered, and take long to finish. They have passed the
 * transformer, and are not listed yet. An internal hook on the class loader sees each as its definition ends.
 */
final class LateLoads implements Callback<Object>, Sweeper.Chore {
    private final List<Thread> threads;
    private final List<StandingHook> hooks;
    private final List<StandingHook> own = new ArrayList<>();

    private LateLoads(List<Thread> threads, List<StandingHook> hooks) {
        this.threads = threads;
        this.hooks = List.copyOf(hooks);
    }

    static void watch(List<Thread> threads, List<StandingHook> hooks) {
        LateLoads watch = new LateLoads(threads, hooks);
        try {
            Subject loaders = Subject.type(ClassLoader.class);
            MemberSet defined =
                    Resolution.of(loaders, Query.method("postDefineClass").withoutOverrides(), false);
            if (Guards.require(defined.concrete()).isEmpty()) {
                watch.own.add(new StandingHook(
                        Step.MARK, watch, defined, Modifiers.NONE, Marks.NONE, null, null, hooks.get(0).origin));
                Publication.add(loaders, watch.own);
            }
        } catch (HookException notInThisJdkOrExcluded) {
            // The last look, when the threads have finished, still finds the classes.
        } finally {
            Sweeper.add(watch);
        }
    }

    @Override
    public void on(Call<Object> call) {
        if (threads.contains(Thread.currentThread()) && call.arg(0) instanceof Class<?> defined) {
            Guards.catchUp(defined);
        }
    }

    @Override
    public boolean isDone() {
        boolean wanted = hooks.get(0).isActive();
        for (Thread thread : threads) {
            if (wanted && Weaving.isDefiningAClass(thread)) {
                return false;
            }
        }
        Guards.hold();
        try {
            if (wanted) {
                Publication.reachLoaded(hooks);
            }
        } finally {
            Guards.release();
            Registry.close(own);
        }
        return true;
    }
}
