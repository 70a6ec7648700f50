package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Behavior;
import dev.hookweave.Callback;
import dev.hookweave.Condition;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.ref.V0;
import java.io.ByteArrayOutputStream;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Lambdas that capture their target, where that is an object of the JDK and so cannot hold its hooks itself. */
class CapturedTargetTest extends Scenario {
    private final HookGroup group = new HookGroup("outlives");

    private static ByteArrayOutputStream buffer(int size) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(new byte[size]);
        return out;
    }

    private static Selection<ByteArrayOutputStream> reset(ByteArrayOutputStream out) {
        return Hooks.on(out).method("reset");
    }

    /** Each hooks {@code reset} so that it logs the size of the buffer, once a call. */
    private Map<String, Consumer<ByteArrayOutputStream>> spellings() {
        Map<String, Consumer<ByteArrayOutputStream>> all = new LinkedHashMap<>();
        all.put("before", out -> reset(out).before(call -> log.add(out.size())));
        all.put("after", out -> reset(out).after(call -> log.add(out.size())));
        all.put("result", out -> reset(out).result(result -> log.add(out.size())));
        all.put("always", out -> reset(out).always(call -> log.add(out.size())));
        all.put("error", out -> {
            reset(out).replaceVoid(call -> {
                throw new IllegalStateException();
            });
            reset(out).error(failure -> log.add(out.size()));
        });
        all.put("around", out -> reset(out).around(call -> log.add(out.size()) ? call.proceed() : null));
        all.put("replace", out -> reset(out).replace(call -> log.add(out.size())));
        all.put("replaceVoid", out -> reset(out).replaceVoid(call -> log.add(out.size())));
        all.put("disable", out -> reset(out).disable(() -> new IllegalStateException("" + log.add(out.size()))));
        all.put("disableWhile", out -> reset(out).disableWhile(it -> log.add(out.size()), IllegalStateException::new));
        all.put("when", out -> reset(out).when(call -> log.add(out.size())).before(call -> {}));
        all.put(
                "outermost",
                out -> reset(out).outermost().when(call -> log.add(out.size())).before(call -> {}));
        all.put(
                "inside",
                out -> reset(out)
                        .inside(reset(out).when(call -> log.add(out.size())))
                        .before(call -> {}));
        all.put("times", out -> reset(out).times(9).before(call -> log.add(out.size())));
        all.put("typed", out -> Hooks.of(out::reset).before(() -> log.add(out.size())));
        all.put("typed replace", out -> Hooks.of(out::reset).replace(() -> log.add(out.size())));
        all.put("method reference", out -> {
            Hooks.of(out::reset).after(out::flush);
            Hooks.of(out::reset).before(out::size, () -> log.add(out.size()));
        });
        all.put(
                "filter",
                out -> Hooks.on(out)
                        .methods(method -> out.size() > 0 && method.getName().equals("reset"))
                        .before(call -> log.add(out.size())));
        all.put("group", out -> group.on(out).method("reset").before(call -> log.add(out.size())));
        all.put(
                "behavior",
                out -> Hooks.on(out)
                        .become(Behavior.of(
                                ByteArrayOutputStream.class,
                                "logged",
                                it -> it.method("reset").before(call -> log.add(out.size())))));
        all.put("other values", out -> {
            long big = System.nanoTime() | 1;
            String nothing = System.getProperty("no such property");
            ByteArrayOutputStream alias = out;
            reset(out).before(call -> log.add(big % 2 != 0 && nothing == null && alias == out ? out.size() : -1));
        });
        return all;
    }

    private List<Object> loggedByReset(ByteArrayOutputStream out) {
        log.clear();
        try {
            out.reset();
        } catch (IllegalStateException disabled) {
            // Some spellings make the call fail.
        }
        return List.copyOf(log);
    }

    @Test
    void everyKindOfLambdaSurvivesACollectionAndLetsItsTargetDie() throws Exception {
        Map<String, WeakReference<Object>> dropped = hookedCalledAndDropped();

        for (String spelling : dropped.keySet()) {
            assertThat(Heap.isCollected(dropped.get(spelling))).as(spelling).isTrue();
        }
        assertThat(hooksOfThisTest()).isEmpty();
    }

    private Map<String, WeakReference<Object>> hookedCalledAndDropped() {
        Map<String, ByteArrayOutputStream> buffers = new LinkedHashMap<>();
        spellings().forEach((spelling, hook) -> {
            ByteArrayOutputStream out = buffer(buffers.size() + 1);
            Hooks.on(out).method("reset").priority(-1).replaceVoid(call -> {});
            hook.accept(out);
            buffers.put(spelling, out);
        });
        Map<String, WeakReference<Object>> dropped = new LinkedHashMap<>();
        for (int round = 0; round < 2; round++) {
            System.gc();
            buffers.forEach((spelling, out) -> {
                assertThat(loggedByReset(out)).as(spelling).containsExactly(out.size());
                dropped.put(spelling, new WeakReference<>(out));
            });
        }
        return dropped;
    }

    @Test
    void aLambdaKeepsTheOtherValuesThatItHasCaptured() {
        ByteArrayOutputStream out = buffer(1);
        Supplier<WeakReference<Object>> hooking = () -> {
            List<Object> seen = new ArrayList<>();
            reset(out).before(call -> seen.add(out.size()));
            return new WeakReference<>(seen);
        };
        WeakReference<Object> seen = hooking.get();
        System.gc();

        out.reset();

        assertThat(seen.get()).isEqualTo(List.of(1));
    }

    @Test
    void itIsItsOwnDuplicateAlsoWhenTheProgramHasDroppedIt() {
        ByteArrayOutputStream out = buffer(1);
        Runnable hooking = () -> {
            Callback<Object> callback = call -> log.add(out.size());
            Condition<Object> condition = call -> out.size() > 0;
            Hook first = reset(out).when(condition).before(callback);
            System.gc();
            assertThat(reset(out).when(condition).before(callback)).isSameAs(first);
            Hooks.on(out)
                    .methods(method -> method.getName().matches("reset|close"))
                    .when(condition)
                    .before(callback);
        };
        hooking.run();
        System.gc();

        assertThat(loggedByReset(out)).containsExactly(1);
    }

    @Test
    void twoLambdasOfOneExpressionAreTwoCallbacks() {
        ByteArrayOutputStream out = buffer(1);
        for (int i = 0; i < 12; i++) {
            reset(out).before(call -> log.add(out.size()));
        }

        assertThat(loggedByReset(out)).hasSize(12);
    }

    @Test
    void itIsRemovedByItsCallback() {
        ByteArrayOutputStream out = buffer(1);
        for (int others : new int[] {0, 12}) {
            for (int i = 0; i < others; i++) {
                Hooks.on(out).method("close").before(call -> out.size());
            }
            Callback<Object> callback = call -> log.add(out.size());
            V0 typed = () -> log.add(out.size());
            reset(out).before(callback);
            Hooks.of(out::reset).after(typed);
            group.on(out).method("reset").after(callback);
            System.gc();
            assertThat(loggedByReset(out)).hasSize(3);

            reset(out).remove(callback);
            assertThat(loggedByReset(out)).hasSize(2);
            Hooks.of(out::reset).remove(typed);
            assertThat(loggedByReset(out)).hasSize(1);
            group.removeCallback(callback);
            assertThat(loggedByReset(out)).isEmpty();
        }
    }

    @Test
    void availableAsksItsConditionAboutTheTarget() {
        ByteArrayOutputStream out = buffer(0);
        reset(out).disableWhile(it -> out.size() > 0, IllegalStateException::new);
        assertThat(Hooks.on(out).available()).extracting(Method::getName).contains("reset");

        out.write(1);

        assertThat(Hooks.on(out).available()).extracting(Method::getName).doesNotContain("reset");
        assertThatThrownBy(out::reset).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aNarrowedResultCallbackLetsItsTargetDie() throws Exception {
        Supplier<WeakReference<Object>> hooking = () -> {
            Optional<String> name = Optional.of("tea");
            Hooks.of(name::get).result(value -> log.add(value + name.isPresent()));
            var unused = name.get();
            return new WeakReference<>(name);
        };

        assertThat(Heap.isCollected(hooking.get())).isTrue();
        assertThat(log).containsExactly("teatrue");
    }
}
