package dev.hookweave.integration.neighbours.debugged;

import static dev.hookweave.integration.neighbours.Trace.step;

import dev.hookweave.Hooks;
import dev.hookweave.integration.neighbours.Trace;
import java.util.function.UnaryOperator;

/** Calls a {@code debugged.Greeter}, which the debugger swaps for a new edition at each {@link #pause}. */
public final class Session {
    public static void main(String[] args) throws Exception {
        UnaryOperator<String> hooked = greeter();
        UnaryOperator<String> other = greeter();
        step("idle", () -> hooked.apply("idle"));

        pause();
        step("idle, swapped", () -> hooked.apply("a"));
        Hooks.on(hooked).method("apply").around(call -> {
            Trace.add("object");
            return call.proceed();
        });
        step("hooked", () -> hooked.apply("b"));

        pause();
        step("hooked, swapped", () -> hooked.apply("c"));
        step("other, swapped", () -> other.apply("d"));
        for (int i = 0; i < 20_000; i++) {
            hooked.apply("warm");
        }

        pause();
        step("hot, swapped", () -> hooked.apply("e"));
        Hooks.onAll(hooked.getClass()).method("mark").before(call -> Trace.add("class"));
        step("new hook", () -> other.apply("f"));
        Hooks.active().forEach(hook -> hook.close());
        step("closed", () -> hooked.apply("g"));
    }

    static void pause() {}

    @SuppressWarnings("unchecked")
    private static UnaryOperator<String> greeter() throws ReflectiveOperationException {
        return Class.forName("debugged.Greeter")
                .asSubclass(UnaryOperator.class)
                .getConstructor()
                .newInstance();
    }
}
