package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A pointcut names nested types as Java source does. */
class NestedNamesTest extends Scenario {
    private static final String HERE = "contract.NestedNamesTest";

    enum Level {
        LOW,
        HIGH
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Risk {
        Level level() default Level.LOW;

        Class<?> owner() default Object.class;
    }

    static class Bank {
        @Risk(level = Level.HIGH, owner = Vault.class)
        void lend() {}

        @Risk(level = Level.LOW)
        void save() {}

        @Risk
        void greet() {}

        static class Vault {
            void lock() {}
        }
    }

    @Test
    void twoDotsAfterAClassTakeInItsOwnMethods() {
        Hooks.matching("execution(* " + HERE + ".Bank..*(..))").before(noteName());

        new Bank().lend();
        new Bank.Vault().lock();

        assertThat(log).containsExactly("lend", "lock");
    }

    @ParameterizedTest
    @CsvSource({
        "level=~.Level.HIGH, [lend]",
        "level=~$Level.HIGH, [lend]",
        "level!=~.Level.HIGH, '[save, greet]'",
        "level=~.Level.LOW, '[save, greet]'",
        "level!=~.Level.LOW, [lend]",
        "owner=~.Bank.Vault.class, [lend]"
    })
    void anAnnotationsValueMayBeOfANestedType(String value, String matched) {
        Hooks.matching(risk(value)).before(noteName());

        new Bank().lend();
        new Bank().save();
        new Bank().greet();

        assertThat(log).hasToString(matched);
    }

    @ParameterizedTest
    @CsvSource({"level!=~.Levle.HIGH, Levle", "level!=~.Level.HIHG, no constant HIHG"})
    void anUnknownEnumOrConstantIsRefused(String value, String named) {
        assertRefusal(() -> Hooks.matching(risk(value))).contains("at position", named);
    }

    @Test
    void aTypeThatIsNoAnnotationIsRefusedInAspectjsWords() {
        assertRefusal(() -> Hooks.matching("@annotation(" + HERE + ".Level)")).contains("not an annotation type");
    }

    private static String risk(String value) {
        return ("execution(@~.Risk(" + value + ") * *(..))").replace("~", HERE);
    }
}
