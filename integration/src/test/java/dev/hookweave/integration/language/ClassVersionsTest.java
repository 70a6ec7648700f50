package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** The class files of JDKs that cannot be installed yet are simulated: {@link LastAgent} lowers their version again. */
@ExtendWith(InWovenJvm.class)
class ClassVersionsTest {
    private static final String SOURCE = """
            package %s;
            class Cart {
                int count;
                Cart(int n) { count = n; }
                static int of(int n) { return new Cart(n).count; }
            }
            """;

    @Test
    void everyVersionThatAsmReadsTakesEveryKindOfHook() throws Throwable {
        byte[] bytes = compile("sample.fields");
        int[] versions =
                futureVersions().filter(version -> asmReads(version, bytes)).toArray();
        assertThat(versions).contains(Opcodes.V27, Opcodes.V27 | Opcodes.V_PREVIEW, Opcodes.V28);

        for (int version : versions) {
            Class<?> cart = load("sample.fields", version, bytes);
            Hooks.onAll(cart).constructors().around(call -> call.proceedWith(9));
            List<String> calls =
                    Calls.to(Hooks.onAll(cart).method("of"), Hooks.onAll(cart).field("count"));

            assertThat(call(cart, "of", 1)).as("version %x", version).isEqualTo(9);
            assertThat(calls).containsExactly("of[1]", "count[9]");
        }
    }

    @Test
    void aLaterVersionIsRefusedWithARemedyThatCanWork() throws Throwable {
        for (String in : List.of("sample.fields.later", "library")) {
            byte[] bytes = compile(in);
            int[] versions = futureVersions()
                    .filter(version -> !asmReads(version, bytes))
                    .limit(2)
                    .toArray();
            assertThat(versions).hasSize(2);

            for (int version : versions) {
                List<Refused> hooks = List.of(
                        cart -> Calls.to(Hooks.onAll(cart).method("of")),
                        cart -> Calls.to(Hooks.onAll(cart).allMethods()),
                        cart -> Calls.to(Hooks.onAll(cart).field("count")),
                        cart -> Hooks.onAll(cart).constructors().around(call -> call.proceed()));
                for (Refused hook : hooks) {
                    Class<?> cart = load(in, version, bytes);
                    ThrowingCallable adding = () -> hook.add(cart);

                    assertThatThrownBy(adding)
                            .isInstanceOf(HookException.class)
                            .hasMessageContainingAll("version " + (version & 0xFFFF), "newer Hookweave", "--release")
                            .hasMessageNotContainingAny("include=", "fields=", "Hook the code that calls it");
                    assertThat(call(cart, "of", 1)).isEqualTo(1);
                }
            }
        }
    }

    @Test
    void aPointcutWarnsOfEachClassThatIsTooNewForIt() throws Throwable {
        byte[] bytes = compile("library.future");
        Class<?> loaded = load("library.future", LastAgent.FUTURE_VERSION, bytes);

        List<String> atRegistration = Printed.by(() -> Calls.to(Hooks.matching("execution(* library.future..*(..))")));
        List<String> atLoad = Printed.by(() -> load("library.future", LastAgent.FUTURE_VERSION, bytes));

        assertThat(atRegistration).singleElement().asString().contains(loaded.getName(), "version 120");
        assertThat(atLoad).singleElement().asString().contains(loaded.getName(), "version 120");
    }

    private interface Refused {
        void add(Class<?> cart);
    }

    private static IntStream futureVersions() {
        return IntStream.range(Opcodes.V26, Opcodes.V26 + 20)
                .flatMap(major -> IntStream.of(major, major | Opcodes.V_PREVIEW));
    }

    private static boolean asmReads(int version, byte[] bytes) {
        try {
            return new ClassReader(Samples.withVersion(version, bytes)).getItemCount() > 0;
        } catch (IllegalArgumentException tooNew) {
            return false;
        }
    }

    private static byte[] compile(String in) {
        return Samples.compile(SOURCE.formatted(in), "--release", "17").bytes(in + ".Cart");
    }

    private static Class<?> load(String in, int version, byte[] bytes) throws ClassNotFoundException {
        return new Samples()
                .with(in + ".Cart", Samples.withVersion(version, bytes))
                .loadClass(in + ".Cart");
    }
}
