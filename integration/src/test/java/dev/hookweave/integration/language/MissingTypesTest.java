package dev.hookweave.integration.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Libraries refer to optional dependencies that are not on the class path. */
@ExtendWith(InWovenJvm.class)
class MissingTypesTest {
    private final Samples samples = Samples.compile("""
            package sample;
            class Absent {}
            class Adapter extends Absent { int size() { return 1; } }
            class InBody implements java.util.function.IntSupplier {
                public int getAsInt() {
                    try {
                        return String.valueOf(new Adapter()).length();
                    } catch (NoClassDefFoundError absent) {
                        return -1;
                    }
                }
            }
            class InSignature implements java.util.function.IntSupplier {
                Adapter adapter;
                public int getAsInt() { return adapt(null) == null ? 7 : 0; }
                Adapter adapt(Adapter given) { return given; }
            }
            """).without("sample.Absent");

    @Test
    void aClassWhoseSupertypeIsMissingFailsAsWithoutTheAgent() {
        assertThatThrownBy(() -> samples.loadClass("sample.Adapter"))
                .isInstanceOf(NoClassDefFoundError.class)
                .hasMessage("sample/Absent");
    }

    @Test
    void aMethodThatProbesForSuchAClassIsHooked() throws Exception {
        IntSupplier probe = (IntSupplier) samples.create("sample.InBody");
        Hooks.on(probe).method("getAsInt").around(call -> (int) call.proceed() * 10);

        assertThat(probe.getAsInt()).isEqualTo(-10);
    }

    @Test
    void aMethodWithSuchAClassInItsSignatureRunsWhileIdle() throws Exception {
        assertThat(((IntSupplier) samples.create("sample.InSignature")).getAsInt())
                .isEqualTo(7);
    }

    @Test
    void theOtherMethodsOfItsClassAreHooked() throws Exception {
        IntSupplier user = (IntSupplier) samples.create("sample.InSignature");
        Hooks.on(user).method("getAsInt").around(call -> (int) call.proceed() * 10);

        assertThat(user.getAsInt()).isEqualTo(70);
    }

    @Test
    void aPointcutReachesTheOtherMethodsOfItsClass() throws Exception {
        IntSupplier user = (IntSupplier) samples.create("sample.InSignature");

        Hooks.matching("execution(* sample.InSignature.*(..))").replace(call -> 0);

        assertThat(user.getAsInt()).isZero();
    }
}
