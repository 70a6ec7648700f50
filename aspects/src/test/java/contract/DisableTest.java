package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.MethodDisabledException;
import dev.hookweave.Selection;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;

class DisableTest extends Scenario {
    static class OutOfMana extends RuntimeException {}

    static class Apprentice {
        public void spark() {}

        public void fireball() {}
    }

    static class Wizard extends Apprentice {
        int mana = 10;

        @Override
        public void fireball() {
            mana -= 6;
        }

        void meditate() {
            mana = 10;
        }
    }

    private final Wizard wizard = new Wizard();
    private final Selection<Wizard> fireball = Hooks.on(wizard).method("fireball");

    private static List<String> menu(Wizard wizard) {
        return Hooks.on(wizard).available().stream()
                .map(Method::getName)
                .sorted()
                .toList();
    }

    @Test
    void disableMakesCallsThrowMethodDisabledExceptionUntilClosed() {
        Hook hook = fireball.disable("not indoors");

        assertThatThrownBy(wizard::fireball)
                .isInstanceOf(MethodDisabledException.class)
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContainingAll("fireball", "not indoors");
        hook.close();
        wizard.fireball();
        assertThat(wizard.mana).isEqualTo(4);
    }

    @Test
    void disableThrowsWhatTheSupplierGivesAtEachCall() {
        fireball.disable(() -> new IOException("attempt " + (log.add("asked") ? log.size() : 0)));

        assertThatThrownBy(wizard::fireball).isInstanceOf(IOException.class).hasMessage("attempt 1");
        assertThatThrownBy(wizard::fireball).hasMessage("attempt 2");
    }

    @Test
    void disableWhileFollowsTheStateOfThatOneObject() {
        Wizard other = new Wizard();
        other.mana = 0;
        fireball.disableWhile(self -> self.mana < 6, OutOfMana::new);

        wizard.fireball();
        assertThatThrownBy(wizard::fireball).isInstanceOf(OutOfMana.class);
        wizard.meditate();
        wizard.fireball();
        other.fireball();

        assertThat(wizard.mana).isEqualTo(4);
        assertThat(other.mana).isEqualTo(-6);
    }

    @Test
    void aMethodStaysDisabledUntilItsLastDisableIsClosed() {
        Hook first = fireball.disable("first");
        fireball.disable("second");
        assertThatThrownBy(wizard::fireball).hasMessageContaining("first");

        first.close();

        assertThatThrownBy(wizard::fireball).hasMessageContaining("second");
    }

    @Test
    void availableListsEachPublicMethodOnceWithoutObjectsOwn() {
        assertThat(menu(wizard)).containsExactly("fireball", "spark");
    }

    @Test
    void availableLeavesOutWhatIsDisabledOnTheObjectOrItsClass() {
        fireball.disable("mine");
        Hooks.onAll(Apprentice.class).method("spark").disable("everyone's");

        assertThat(menu(wizard)).isEmpty();
        assertThat(menu(new Wizard())).containsExactly("fireball");
        assertThat(Hooks.onAll(Wizard.class).available())
                .extracting(Method::getName)
                .containsExactly("fireball");
    }

    @Test
    void availableEvaluatesDisableWhileConditions() {
        fireball.disableWhile(self -> self.mana < 6, OutOfMana::new);
        assertThat(menu(wizard)).containsExactly("fireball", "spark");

        wizard.fireball();

        assertThat(menu(wizard)).containsExactly("spark");
    }

    @Test
    void availableIgnoresADisableMadeUnderWhen() {
        fireball.when(call -> true).disable("always, as it happens");

        assertThat(menu(wizard)).contains("fireball");
        assertThatThrownBy(wizard::fireball).isInstanceOf(MethodDisabledException.class);
    }

    @Test
    void availableDoesNotUseUpOnce() {
        fireball.once().disable("not yet");

        assertThat(menu(wizard)).containsExactly("spark");
        assertThatThrownBy(wizard::fireball).isInstanceOf(MethodDisabledException.class);
        assertThat(menu(wizard)).containsExactly("fireball", "spark");
    }

    @Test
    void aDisableWhileThatDoesNotHoldDoesNotUseUpOnce() {
        fireball.once().disableWhile(self -> self.mana < 6, OutOfMana::new);

        wizard.fireball();

        assertThatThrownBy(wizard::fireball).isInstanceOf(OutOfMana.class);
    }

    @Test
    void availableAnswersForTheAskingThread() throws Exception {
        fireball.onThisThread().disable("not here");

        assertThat(menu(wizard)).containsExactly("spark");
        assertThat(Threads.elsewhere(() -> menu(wizard))).containsExactly("fireball", "spark");
    }
}
