package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import fixtures.Arities;
import org.junit.jupiter.api.Test;

/** All twelve overloads of {@code of}. No cast or witness appears here, so compiling is half of the test. */
class ReferenceArityTest extends Scenario {
    private final Arities object = new Arities();

    private String seen(String text) {
        log.add(text);
        return text;
    }

    @Test
    void referencesWithNoParametersAreTypedInEveryStep() {
        var v = Hooks.of(object::v0);
        v.before(() -> seen("<"));
        v.replace(() -> seen("="));
        v.after(() -> seen(">"));
        var f = Hooks.of(object::f0);
        f.before(() -> seen("<"));
        f.replace(() -> seen("="));
        f.after(() -> seen(">"));
        f.result(text -> seen(text.replace('=', '!')));

        object.v0();

        assertThat(object.f0()).isEqualTo("=");
        assertThat(log).containsExactly("<", "=", ">", "<", "=", ">", "!");
    }

    @Test
    void referencesWithOneParameterAreTypedInEveryStep() {
        var v = Hooks.of(object::v1);
        v.before(a -> seen("<" + a.trim()));
        v.replace(a -> seen("=" + a.trim()));
        v.after(a -> seen(">" + a.trim()));
        var f = Hooks.of(object::f1);
        f.before(a -> seen("<" + a.trim()));
        f.replace(a -> seen("=" + a.trim()));
        f.after(a -> seen(">" + a.trim()));
        f.result(text -> seen(text.replace('=', '!')));

        object.v1("x");

        assertThat(object.f1("x")).isEqualTo("=x");
        assertThat(log).containsExactly("<x", "=x", ">x", "<x", "=x", ">x", "!x");
    }

    @Test
    void referencesWithTwoParametersAreTypedInEveryStep() {
        var v = Hooks.of(object::v2);
        v.before((a, b) -> seen("<" + a.trim() + b.intValue()));
        v.replace((a, b) -> seen("=" + a.trim() + b.intValue()));
        v.after((a, b) -> seen(">" + a.trim() + b.intValue()));
        var f = Hooks.of(object::f2);
        f.before((a, b) -> seen("<" + a.trim() + b.intValue()));
        f.replace((a, b) -> seen("=" + a.trim() + b.intValue()));
        f.after((a, b) -> seen(">" + a.trim() + b.intValue()));
        f.result(text -> seen(text.replace('=', '!')));

        object.v2("x", 2);

        assertThat(object.f2("x", 2)).isEqualTo("=x2");
        assertThat(log).containsExactly("<x2", "=x2", ">x2", "<x2", "=x2", ">x2", "!x2");
    }

    @Test
    void referencesWithThreeParametersAreTypedInEveryStep() {
        var v = Hooks.of(object::v3);
        v.before((a, b, c) -> seen("<" + a.trim() + b.intValue() + c.longValue()));
        v.replace((a, b, c) -> seen("=" + a.trim() + b.intValue() + c.longValue()));
        v.after((a, b, c) -> seen(">" + a.trim() + b.intValue() + c.longValue()));
        var f = Hooks.of(object::f3);
        f.before((a, b, c) -> seen("<" + a.trim() + b.intValue() + c.longValue()));
        f.replace((a, b, c) -> seen("=" + a.trim() + b.intValue() + c.longValue()));
        f.after((a, b, c) -> seen(">" + a.trim() + b.intValue() + c.longValue()));
        f.result(text -> seen(text.replace('=', '!')));

        object.v3("x", 2, 3L);

        assertThat(object.f3("x", 2, 3L)).isEqualTo("=x23");
        assertThat(log).containsExactly("<x23", "=x23", ">x23", "<x23", "=x23", ">x23", "!x23");
    }

    @Test
    void referencesWithFourParametersAreTypedInEveryStep() {
        var v = Hooks.of(object::v4);
        v.before((a, b, c, d) -> seen("<" + a.trim() + b.intValue() + c.longValue() + d.charValue()));
        v.replace((a, b, c, d) -> seen("=" + a.trim() + b.intValue() + c.longValue() + d.charValue()));
        v.after((a, b, c, d) -> seen(">" + a.trim() + b.intValue() + c.longValue() + d.charValue()));
        var f = Hooks.of(object::f4);
        f.before((a, b, c, d) -> seen("<" + a.trim() + b.intValue() + c.longValue() + d.charValue()));
        f.replace((a, b, c, d) -> seen("=" + a.trim() + b.intValue() + c.longValue() + d.charValue()));
        f.after((a, b, c, d) -> seen(">" + a.trim() + b.intValue() + c.longValue() + d.charValue()));
        f.result(text -> seen(text.replace('=', '!')));

        object.v4("x", 2, 3L, 'y');

        assertThat(object.f4("x", 2, 3L, 'y')).isEqualTo("=x23y");
        assertThat(log).containsExactly("<x23y", "=x23y", ">x23y", "<x23y", "=x23y", ">x23y", "!x23y");
    }

    @Test
    void referencesWithFiveParametersAreTypedInEveryStep() {
        var v = Hooks.of(object::v5);
        v.before((a, b, c, d, e) ->
                seen("<" + a.trim() + b.intValue() + c.longValue() + d.charValue() + e.booleanValue()));
        v.replace((a, b, c, d, e) ->
                seen("=" + a.trim() + b.intValue() + c.longValue() + d.charValue() + e.booleanValue()));
        v.after((a, b, c, d, e) ->
                seen(">" + a.trim() + b.intValue() + c.longValue() + d.charValue() + e.booleanValue()));
        var f = Hooks.of(object::f5);
        f.before((a, b, c, d, e) ->
                seen("<" + a.trim() + b.intValue() + c.longValue() + d.charValue() + e.booleanValue()));
        f.replace((a, b, c, d, e) ->
                seen("=" + a.trim() + b.intValue() + c.longValue() + d.charValue() + e.booleanValue()));
        f.after((a, b, c, d, e) ->
                seen(">" + a.trim() + b.intValue() + c.longValue() + d.charValue() + e.booleanValue()));
        f.result(text -> seen(text.replace('=', '!')));

        object.v5("x", 2, 3L, 'y', true);

        assertThat(object.f5("x", 2, 3L, 'y', true)).isEqualTo("=x23ytrue");
        assertThat(log)
                .containsExactly(
                        "<x23ytrue", "=x23ytrue", ">x23ytrue", "<x23ytrue", "=x23ytrue", ">x23ytrue", "!x23ytrue");
    }
}
