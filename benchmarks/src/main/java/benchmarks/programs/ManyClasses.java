package benchmarks.programs;

import benchmarks.subject.Adder;
import dev.hookweave.Hooks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Gives each of as many loaded classes as the argument says a hook of its own, and closes them all. */
public final class ManyClasses {
    /** The classes' names are this and a number. */
    public static final String PREFIX = "copies.Copy";

    /** So many further classes go first, so that the cold start weighs on no measured number. */
    public static final int WARM_UP = 100;

    private ManyClasses() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        var unused = time(0, WARM_UP);
        time(WARM_UP, Integer.parseInt(args[0])).print("all", 1);
    }

    private static AddThenClose time(int first, int count) throws ReflectiveOperationException {
        List<IntConsumer> objects = load(first, count);
        return AddThenClose.time(
                count,
                index -> Hooks.onAll(objects.get(index).getClass())
                        .method("accept")
                        .before(new Counting()),
                () -> objects.forEach(object -> object.accept(Adder.LEFT)));
    }

    /** An object of each of so many classes. */
    static List<IntConsumer> load(int first, int count) throws ReflectiveOperationException {
        List<IntConsumer> objects = new ArrayList<>();
        for (int i = first; i < first + count; i++) {
            objects.add(Class.forName(PREFIX + i)
                    .asSubclass(IntConsumer.class)
                    .getConstructor()
                    .newInstance());
        }
        return objects;
    }
}
