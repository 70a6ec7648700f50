package benchmarks.programs;

import java.io.IOException;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads, verifies and links every class of some jars on the class path, and initialises none.
 *
 * <p>Arguments: a witness class, whose number of methods tells whether it was woven; then the jars.
 */
public final class LinkAll {
    private LinkAll() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        int linked = 0;
        for (int i = 1; i < args.length; i++) {
            try (ZipFile jar = new ZipFile(args[i])) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    if (link(entry.getName())) {
                        linked++;
                    }
                }
            }
        }
        System.out.println("linked=" + linked);
        System.out.println("methods=" + load(args[0]).getDeclaredMethods().length);
    }

    private static boolean link(String file) throws ClassNotFoundException {
        // A hyphen marks META-INF, module-info and package-info.
        if (!file.endsWith(".class") || file.contains("-")) {
            return false;
        }
        String name = file.substring(0, file.length() - ".class".length()).replace('/', '.');
        try {
            // HotSpot links a class before it lists its members, and this is the shortest list.
            var unused = load(name).getConstructors();
            return true;
        } catch (NoClassDefFoundError optionalDependencyIsMissing) {
            return false;
        }
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, LinkAll.class.getClassLoader());
    }
}
