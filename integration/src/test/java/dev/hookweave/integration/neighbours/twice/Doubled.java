package dev.hookweave.integration.neighbours.twice;

import static dev.hookweave.integration.neighbours.Trace.step;

import com.google.gson.JsonPrimitive;
import dev.hookweave.Hooks;
import dev.hookweave.integration.neighbours.Trace;

/** Hooks one class of its own and one of a library. */
public final class Doubled {
    public static void main(String[] args) throws Exception {
        Hooks.onAll(Doubled.class).method("own").before(call -> Trace.add("hook"));
        step("own", Doubled::own);
        step("library", () -> {
            JsonPrimitive seven = new JsonPrimitive(7);
            Hooks.on(seven).method("getAsInt").before(call -> Trace.add("hook"));
            return seven.getAsInt();
        });
    }

    private static int own() {
        return 1;
    }

    public static final class Setup implements Runnable {
        @Override
        public void run() {
            System.out.println("setup: ran");
        }
    }
}
