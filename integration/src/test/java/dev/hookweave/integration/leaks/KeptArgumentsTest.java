package dev.hookweave.integration.leaks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.integration.Jvm;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A method that has let go of an argument or of its receiver does not keep it alive through its guard. */
class KeptArgumentsTest {
    @Test
    void onlyAHookThatCanReadThemAtTheEndKeepsThem() {
        assertThat(Jvm.plain()
                        .optimising()
                        .flags("-Xbatch")
                        .agent("")
                        .run(Walks.class)
                        .quietLines())
                .containsExactly(
                        "no guard: []",
                        "an idle guard: []",
                        "a lone before: []",
                        "an outermost before: []",
                        "another object's after: []",
                        "an after: [receiver, overwritten, unused]",
                        "it read: true");
    }

    static final class Link {
        void open() {}

        void close() {}

        void walk(Runnable midway, Object overwritten, Object unused) {
            overwritten = null;
            midway.run();
        }
    }

    static final class Walks {
        private static final Map<String, WeakReference<Object>> GIVEN = new LinkedHashMap<>();
        private static boolean read;

        public static void main(String[] args) {
            Selection<Link> walk = Hooks.onAll(Link.class).method("walk");
            report("no guard");
            Hooks.onAll(Link.class).method("open").before(call -> {});
            Hooks.onAll(Link.class).method("close").before(call -> {});
            report("an idle guard");
            report("a lone before", walk.before(call -> {}));
            report("an outermost before", walk.outermost().before(call -> {}));
            Link other = new Link();
            report("another object's after", Hooks.on(other).method("walk").after(call -> {}));
            report(
                    "an after",
                    walk.after(
                            call -> read = call.self() != null && !call.args().contains(null)));
            System.out.println("it read: " + read);
            Reference.reachabilityFence(other);
        }

        /** Only compiled code lets go of a local that it has not overwritten, so the method is made hot first. */
        private static void report(String setting, Hook... hooks) {
            for (int i = 0; i < 1_000; i++) {
                new Link().walk(() -> {}, "", "");
            }
            given("receiver", new Link())
                    .walk(() -> printAlive(setting), given("overwritten", new Object()), given("unused", new Object()));
            List.of(hooks).forEach(Hook::close);
        }

        private static <T> T given(String name, T object) {
            GIVEN.put(name, new WeakReference<>(object));
            return object;
        }

        private static void printAlive(String setting) {
            System.gc();
            System.out.println(setting + ": "
                    + GIVEN.keySet().stream()
                            .filter(name -> !GIVEN.get(name).refersTo(null))
                            .toList());
        }
    }
}
