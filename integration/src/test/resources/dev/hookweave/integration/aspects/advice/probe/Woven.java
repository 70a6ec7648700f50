package probe;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Runs the script once for each aspect, in a class loader whose aop.xml names that aspect alone. */
public class Woven {
    /** Takes the classes, the directory that holds a configuration for each aspect, and the aspects' names. */
    public static void main(String[] args) throws Exception {
        for (int i = 2; i < args.length; i++) {
            URL[] path = {Path.of(args[0]).toUri().toURL(), Path.of(args[1], args[i]).toUri().toURL()};
            try (URLClassLoader loader = new URLClassLoader(path)) {
                String[] words = {"woven", args[i]};
                loader.loadClass("probe.Trace").getMethod("main", String[].class).invoke(null, (Object) words);
            }
        }
    }
}
