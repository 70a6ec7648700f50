package benchmarks.programs;

import benchmarks.Tally;
import benchmarks.subject.Adder;
import com.google.common.base.Ticker;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import net.bytebuddy.jar.asm.ClassReader;
import org.h2.util.Utils;

/**
 * Loads many classes, and times hooks on native methods, which must find their callers among them. Each time includes a
 * call that fires the hook. The peer reads the class files of the same classes.
 *
 * <p>Arguments: a {@link Reach}, how many classes to load, and the jars that hold them.
 */
public final class FindUses {
    public enum Reach {
        EVERY_CALLER,
        ONE_CALLER
    }

    /** The tag of a {@code CONSTANT_NameAndType} (JVMS 4.4). */
    private static final int NAME_AND_TYPE = 12;

    private FindUses() {}

    public static void main(String[] args) throws IOException {
        List<Class<?>> classes = load(Integer.parseInt(args[1]), List.of(args).subList(2, args.length));
        Ticker ticker = Ticker.systemTicker();
        Selection<?> nanoTime = Hooks.onAll(System.class).method("nanoTime");

        time("start", Hooks.onAll(Adder.class).method("add"), () -> new Adder().add(1, 2));
        if (Reach.valueOf(args[0]) == Reach.ONE_CALLER) {
            time("first", nanoTime.calledFrom(Hooks.onAll(ticker.getClass()).method("read")), ticker::read);
        } else {
            time("first", nanoTime, ticker::read);
            time("second", Hooks.onAll(Runtime.class).method("maxMemory"), Utils::getMemoryMax);
            scan(classes);
        }
    }

    private static void scan(List<Class<?>> classes) throws IOException {
        long start = System.nanoTime();
        int callers = 0;
        for (Class<?> type : classes) {
            callers += names(type, "nanoTime") ? 1 : 0;
        }
        System.out.println("scan=" + (System.nanoTime() - start));
        System.out.println("callers=" + callers);
    }

    /** The clock is {@code nanoTime} too, so it is read only while no hook stands. */
    private static void time(String name, Selection<?> selection, LongSupplier use) {
        long start = System.nanoTime();
        try (Hook hook = selection.onThisThread().before(call -> Tally.add(1))) {
            Tally.expect(1, () -> {
                var unused = use.getAsLong();
            });
        }
        System.out.println(name + "=" + (System.nanoTime() - start));
    }

    /** Looks through the constant pool alone, which is the least that a scan can do. */
    private static boolean names(Class<?> type, String member) throws IOException {
        String file = type.getName().replace('.', '/') + ".class";
        try (InputStream bytes = Objects.requireNonNull(ClassLoader.getSystemResourceAsStream(file))) {
            ClassReader reader = new ClassReader(bytes);
            char[] buffer = new char[reader.getMaxStringLength()];
            for (int item = 1; item < reader.getItemCount(); item++) {
                int at = reader.getItem(item);
                if (at > 0 && reader.readByte(at - 1) == NAME_AND_TYPE && member.equals(reader.readUTF8(at, buffer))) {
                    return true;
                }
            }
            return false;
        }
    }

    private static List<Class<?>> load(int count, List<String> jars) throws IOException {
        List<Class<?>> classes = new ArrayList<>();
        for (String path : jars) {
            try (ZipFile jar = new ZipFile(path)) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    String file = entry.getName();
                    // A hyphen marks META-INF, module-info and package-info.
                    if (file.endsWith(".class") && !file.contains("-") && classes.size() < count) {
                        load(file.substring(0, file.length() - ".class".length()), classes);
                    }
                }
            }
        }
        Tally.expectResult(count, classes.size());
        return classes;
    }

    private static void load(String internalName, List<Class<?>> classes) {
        try {
            classes.add(Class.forName(internalName.replace('/', '.'), false, ClassLoader.getSystemClassLoader()));
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            // The class needs an optional dependency.
        }
    }
}
