package dev.hookweave.integration.jdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Ticker;
import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.io.Serializable;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

@Forked(options = CallsOptionTest.OPTIONS, libraries = "guava")
@SuppressWarnings({"JavaUtilDate", "UnnecessaryStringBuilder"}) // These calls are what is hooked.
class CallsOptionTest {
    static final String OPTIONS = "calls=java.lang.System.currentTimeMillis:java.lang.System.nanoTime"
            + ":java.lang.Thread.sleep:java.lang.Math.max:java.lang.StringBuilder.toString:java.lang.Object.clone"
            + ":java.lang.ThreadLocal.get:java.lang.invoke.MethodHandles.lookup:java.lang.invoke.MethodHandle.invoke"
            + ":java.util.zip.CRC32C.getValue";

    private final List<Object> seen = new ArrayList<>();

    interface Stamped {
        default long stamp() {
            return System.currentTimeMillis();
        }
    }

    static final class Worker extends Thread implements Stamped, Cloneable {
        final long made;

        Worker() {
            super("made at " + System.currentTimeMillis());
            made = System.currentTimeMillis();
        }

        void rest() throws InterruptedException {
            sleep(3_600_000);
        }
    }

    /** It names nothing of Hookweave, so only the option has it woven as it loads. */
    static final class Running {
        static long readsTheClockAfter(Runnable first) {
            first.run();
            return System.nanoTime();
        }
    }

    static final class Sheep implements Cloneable {
        Object twin() throws CloneNotSupportedException {
            return super.clone();
        }

        Object twinOf(Sheep other) throws CloneNotSupportedException {
            return other.clone();
        }
    }

    @Test
    void theClockIsFixedWhereverOwnCodeReadsIt() {
        Hook fixed = Hooks.of(System::currentTimeMillis).replace(() -> 7L);
        Worker worker = new Worker();
        LongSupplier reference = System::currentTimeMillis;
        LongSupplier lambda = () -> System.currentTimeMillis();

        assertThat(List.of(worker.made, worker.stamp(), reference.getAsLong(), lambda.getAsLong()))
                .containsOnly(7L);
        assertThat(worker.getName()).isEqualTo("made at 7");
        assertThat(new java.util.Date().getTime()).as("the JDK's own call").isGreaterThan(7);
        fixed.close();
        assertThat(reference.getAsLong()).isGreaterThan(7);
    }

    @Test
    void librariesCountToo() {
        Hooks.onAll(System.class).method("nanoTime").replace(call -> 5L);
        Hook watching = Hooks.onAll(Math.class)
                .method("max")
                .withParameters(int.class, int.class)
                .before(call -> seen.add(call.args()));
        int constrained = com.google.common.primitives.Ints.constrainToRange(9, 1, 3);
        watching.close();

        assertThat(Ticker.systemTicker().read()).isEqualTo(5);
        assertThat(constrained).isEqualTo(3);
        assertThat(seen).containsExactly(List.of(9, 1));
    }

    @Test
    void aCallbackMayReadTheClockThatItShifts() {
        long start = System.currentTimeMillis();
        Hooks.onAll(System.class).method("currentTimeMillis").replace(call -> System.currentTimeMillis() - start);

        assertThat(System.currentTimeMillis()).isBetween(-1_000L, 600_000L);
    }

    @Test
    void sleepIsReachedAlsoThroughTheNameOfASubclass() throws InterruptedException {
        Hooks.onAll(Thread.class).method("sleep").around(call -> {
            seen.add(call.args());
            return call.proceedWithArg(0, 1L);
        });
        Thread.sleep(7_200_000);
        Thread.sleep(7_200_000, 5);
        new Worker().rest();

        assertThat(seen).containsExactly(List.of(7_200_000L), List.of(7_200_000L, 5), List.of(3_600_000L));
    }

    @Test
    void aFailureOfTheMethodReachesHookAndCaller() {
        Hooks.onAll(Thread.class).method("sleep").error(seen::add);
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> Thread.sleep(60_000))
                .isInstanceOf(InterruptedException.class)
                .isIn(seen);
    }

    @Test
    void anIntrinsicKeepsFiringWhenItIsHot() {
        int[] calls = {0};
        Hooks.onAll(Math.class)
                .method("max")
                .withParameters(int.class, int.class)
                .before(call -> calls[0]++);
        long sum = 0;
        for (int i = 0; i < 2_000_000; i++) {
            sum += Math.max(i & 1, 1);
        }

        assertThat(sum).isEqualTo(2_000_000);
        assertThat(calls[0]).isEqualTo(2_000_000);
    }

    @Test
    void oneObjectOfTheJdkIsReachedAlsoThroughItsSupertypes() {
        StringBuilder hooked = new StringBuilder("a");
        Hooks.on(hooked).method("toString").around(call -> "<" + call.proceed() + ">");
        Supplier<String> bound = hooked::toString;
        List<String> texts = new ArrayList<>(List.of(hooked.toString(), bound.get()));
        for (CharSequence text : List.<CharSequence>of(hooked, new StringBuilder("b"), "c")) {
            texts.add(text.toString() + ((Object) text).toString());
        }

        assertThat(texts).containsExactly("<a>", "<a>", "<a><a>", "bb", "cc");
    }

    @Test
    void whatHookweaveStandsOnCanBeHookedAtItsCalls() {
        ThreadLocal<String> user = ThreadLocal.withInitial(() -> "ada");
        Hooks.on(user).method("get").withParameters().around(call -> call.proceed() + "!");

        assertThat(user.get()).isEqualTo("ada!");
    }

    @Test
    void aProtectedMethodIsReachedOnThisAndOnAnother() throws CloneNotSupportedException {
        Sheep sheep = new Sheep();
        Hooks.onAll(Sheep.class).method("clone").around(call -> {
            seen.add(call.self());
            return call.proceed();
        });

        assertThat(List.of(sheep.twin(), new Sheep().twinOf(sheep))).hasOnlyElementsOfType(Sheep.class);
        assertThat(new int[] {4}.clone()).containsExactly(4);
        assertThat(seen).containsExactly(sheep, sheep);
    }

    @Test
    void aMethodOfTheJdkFiresOnceAlthoughItsClassLoadsAfterTheHook() {
        Hooks.onAll(java.util.zip.Checksum.class)
                .method("getValue")
                .includingJdk()
                .onThisThread()
                .around(call -> {
                    seen.add(call.self().getClass().getSimpleName());
                    return call.proceed();
                });

        assertThat(new java.util.zip.CRC32C().getValue()).isZero();
        assertThat(seen).containsOnlyOnce("CRC32C");
    }

    @Test
    void aMethodThatLooksAtItsCallerStillSeesItAndCannotBeWrapped() {
        var lookups = Hooks.onAll(MethodHandles.class).method("lookup").withParameters();
        lookups.result(seen::add);

        assertThat(MethodHandles.lookup().lookupClass()).isEqualTo(CallsOptionTest.class);
        assertThat(seen).hasSize(1);
        assertThatThrownBy(() -> lookups.around(Invocation::proceed)).hasMessageContaining("looks at its caller");
    }

    @Test
    void aSignaturePolymorphicMethodIsRefusedDespiteTheOption() {
        assertThatThrownBy(
                        () -> Hooks.onAll(MethodHandle.class).method("invoke").before(call -> {}))
                .isInstanceOf(HookException.class)
                .hasMessageContaining("a signature of its own");
    }

    @Test
    void aMethodThatIsRunningSeesALaterHook() {
        assertThat(Running.readsTheClockAfter(
                        () -> Hooks.onAll(System.class).method("nanoTime").replace(call -> 5L)))
                .isEqualTo(5);
    }

    @Test
    void explainListsTheCalls() {
        String worker = Worker.class.getName();

        assertThat(Hooks.onAll(System.class).method("currentTimeMillis").explain())
                .contains("System.currentTimeMillis() at " + worker + ".<init>(CallsOptionTest.java:");
    }

    @Test
    void aSerializableReferenceIsLeftAsItIs() {
        Hooks.onAll(System.class).method("currentTimeMillis").replace(call -> 7L);
        LongSupplier serializable = (LongSupplier & Serializable) System::currentTimeMillis;

        assertThat(serializable.getAsLong()).isGreaterThan(7);
    }

    @Test
    void aClassFileWithoutFramesOrInvokedynamicIsWovenToo() throws ReflectiveOperationException {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.visit(
                Opcodes.V1_4, Opcodes.ACC_PUBLIC, "dev/hookweave/integration/jdk/Old", null, "java/lang/Object", null);
        MethodVisitor code = type.visitMethod(
                Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "text", "(Ljava/lang/Object;)Ljava/lang/String;", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/lang/Object", "toString", "()Ljava/lang/String;", false);
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(0, 0);
        Class<?> old = MethodHandles.lookup().defineClass(type.toByteArray());
        StringBuilder builder = new StringBuilder();
        Hooks.on(builder).method("toString").replace(call -> "hooked");

        assertThat(old.getMethod("text", Object.class).invoke(null, builder)).isEqualTo("hooked");
    }
}
