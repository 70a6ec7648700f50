package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import fixtures.Cart;
import fixtures.Shape;
import java.util.List;
import java.util.stream.Stream;
import org.aspectj.lang.annotation.Pointcut;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What a comparison with AspectJ's weaver cannot show: class loaders, Spring's additions, and the limits. */
class PointcutLanguageTest extends Scenario {
    private static final String SUBJECT = "contract.PointcutLanguageTest.Subject";

    static class Subject {
        @Pointcut("execution(* fixtures.Cart.total())")
        void totals() {}

        void aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa() {}

        void not() {}

        void take(Object any) {}

        void many(
                int a,
                int b,
                int c,
                int d,
                int e,
                int f,
                int g,
                int h,
                int i,
                int j,
                int k,
                int l,
                int m,
                int n,
                int o,
                int p,
                int q,
                int r,
                int s,
                int t,
                int u,
                int v,
                int w,
                int x,
                int y,
                int z,
                int aa,
                int ab,
                int ac,
                int ad,
                int ae,
                int af,
                int ag,
                int ah,
                int ai,
                int aj,
                int ak,
                int al,
                int am,
                int an) {}
    }

    private final Subject subject = new Subject();

    @Test
    void aMethodOfAJdkClassSelectsTheUsersOverrides() {
        Thread worker = new Thread() {
            @Override
            public void run() {}
        };
        Hooks.matching("execution(* Thread.run())").onThisThread().before(noteSelf());
        Runnable overriding = worker;
        Runnable plain = new Thread();

        overriding.run();
        plain.run();

        assertThat(log).containsExactly(worker);
    }

    @Test
    void andOrAndNotMayBeWordsAndStillBeNames() {
        Hooks.matching("within(" + SUBJECT + ") and (execution(* not()) or not(execution(* *())))")
                .before(noteName());

        subject.not();
        subject.take(1);
        subject.totals();

        assertThat(log).containsExactly("not", "take");
    }

    @Test
    void matchingTakesANamedPointcutByItsFullName() {
        Hooks.matching(SUBJECT + ".totals()").before(noteName());

        new Cart().label("");

        assertThat(log).containsExactly("total");
    }

    @Test
    void aPointcutMayNameTypesThatOnlyAChildLoaderKnows() throws Exception {
        Runnable plug = plug();
        Hooks.matching("execution(* " + SUBJECT + ".not()) || execution(* plug.Plug.run())")
                .before(noteName());
        Hooks.matching("within(" + SUBJECT + ") && args(plug.Plug)").before(noteName());

        subject.not();
        plug.run();
        subject.take("text");
        subject.take(plug);

        assertThat(log).containsExactly("not", "run", "take");
    }

    @Test
    void manyStarsAreMatchedWithoutBacktracking() {
        Hooks.matching("within(contract..*) && execution(* " + "*a".repeat(25) + "*b())")
                .before(note("never"));
        Hooks.matching("within(contract..*) && !execution(* " + "*a".repeat(25) + "*b()) && execution(* aa*())")
                .before(note("negated"));
        Hooks.matching("within(contract..*) && execution(* " + "*a".repeat(25) + "())")
                .before(note("matched"));

        subject.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa();

        assertThat(log).containsExactly("negated", "matched");
    }

    @Test
    void manyEllipsesAmongParametersAreMatchedWithoutBacktracking() {
        Hooks.matching("execution(* many(" + ".., int, ".repeat(20) + ".., long))")
                .before(note("never"));
        Hooks.matching("execution(* many(" + ".., int, ".repeat(20) + ".., int))")
                .before(note("matched"));

        subject.many(
                0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                0, 0, 0, 0, 0);

        assertThat(log).containsExactly("matched");
    }

    static Stream<String> exponential() {
        return Stream.of(
                "within(" + "*..".repeat(20) + "X)",
                "execution(" + "@(".repeat(25) + "@Deprecated *" + ") *".repeat(25) + " *(..))",
                "execution(" + "*<".repeat(25) + "*" + ">+".repeat(25) + " *(..))");
    }

    @ParameterizedTest
    @MethodSource("exponential")
    void whatAspectjWouldTakeExponentialTimeOverIsRefused(String pointcut) {
        assertRefusal(() -> Hooks.matching(pointcut)).contains("passes the limit");
    }

    /** An object of a class that no loader has a resource for. */
    private static Runnable plug() throws ReflectiveOperationException {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "plug/Plug", null, "java/lang/Object", new String[] {
            "java/lang/Runnable"
        });
        for (String name : List.of("<init>", "run")) {
            MethodVisitor method = writer.visitMethod(Opcodes.ACC_PUBLIC, name, "()V", null, null);
            if (name.equals("<init>")) {
                method.visitVarInsn(Opcodes.ALOAD, 0);
                method.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", name, "()V", false);
            }
            method.visitInsn(Opcodes.RETURN);
            method.visitMaxs(0, 0);
        }
        byte[] bytes = writer.toByteArray();
        Class<?> type = new ClassLoader(Shape.class.getClassLoader()) {
            final Class<?> defined = defineClass("plug.Plug", bytes, 0, bytes.length);
        }.defined;
        return (Runnable) type.getConstructor().newInstance();
    }
}
