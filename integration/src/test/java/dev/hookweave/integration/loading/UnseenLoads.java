package dev.hookweave.integration.loading;

import dev.hookweave.Hooks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.Checksum;

/** Loads classes under standing hooks in the ways that get past the transformer, and calls each at once. */
public final class UnseenLoads {
    public interface Greeter {
        String greet();
    }

    public static class Declaring implements Greeter {
        @Override
        public String greet() {
            return "plain";
        }
    }

    public static class Stranger {
        public String greet() {
            return "plain";
        }
    }

    public static class Inheriting extends Stranger implements Greeter {}

    public static class OtherStranger {
        public String greet() {
            return "plain";
        }
    }

    public static class ByLookup extends OtherStranger implements Greeter {}

    public static class Nested implements Greeter {
        @Override
        public String greet() {
            return "plain";
        }
    }

    public static class NestedByLookup implements Greeter {
        @Override
        public String greet() {
            return "plain";
        }
    }

    public static class Matched {
        String wave() {
            return "plain";
        }
    }

    private static final String PREFIX = UnseenLoads.class.getName() + "$";

    public static void main(String[] args) throws Exception {
        new Stranger().greet();
        new OtherStranger().greet();
        Hooks.onAll(Greeter.class).method("greet").replace(call -> "hooked");
        Hooks.matching("execution(* " + UnseenLoads.class.getPackageName() + "..*.wave())")
                .replace(call -> "hooked");

        print("inherited, overflow", new Loader(UnseenLoads::overflow).greet("Inheriting"));
        print("overflow", new Loader(UnseenLoads::overflow).greet("Declaring"));
        print("full heap", new Loader(() -> new ByteArrayInputStream(new byte[1 << 30])).greet("Declaring"));
        print("another error", new Loader(UnseenLoads::fail).greet("Declaring"));
        print("inherited, by a lookup", greet(MethodHandles.lookup().defineClass(bytes("ByLookup"))));

        whileTransforming(() -> Class.forName(PREFIX + "Nested"));
        print("inside the transformer", new Nested().greet());
        whileTransforming(() -> Class.forName(PREFIX + "Matched"));
        print("inside the transformer, by pointcut", new Matched().wave());
        whileTransforming(() -> MethodHandles.lookup().defineClass(bytes("NestedByLookup")));
        print("inside the transformer, by a lookup", new NestedByLookup().greet());

        AtomicInteger resets = new AtomicInteger();
        Hooks.onAll(Checksum.class).method("reset").includingJdk().before(call -> resets.incrementAndGet());
        whileTransforming(() -> Class.forName("java.util.zip.Adler32"));
        for (int waited = 0; resets.get() == 0 && waited < 6_000; waited++) {
            Thread.sleep(10);
            new java.util.zip.Adler32().reset();
        }
        print("inside the transformer, of the JDK", resets.get() > 0 ? "hooked" : "plain");
    }

    /** The transformer asks a loader for the class file of a supertype. */
    private static void whileTransforming(Callable<?> load) throws Exception {
        AtomicInteger asked = new AtomicInteger();
        new Loader(() -> asked.getAndIncrement() == 0 ? load.call() : null).greet("Declaring");
        if (asked.get() == 0) {
            throw new AssertionError("the loader was not asked");
        }
    }

    private static Object overflow() {
        return String.valueOf(overflow());
    }

    private static Object fail() {
        throw new AssertionError();
    }

    private static void print(String name, String value) {
        System.out.println(name + ": " + value);
    }

    private static String greet(Class<?> type) throws ReflectiveOperationException {
        return ((Greeter) type.getConstructor().newInstance()).greet();
    }

    private static byte[] bytes(String name) throws IOException {
        try (InputStream in = ClassLoader.getSystemResourceAsStream((PREFIX + name).replace('.', '/') + ".class")) {
            return in.readAllBytes();
        }
    }

    private static final class Loader extends ClassLoader {
        private final Callable<?> whenAsked;

        Loader(Callable<?> whenAsked) {
            this.whenAsked = whenAsked;
        }

        String greet(String name) throws Exception {
            byte[] bytes = bytes(name);
            return UnseenLoads.greet(defineClass(PREFIX + name, bytes, 0, bytes.length));
        }

        @Override
        public InputStream getResourceAsStream(String name) {
            try {
                whenAsked.call();
            } catch (Exception e) {
                throw new AssertionError(e);
            }
            return super.getResourceAsStream(name);
        }
    }
}
