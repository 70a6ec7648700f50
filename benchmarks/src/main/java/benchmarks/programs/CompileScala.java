package benchmarks.programs;

import benchmarks.Tally;
import benchmarks.subject.Adder;
import dev.hookweave.Hooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import scala.tools.nsc.MainClass;

/**
 * Starts Scala's compiler on a small file, and prints its time apart from that of registering the pointcut. The pointcut
 * matches no class of the compiler. A class that it does match is loaded afterwards, to show that the hook stood.
 *
 * <p>Arguments: a directory to work in, and whether to register the pointcut.
 */
public final class CompileScala {
    private static final String SOURCE = """
            object Shop {
              case class Item(name: String, price: Int)
              def total(items: List[Item]): Int = items.map(_.price).sum
            }
            """;

    private CompileScala() {}

    public static void main(String[] args) throws IOException {
        Path directory = Files.createDirectories(Path.of(args[0]));
        Path source = Files.writeString(directory.resolve("Shop.scala"), SOURCE);
        boolean hooked = Boolean.parseBoolean(args[1]);

        long start = System.nanoTime();
        if (hooked) {
            Hooks.matching("execution(* benchmarks.subject..*(..))").before(new Counting());
        }
        long registered = System.nanoTime();
        if (!new MainClass().process(new String[] {"-usejavacp", "-d", directory.toString(), source.toString()})) {
            throw new IllegalStateException("The source did not compile");
        }
        long compiled = System.nanoTime();

        Tally.expect(hooked ? Adder.LEFT : 0, () -> new Adder().add(Adder.LEFT, Adder.RIGHT));
        System.out.println("registration=" + (registered - start));
        System.out.println("compiler=" + (compiled - registered));
    }
}
