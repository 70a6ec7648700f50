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
        try (ZipFile jar = new ZipFile(args[0])) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                link(entry.getName());
            }
        }
        if (Boolean.parseBoolean(args[1])) {
            Hooks.matching("execution(* org.h2..*(..))").before(call -> Tally.add(1));
        }
        Tally.expect(1, () -> Tally.expectResult(8, MathUtils.roundUpInt(5, 4)));
    }

    private static void link(String file) throws ClassNotFoundException {
        // A hyphen marks META-INF, module-info and package-info.
        if (!file.endsWith(".class") || file.contains("-")) {
            return;
        }
        String name = file.substring(0, file.length() - ".class".length()).replace('/', '.');
        try {
            // HotSpot links a class before it lists its members, and this is the shortest list.
            var unused =
                    Class.forName(name, false, AllOfH2.class.getClassLoader()).getConstructors();
        } catch (NoClassDefFoundError e) {
            // The class needs one of H2's optional dependencies.
        }
    }
}
