package contract;

import dev.hookweave.Hooks;
import dev.hookweave.ref.F0;
import dev.hookweave.ref.F2;
import dev.hookweave.ref.V0;
import dev.hookweave.ref.V1;
import java.lang.invoke.MethodHandles;
import org.junit.jupiter.api.Test;

class ReferenceRefusalTest extends Scenario {
    static class Speaker {
        String say(String... words) {
            return String.join(" ", words);
        }

        void waitFor(long millis) {}

        int volume() {
            return 1;
        }
    }

    static class Megaphone extends Speaker {
        void hookSuper() {
            Hooks.of(super::volume).replace(() -> 11);
        }
    }

    private final Speaker speaker = new Speaker();

    @Test
    void aLambdaIsRefusedSuggestingMethod() {
        assertRefusal(() -> Hooks.of((F0<Integer>) () -> speaker.volume()).replace(() -> 11))
                .contains("lambda", "method(");
    }

    @Test
    void aSuperReferenceIsRefusedSuggestingMethod() {
        assertRefusal(new Megaphone()::hookSuper).contains("method(");
    }

    @Test
    void spreadVarargsAreRefusedSuggestingMethod() {
        assertRefusal(() -> Hooks.of((F2<String, String, String>) speaker::say).replace((a, b) -> a))
                .contains("method(");
    }

    @Test
    void aVoidCastOnAMethodThatReturnsAValueIsRefusedSuggestingMethod() {
        assertRefusal(() -> Hooks.of((V0) speaker::volume).replace(() -> {})).contains("volume", "method(");
    }

    @Test
    void aHandWrittenImplementationIsRefusedSuggestingMethod() {
        V0 handWritten = new V0() {
            @Override
            public void accept() {}
        };

        assertRefusal(() -> Hooks.of(handWritten).before(() -> {})).contains("method(");
    }

    @Test
    void aConstructorReferenceIsRefusedSuggestingConstructors() {
        assertRefusal(() -> Hooks.of(Speaker::new).before(() -> {})).contains("constructors()");
    }

    @Test
    void aReferenceToAMethodThatCannotBeHookedIsRefusedForThatReason() {
        assertRefusal(() -> Hooks.of(MethodHandles::lookup).replace(() -> null)).contains("lookup", "caller");
    }

    @Test
    void aCastThatWidensAPrimitiveIsRefusedNamingTheRightType() {
        assertRefusal(() -> Hooks.of((V1<Integer>) speaker::waitFor).before(millis -> {}))
                .contains("waitFor", "Integer", "Long");
    }
}
