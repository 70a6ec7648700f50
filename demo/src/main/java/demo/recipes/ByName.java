package demo.recipes;

import dev.hookweave.Hooks;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.UnaryOperator;

/** Hooks a plugin's class by its name, before two class loaders each load a copy of it. */
final class ByName {
    private static final String PLUGIN = "demo.recipes.ByName$Shouter";

    public static final class Shouter implements UnaryOperator<String> {
        @Override
        public String apply(String text) {
            return text + "!";
        }
    }

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Hooks.onAll("demo.recipes.ByName.Shouter").method("apply").after(call -> {
            ClassLoader loader = call.self().getClass().getClassLoader();
            System.out.println(loader.getName() + " answered " + call.result());
        });

        for (String tenant : List.of("north", "south")) {
            try (URLClassLoader loader = pluginLoader(tenant)) {
                Object plugin = loader.loadClass(PLUGIN).getConstructor().newInstance();
                plugin.getClass().getMethod("apply", String.class).invoke(plugin, "hello");
            }
        }
    }

    /** It does not ask the application's loader, so it defines the plugin for itself. */
    private static URLClassLoader pluginLoader(String name) {
        URL classes = ByName.class.getProtectionDomain().getCodeSource().getLocation();
        return new URLClassLoader(name, new URL[] {classes}, ClassLoader.getPlatformClassLoader());
    }
}
