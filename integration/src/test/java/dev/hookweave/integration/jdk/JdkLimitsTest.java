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
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;

@Forked
class JdkLimitsTest {
    private final List<Object> seen = new CopyOnWriteArrayList<>();

    @Test
    void anIntrinsicFiresAtItsCallsWithNoOption() {
        Hooks.onAll(Math.class).method("sqrt").onThisThread().replace(call -> -1.0);
        StringBuilder text = new StringBuilder();
        Hooks.on(text).method("append").withParameters(String.class).around(call -> call.proceedWith("jam"));

        assertThat(Math.sqrt(4)).isEqualTo(-1);
        assertThat(text.append("tea").toString()).isEqualTo("jam");
    }

    @Test
    void anOverloadThatIsAnIntrinsicAndOneThatIsNotEachFireOnce() {
        Hooks.onAll(Integer.class)
                .method("valueOf")
                .onThisThread()
                .when(call -> String.valueOf(call.args().get(0)).equals("4711"))
                .before(call -> seen.add(call.args().toString()));

        assertThat(Integer.valueOf("4711", 10)).isEqualTo(Integer.valueOf(4711));
        assertThat(seen).containsExactly("[4711, 10]", "[4711]");
    }

    @Test
    void whatHookweaveStandsOnFiresAtItsCallsOrIsRefused() {
        ThreadLocal<String> user = new ThreadLocal<>();
        Hooks.on(user).method("get").withParameters().replace(call -> "ada");
        Reference<Object> none = new WeakReference<>(null);
        Hooks.on(none).method("refersTo").replace(call -> true);

        assertThat(user.get()).isEqualTo("ada");
        assertThat(none.refersTo(user)).isTrue();
        refusal(Hooks.onAll(ThreadLocal.class).method("getMap")).hasMessageContaining("Hookweave itself stands on it");
        refusal(Hooks.onAll(Thread.class).constructors()).hasMessageContainingAll("half made", "creations()");
    }

    @Test
    void whatNoCodeOfTheUserCallsByNameIsRefused() {
        refusal(Hooks.onAll(FileInputStream.class).method("read0"))
                .hasMessageContainingAll("native", "Hook the code that calls it", "calledFrom(...)");
        refusal(Hooks.onAll(MethodHandle.class).method("invokeExact"))
                .hasMessageContainingAll("a signature of its own", "Hook the method that holds the use");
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

    interface HasLoader {
        default String getContextClassLoader() {
            return "mine";
        }
    }

    @Test
    void aMethodThatIsOnlyNamedLikeOneThatLooksAtItsCallerCanBeWrapped() {
        HasLoader named = new HasLoader() {};
        Thread overriding = new Thread() {
            @Override
            public ClassLoader getContextClassLoader() {
                return ClassLoader.getPlatformClassLoader();
            }
        };
        Hooks.on(named).method("getContextClassLoader").around(call -> call.proceed() + "!");
        Hooks.on(overriding).method("getContextClassLoader").around(call -> {
            seen.add(call.proceed());
            return null;
        });

        assertThat(named.getContextClassLoader()).isEqualTo("mine!");
        assertThat(overriding.getContextClassLoader()).isNull();
        assertThat(seen).containsExactly(ClassLoader.getPlatformClassLoader());
    }

    @Test
    void theMethodsByWhichHookweaveHearsOfClassesTakeHooksAndShowNoneOfItsCalls() {
        Selection<ClassLoader> reporting = Hooks.onAll(ClassLoader.class).method("postDefineClass");
        reporting.onThisThread().around(call -> {
            seen.add(((Class<?>) call.args().get(0)).getSimpleName());
            return call.proceed();
        });
        Hooks.matching("call(* *(..)) && withincode(* java.lang.ClassLoader.postDefineClass(..))")
                .includingJdk()
                .onThisThread()
                .before(call -> seen.add(call.member().getName()));
        class Late {}
        var unused = new Late();

        assertThat(seen).contains("Late", "getNamedPackage").doesNotContain("defined", "accept");
    }

    private static AbstractThrowableAssert<?, ?> refusal(Selection<?> selection) {
        return assertThatThrownBy(() -> selection.before(call -> {})).isInstanceOf(HookException.class);
    }
}
