package dev.hookweave.integration.loading;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.io.FileInputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Runs a plugin whose hook fires while its loader is loading the very class that the callback needs. */
public final class HookedLoading {
    public static class Plugin implements Function<String, String> {
        @Override
        public String apply(String hooked) {
            Selection<?> selection = switch (hooked) {
                case "files" -> Hooks.onAll(FileInputStream.class).constructors();
                case "loadClass" -> Hooks.onAll(ClassLoader.class).method("loadClass");
                default -> Hooks.on(getClass().getClassLoader()).method("findClass");
            };
            try (Hook hook = selection.before(call -> Audit.note())) {
                Audit.note();
                int before = Journal.LINES.size();
                Class.forName(getClass().getPackageName() + ".UnseenLoads$Stranger");
                return Journal.LINES.size() > before ? "fired" : "silent";
            } catch (ClassNotFoundException | LinkageError | StackOverflowError e) {
                return e.toString();
            }
        }
    }

    static class Audit {
        static void note() {
            Journal.LINES.add("line");
        }
    }

    static class Journal {
        static final List<String> LINES = new ArrayList<>();
    }

    @SuppressWarnings("unchecked")
    public static void main(String[] args) throws Exception {
        URL[] path = {HookedLoading.class.getProtectionDomain().getCodeSource().getLocation()};
        for (String hooked : List.of("files", "loadClass", "findClass")) {
            for (ClassLoader loader : List.of(new URLClassLoader(path, new Parent()), new OneLock(path))) {
                Class<?> plugin = loader.loadClass(HookedLoading.class.getName() + "$Plugin");
                String result =
                        ((Function<String, String>) plugin.getConstructor().newInstance()).apply(hooked);
                System.out.println(hooked + ", " + loader.getClass().getSimpleName() + ": " + result);
            }
        }
    }

    /** It is not parallel capable. */
    private static final class OneLock extends URLClassLoader {
        OneLock(URL[] path) {
            super(path, new Parent());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            return super.findClass(name);
        }
    }

    /** Gives Hookweave and the JDK, but not the plugin. */
    private static final class Parent extends ClassLoader {
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith(HookedLoading.class.getPackageName())) {
                throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
        }
    }
}
