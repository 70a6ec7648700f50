package dev.hookweave.integration.leaks;

import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import java.util.function.Consumer;

/** Runs a plugin beside one kind of hook of the host, which stays open, and prints whether its loader was collected. */
final class DroppedLoaders {
    private static final HookGroup GROUP = new HookGroup("host");

    enum Host {
        DOES_NOTHING(plugin -> {}),
        LISTS_AND_EXPLAINS(plugin -> {
            Hooks.explain(plugin.getClass());
            Hooks.on(plugin).allMethods().around(Invocation::proceed);
            Hooks.on(plugin).allMethods().explain();
            Hooks.active();
        }),
        HOOKS_THE_CLASS_IN_A_GROUP(
                plugin -> GROUP.onAll(plugin.getClass()).allMethods().around(Invocation::proceed)),
        HOOKS_ITS_OWN_SUPERCLASS(
                plugin -> Hooks.onAll(Counter.class).allMethods().around(Invocation::proceed)),
        HOOKS_ITS_USES_OF_THE_HOSTS_CLASSES(plugin -> {
            Hooks.onAll(Counter.class).field("hooked").around(Invocation::proceed);
            Hooks.onAll(Counter.class).creations().around(Invocation::proceed);
            Hooks.onAll(Counter.class)
                    .method("next")
                    .calledFrom(Hooks.matching("within(dev.hookweave.integration.leaks..*)"))
                    .around(Invocation::proceed);
        }),
        HOOKS_ITS_OWN_USES(plugin -> {
            Selection<?> caller = GROUP.onAll(plugin.getClass()).method("getAsInt");
            GROUP.onAll(plugin.getClass()).method("work").calledFrom(caller).around(Invocation::proceed);
            GROUP.onAll(plugin.getClass()).fieldReads("fired").around(Invocation::proceed);
        }),
        HOOKS_THE_HOSTS_METHOD_CALLED_FROM_IT(plugin -> Hooks.onAll(Counter.class)
                .method("next")
                .calledFrom(Hooks.onAll(plugin.getClass()).method("getAsInt"))
                .around(Invocation::proceed)),
        HOOKS_BY_POINTCUT(
                plugin -> Hooks.matching("execution(* *..Plugin.*(..))").around(Invocation::proceed));

        private final Consumer<Object> action;

        Host(Consumer<Object> action) {
            this.action = action;
        }
    }

    public static void main(String[] args) throws Exception {
        for (Host host : Host.values()) {
            System.out.println(
                    host + (Garbage.isCollected(PluginLoader.runOnce(host.action)) ? " collected" : " kept"));
        }
    }
}
