package awkward;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.LongFunction;

/** Uses that are hard to weave. Each method whose name begins with {@code with} has one sort. */
public final class AwkwardUses {
    private static final List<String> ORDER = new ArrayList<>();
    private static final MethodHandle NEGATE = negate();

    private final Object lock = new Object();
    private long total;

    private record Box(long value, Object label) {}

    private static final class Late {
        static {
            ORDER.add("initialised");
        }

        Late(boolean argument) {
            ORDER.add("constructed " + argument);
        }
    }

    /** Its constructor writes the outer object's field before it calls {@code super}, and creates an argument for it. */
    private final class Window extends ArrayList<Integer> {
        private final long start;

        Window(int n) {
            super(new ArrayList<>(List.of(n, n + 1, n + 2)));
            start = total;
        }

        long withProtectedAndSuperCalls() {
            removeRange(0, 1);
            return start + super.size();
        }
    }

    public static List<String> orderOfInitialisation() {
        var unused = new Late(ORDER.add("argument"));
        return ORDER;
    }

    public String all(int n) throws Throwable {
        return List.of(
                        withMonitors(n),
                        withUnfinishedObjects(n),
                        new Window(n).withProtectedAndSuperCalls(),
                        withSpecialMethods(n),
                        withStaticTypesAndReferences(n))
                .toString();
    }

    private synchronized long withMonitors(int n) {
        synchronized (lock) {
            try {
                synchronized (ORDER) {
                    total += new Box(Math.floorDiv(12, n % 4), lock).value();
                }
            } catch (ArithmeticException e) {
                total--;
            }
            return total;
        }
    }

    /** javac keeps the unfinished objects on the stack across the branches. */
    private Box withUnfinishedObjects(int n) {
        return new Box(
                n % 2 == 0 ? total : new Box(n, "").value(),
                switch (n % 3) {
                    case 0 -> new ArrayList<>(List.of("zero"));
                    case 1 -> new Box(total++, "one");
                    default -> String.valueOf(n);
                });
    }

    /** A varargs method, a caller-sensitive one, and a signature-polymorphic one. */
    private String withSpecialMethods(int n) throws Throwable {
        String[] words = {"a", "b"};
        return Arrays.asList(words).size()
                + MethodHandles.lookup().lookupClass().getName()
                + (int) NEGATE.invokeExact(n);
    }

    private String withStaticTypesAndReferences(int n) {
        Collection<Integer> some = n % 2 == 0 ? new Window(n) : List.of(n);
        LongFunction<String> text = Long::toString;
        return some.toString() + text.apply(total);
    }

    private static MethodHandle negate() {
        try {
            return MethodHandles.lookup()
                    .findStatic(Math.class, "negateExact", MethodType.methodType(int.class, int.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Math has no negateExact", e);
        }
    }
}
