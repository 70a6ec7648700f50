package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.Interceptor;
import dev.hookweave.Selection;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Test;

/** A hook fires once, in the outermost implementation that it selects. */
class OncePerCallTest extends Scenario {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Signed {}

    interface Speaker {
        default String greet() {
            return "hello";
        }
    }

    static class Clerk implements Speaker {
        @Signed
        String file(int depth) {
            return depth == 0 ? "filed" : file(depth - 1);
        }

        @Override
        public String greet() {
            return "clerk " + Speaker.super.greet();
        }
    }

    static class Senior extends Clerk {
        @Override
        String file(int depth) {
            return "senior " + super.file(depth);
        }

        String fileDirectly() {
            return super.file(0);
        }
    }

    static class Chief extends Senior {
        @Signed
        @Override
        String file(int depth) {
            return "chief " + super.file(depth);
        }
    }

    static class Rebel extends Clerk {
        @Override
        String file(int depth) {
            return "unfiled";
        }
    }

    private static final String SIGNED = "execution(@contract.OncePerCallTest.Signed * *(..))";

    private final Selection<Clerk> file = Hooks.onAll(Clerk.class).method("file");
    private final Interceptor<Object> bracket = call -> "[" + call.proceed() + "]";

    @Test
    void aHookThatSelectsTheOverrideFiresThereAlone() {
        file.around(bracket);

        assertThat(new Chief().file(0)).isEqualTo("[chief senior filed]");
    }

    @Test
    void aPointcutThatSelectsOnlyTheBaseBodyFiresWhenSuperReachesIt() {
        Hooks.matching(SIGNED).around(bracket);

        assertThat(new Senior().file(0)).isEqualTo("senior [filed]");
        assertThat(new Rebel().file(0)).isEqualTo("unfiled");
    }

    @Test
    void anUnselectedOverrideBetweenTwoSelectedOnesMakesNoSecondCall() {
        Hooks.matching(SIGNED).around(bracket);

        assertThat(new Chief().file(0)).isEqualTo("[chief senior filed]");
    }

    @Test
    void withoutOverridesSelectsJustTheTargetsOwnBody() {
        file.withoutOverrides().around(bracket);

        assertThat(new Clerk().file(0)).isEqualTo("[filed]");
        assertThat(new Chief().file(0)).isEqualTo("chief senior [filed]");
        assertThat(new Senior().fileDirectly()).isEqualTo("[filed]");
        assertThat(new Rebel().file(0)).isEqualTo("unfiled");
    }

    @Test
    void withoutOverridesInTheMiddleOfAHierarchyLeavesBothEndsAlone() {
        Hooks.onAll(Senior.class).method("file").withoutOverrides().around(bracket);

        assertThat(new Chief().file(0)).isEqualTo("chief [senior filed]");
        assertThat(new Senior().fileDirectly()).isEqualTo("filed");
        assertThat(new Clerk().file(0)).isEqualTo("filed");
    }

    @Test
    void withoutOverridesReachesADefaultMethod() {
        Hooks.onAll(Speaker.class).method("greet").withoutOverrides().replace(call -> "welcome");

        assertThat(new Senior().greet()).isEqualTo("clerk welcome");
    }

    @Test
    void withoutOverridesNarrowsASweepToo() {
        Hooks.onAll(Clerk.class)
                .allMethods()
                .withoutOverrides()
                .before(call -> log.add(call.member().getDeclaringClass()));

        new Senior().fileDirectly();
        new Chief().file(0);

        assertThat(log).containsExactly(Clerk.class, Clerk.class);
    }

    @Test
    void eachHookOfOneCallFiresInItsOwnPlace() {
        file.withoutOverrides().around(bracket);
        file.around(call -> "<" + call.proceed() + ">");

        assertThat(new Senior().file(0)).isEqualTo("<senior [filed]>");
        assertThat(new Clerk().file(0)).isEqualTo("[<filed>]");
    }

    @Test
    void recursionIsANewCall() {
        file.withoutOverrides().around(bracket);

        assertThat(new Senior().file(1)).isEqualTo("senior [senior [filed]]");
    }

    @Test
    void theSameCallbackWithAndWithoutOverridesIsTwoHooks() {
        file.around(bracket);
        file.withoutOverrides().around(bracket);

        assertThat(new Senior().file(0)).isEqualTo("[senior [filed]]");
    }

    @Test
    void withoutOverridesOnAMethodWithNoBodyIsRefused() {
        assertRefusal(() -> Hooks.onAll(fixtures.Shape.class)
                        .method("area")
                        .withoutOverrides()
                        .before(note("never")))
                .contains("area", "withoutOverrides");
    }
}
