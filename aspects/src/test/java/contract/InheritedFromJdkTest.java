package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import fixtures.inherited.Settings;
import fixtures.inherited.Token;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InheritedFromJdkTest extends Scenario {
    private final Settings settings = new Settings();

    @Test
    void theFirstGetFillsOneMapExactlyOnceAndLaterCallsGoStraightThrough() {
        Hooks.on(settings)
                .method("get")
                .once()
                .before(call -> log.add(call.self().put("colour", "red")));

        assertThat(new Settings().get("colour")).isNull();
        assertThat(List.of(settings.get("colour"), settings.get("colour"))).containsExactly("red", "red");
        assertThat(log).hasSize(1);
        assertThat(Hooks.on(settings).hooks()).isEmpty();
    }

    @Test
    void racingThreadsThatWaitInTheHookNeverSeeAHalfFilledMap() throws Exception {
        AtomicReference<Hook> hook = new AtomicReference<>();
        hook.set(Hooks.on(settings).method("get").before(call -> {
            synchronized (hook) {
                if (hook.get().isActive()) {
                    IntStream.range(0, 10_000).forEach(i -> settings.put("key" + i, "value" + i));
                    log.add("filled");
                    hook.get().close();
                }
            }
        }));

        assertThat(Threads.race(4, () -> settings.get("key9999"))).containsOnly("value9999");
        assertThat(log).containsExactly("filled");
    }

    @Test
    void aReferenceToAnInheritedMethodIsTyped() {
        Hooks.of(settings::get).replace(key -> "default " + key);
        Hooks.of(Settings::size).replace(self -> 9);

        assertThat(settings.get("colour")).isEqualTo("default colour");
        assertThat(List.of(new Settings().size(), new HashMap<>().size())).containsExactly(9, 0);
    }

    @Test
    void aCallFromInsideTheJdkFires() {
        Hooks.on(settings).method("put").before(call -> log.add(call.args()));

        Collections.synchronizedMap(settings).put("a", "b");

        assertThat(log).containsExactly(List.of("a", "b"));
    }

    @Test
    void aSubclassFiresOnceWhetherOrNotItOverrides() {
        Hooks.onAll(Settings.class).method("put").before(call -> log.add(call.arg(1)));
        Map<String, String> trimming = new Settings.Trimming();

        new Settings.Local().put("key", "local");
        trimming.put("key", " padded ");

        assertThat(log).containsExactly("local", " padded ");
        assertThat(trimming).containsEntry("key", "padded");
    }

    @Test
    void methodsInheritedFromObjectCanBeHooked() {
        Token token = new Token();
        Hooks.on(token).method("toString").replace(call -> "a token");

        assertThat(String.valueOf(token)).isEqualTo("a token");
        assertThat(new Token().toString()).startsWith("fixtures.inherited.Token@");
    }

    @Test
    void availableLeavesOutObjectsOwnMethodsEvenWhereOverridesWereAdded() {
        assertThat(Hooks.on(new Token()).available()).isEmpty();
    }

    @Test
    void aFinalNativeMethodOfTheJdkFiresAtItsCallsForTheTargetOnly() {
        Hooks.on(settings).method("getClass").before(note("asked"));

        assertThat(settings.getClass()).isEqualTo(new Settings().getClass());
        assertThat(log).containsExactly("asked");
    }

    @Test
    void theAddedOverridesShowInReflectionButNeverForCloneOrFinalize() {
        assertThat(Settings.class.getDeclaredMethods())
                .extracting(Method::getName)
                .contains("get", "put")
                .doesNotContain("clone", "finalize");
    }
}
