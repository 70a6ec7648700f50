package dev.hookweave.integration.jdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import java.io.FileInputStream;
import java.io.ObjectInputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.ref.Reference;
import java.lang.reflect.Method;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;

@Forked
class JdkLimitsTest {
    private final List<Object> seen = new CopyOnWriteArrayList<>();

    static final class Sensor {
        native int read();
    }

    @Test
    void aNativeMethodIsRefusedWithTheExactOption() {
        refusal(Hooks.onAll(System.class).method("currentTimeMillis"))
                .hasMessageContainingAll("native", "Add calls=java.lang.System.currentTimeMillis to");
        refusal(Hooks.of(System::nanoTime).selection()).hasMessageContaining("calls=java.lang.System.nanoTime ");
        refusal(Hooks.on(new Sensor()).method("read"))
                .hasMessageContainingAll("native", "calls=" + Sensor.class.getName() + ".read ");
    }

    @Test
    void anIntrinsicIsRefusedWithTheExactOption() {
        refusal(Hooks.onAll(Math.class).method("sqrt"))
                .hasMessageContainingAll("intrinsic", "calls=java.lang.Math.sqrt ");
        refusal(Hooks.on(new StringBuilder()).method("append").withParameters(String.class))
                .hasMessageContainingAll("intrinsic", "calls=java.lang.StringBuilder.append ");
        refusal(Hooks.onAll(Integer.class).method("valueOf"))
                .hasMessageContainingAll("Integer.valueOf(int)", "intrinsic", "withParameters");
    }

    @Test
    void whatHookweaveStandsOnIsRefused() {
        refusal(Hooks.on(new ThreadLocal<>()).method("get").withParameters())
                .hasMessageContainingAll("Hookweave itself stands on it", "calls=java.lang.ThreadLocal.get ");
        refusal(Hooks.onAll(Reference.class).method("refersTo")).hasMessageContaining("stands on it");
        refusal(Hooks.onAll(Thread.class).constructors()).hasMessageContainingAll("half made", "Hook the code");
    }

    @Test
    void theOptionIsNotOfferedForWhatNoCodeOfTheUserCallsByName() {
        refusal(Hooks.onAll(FileInputStream.class).method("read0"))
                .hasMessageEndingWith("Hook the code that calls it.");
        refusal(Hooks.onAll(MethodHandle.class).method("invokeExact"))
                .hasMessageEndingWith("Hook the code that calls it.");
    }

    @Test
    void reflectionGoesOnUnderASweepOverItsGeneratedAccessors() throws ReflectiveOperationException {
        Printed.by(() -> Hooks.matching("execution(* jdk.internal.reflect.*.invoke(..))")
                .includingJdk()
                .before(seen::add));
        Method length = String.class.getMethod("length");
        for (int i = 0; i < 50; i++) {
            assertThat(length.invoke("tea")).isEqualTo(3);
        }

        assertThat(seen).isEmpty();
    }

    @Test
    void theRestOfThoseClassesCanBeHooked() throws InterruptedException {
        ThreadLocal<String> user = new ThreadLocal<>();
        Thread worker = new Thread(user::remove, "worker");
        Hooks.onAll(Thread.class)
                .method("start")
                .withParameters()
                .onThisThread()
                .around(call -> {
                    seen.add(call.self().getName());
                    return call.proceed();
                });
        Hooks.on(user).method("remove").withParameters().after(call -> seen.add("removed"));
        Hooks.onAll(Integer.class)
                .method("parseInt")
                .when(call -> "ten".equals(call.arg(0)))
                .replace(call -> 10);
        worker.start();
        worker.join();

        assertThat(seen).containsExactly("worker", "removed");
        assertThat(Integer.parseInt("ten")).isEqualTo(10);
    }

    @Test
    void aMethodThatLooksAtItsCallerCanBeObservedAndKeepsItsCaller() {
        Hooks.onAll(MethodHandles.class)
                .method("lookup")
                .withParameters()
                .onThisThread()
                .result(seen::add);
        MethodHandles.Lookup lookup = MethodHandles.lookup();

        assertThat(lookup.lookupClass()).isEqualTo(JdkLimitsTest.class);
        assertThat(seen).contains(lookup);
    }

    @Test
    void aMethodThatLooksAtItsCallerCannotBeWrapped() {
        for (Selection<?> selection : List.of(
                Hooks.onAll(Class.class).method("forName").withParameters(String.class),
                Hooks.onAll(ObjectInputStream.class).method("readObject").withParameters(),
                Hooks.onAll(Thread.class).method("getStackTrace"))) {
            assertThatThrownBy(() -> selection.around(Invocation::proceed))
                    .isInstanceOf(HookException.class)
                    .hasMessageContainingAll("looks at its caller", "Use an observer");
        }
    }

    @Test
    void aConstructorOfTheJdkCannotBeWrappedAndNoOptionIsOffered() {
        assertThatThrownBy(() -> Hooks.onAll(BitSet.class).constructors().around(Invocation::proceed))
                .hasMessageContainingAll("a class of the JDK", "Use an observer")
                .hasMessageNotContaining("include=");
    }

    private static AbstractThrowableAssert<?, ?> refusal(Selection<?> selection) {
        return assertThatThrownBy(() -> selection.before(call -> {})).isInstanceOf(HookException.class);
    }
}
