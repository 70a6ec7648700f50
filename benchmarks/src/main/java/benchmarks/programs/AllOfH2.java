package benchmarks.programs;

import benchmarks.Tally;
import dev.hookweave.Hooks;
import java.io.IOException;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.h2.util.MathUtils;

/**
 * Loads and links every class of H2, and then calls one method of it.
 *
 * <p>Arguments: H2's jar, and whether to hook every method once all are loaded.
 */
public final class AllOfH2 {
    private AllOfH2() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        int linked = 0;
        try (ZipFile jar = new ZipFile(args[0])) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (link(entry.getName())) {
                    linked++;
                }
            }
        }
        System.out.println("linked=" + linked);
        if (Boolean.parseBoolean(args[1])) {
            long start = System.nanoTime();
            Hooks.matching("execution(* org.h2..*(..))").before(call -> Tally.add(1));
            System.out.println("registration=" + (System.nanoTime() - start));
        }
        System.out.println("rounded=" + MathUtils.roundUpInt(5, 4));
        System.out.println("counted=" + Tally.total());
    }

    private static boolean link(String file) throws ClassNotFoundException {
        // A hyphen marks META-INF, module-info and package-info.
        if (!file.endsWith(".class") || file.contains("-")) {
            return false;
        }
        String name = file.substring(0, file.length() - ".class".length()).replace('/', '.');
        try {
            // HotSpot links a class before it lists its members, and this is the shortest list.
            var unused =
                    Class.forName(name, false, AllOfH2.class.getClassLoader()).getConstructors();
            return true;
        } catch (NoClassDefFoundError optionalDependencyIsMissing) {
            return false;
        }
    }
}
