package dev.hookweave.integration.concurrency;

import dev.hookweave.Hooks;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;

/** Loads a class under a standing hook, through a loader that fails when the weaver asks it for a supertype. */
public final class CutShortLoad {
    public interface Greeter {
        String greet();
    }

    public static class Declaring implements Greeter {
        @Override
        public String greet() {
            return "hello";
        }
    }

    public static class Stranger {
        public String greet() {
            return "hello";
        }
    }

    public static class Inheriting extends Stranger implements Greeter {}

    public static void main(String[] args) throws Exception {
        ByteArrayOutputStream warnings = new ByteArrayOutputStream();
        PrintStream err = System.err;
        AtomicInteger fired = new AtomicInteger();
        new Stranger().greet();
        Hooks.onAll(Greeter.class).method("greet").before(call -> fired.incrementAndGet());

        System.setErr(new PrintStream(warnings, true, StandardCharsets.UTF_8));
        Class<?> type = new FailingLoader(args[1]).define(CutShortLoad.class.getName() + "$" + args[0]);
        for (int waited = 0; warnings.size() == 0 && waited < 2_000; waited++) {
            Thread.sleep(10);
        }
        System.setErr(err);

        ((Greeter) type.getConstructor().newInstance()).greet();
        System.out.println("fired: " + fired);
        System.out.println("warned: " + warnings.toString(StandardCharsets.UTF_8));
    }

    private static final class FailingLoader extends ClassLoader {
        private final String failure;

        FailingLoader(String failure) {
            this.failure = failure;
        }

        Class<?> define(String name) throws IOException {
            try (InputStream in = getSystemResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            }
        }

        @Override
        public InputStream getResourceAsStream(String name) {
            return switch (failure) {
                case "stack" -> getResourceAsStream(name);
                case "heap" -> new ByteArrayInputStream(new byte[Integer.MAX_VALUE / 2]);
                default -> throw new AssertionError(name);
            };
        }
    }
}
