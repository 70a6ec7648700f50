package dev.hookweave.integration.language;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.sql.DriverManager;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Prints the stack traces of failures in many kinds of code, after hooking and unhooking it if asked to. */
final class StackTraces {
    interface Step<T> {
        void take(T how);

        default void start(T how) {
            take(how);
        }
    }

    static class Base {
        Base(Runnable failure) {
            failure.run();
        }
    }

    static final class Derived extends Base {
        int writes;

        Derived(Runnable failure) {
            super(() -> {});
            writes++;
            failure.run();
        }
    }

    static final class Walker implements Step<Runnable> {
        @Override
        public synchronized void take(Runnable failure) {
            try {
                recurse(2, failure);
            } finally {
                Thread.yield();
            }
        }

        private static void recurse(int depth, Runnable failure) {
            if (depth == 0) {
                new Derived(failure);
            }
            recurse(depth - 1, failure);
        }
    }

    static final class BadInitialiser {
        static final int VALUE = Integer.parseInt("none");
    }

    public static void main(String[] args) throws Exception {
        String idle = traces();
        if (args.length > 0) {
            try (Hook hook = Hooks.onAll(Walker.class).allMethods().around(Invocation::proceed)) {
                if (traces().equals(idle)) {
                    throw new AssertionError("the hook left no frame, so its removal would prove nothing");
                }
            }
            // Methods go back to idle a moment after their last hook is closed.
            for (int attempt = 0; attempt < 600 && !traces().equals(idle); attempt++) {
                Thread.sleep(100);
            }
        }
        System.out.print(traces());
        System.out.print(trace(BadInitialiser::new));
    }

    private static String traces() {
        return trace(() -> walk(() -> lengthOfFirst(new String[1])))
                + trace(() -> new Base(null))
                + trace(() -> new Gson().fromJson("{\"a\": [1, }", Map.class))
                + trace(() -> DriverManager.getConnection("jdbc:h2:mem:").prepareStatement("select from nowhere"));
    }

    private static Object walk(Runnable failure) {
        new Walker().start(failure);
        return null;
    }

    private static int lengthOfFirst(String[] words) {
        String first = words[0];
        return first.length();
    }

    /** The message and the frames above this method. */
    private static String trace(Callable<?> failing) {
        try {
            throw new AssertionError("returned " + failing.call());
        } catch (Exception | ExceptionInInitializerError thrown) {
            Throwable failure = thrown instanceof Error ? thrown.getCause() : thrown;
            return Stream.of(failure.getStackTrace())
                    .takeWhile(frame -> !frame.getMethodName().equals("trace"))
                    .map(frame -> "  at " + frame + "\n")
                    .collect(joining("", failure + "\n", ""));
        }
    }
}
