package dev.hookweave.integration.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Stack;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.zip.Checksum;
import org.junit.jupiter.api.Test;

@Forked
@SuppressWarnings("JdkObsolete") // Old classes have the overrides that are tested.
class JdkReachTest {
    private final List<Object> seen = new CopyOnWriteArrayList<>();

    static final class Inbox extends ArrayDeque<String> {
        private static final long serialVersionUID = 1;

        void open() {}
    }

    static final class Direct implements Executor {
        @Override
        public void execute(Runnable task) {
            task.run();
        }
    }

    @Test
    void aHookOnAnInterfaceReachesTheJdksImplementationsOnlyWithIncludingJdk() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(1);
        Executor direct = new Direct();
        Runnable task = () -> {};
        Selection<Executor> execute = Hooks.onAll(Executor.class).method("execute");
        execute.before(call -> seen.add("own " + call.self().getClass().getSimpleName()));
        execute.includingJdk()
                .when(call -> call.arg(0) == task)
                .after(call -> seen.add("any " + call.self().getClass().getSimpleName()));
        pool.execute(task);
        direct.execute(task);
        pool.shutdown();

        assertThat(seen).containsExactly("any ThreadPoolExecutor", "own Direct", "any Direct");
        assertThat(execute.explain()).contains("Passed over:", "add includingJdk()");
    }

    @Test
    void includingJdkReachesAClassThatLoadsLater() throws Exception {
        Hooks.onAll(Checksum.class).method("getValue").includingJdk().replace(call -> 42L);
        Checksum late = Class.forName("java.util.zip.Adler32")
                .asSubclass(Checksum.class)
                .getConstructor()
                .newInstance();

        assertThat(late.getValue()).isEqualTo(42);
    }

    @Test
    void aBodyInTheTargetIsFollowedIntoTheJdksOverridesAndFiresOnce() {
        Callback<Object> note = call -> seen.add(call.member());
        Hooks.onAll(HashMap.class).method("clear").onThisThread().before(note);
        new HashMap<>().clear();
        new LinkedHashMap<>().clear();
        new TreeMap<>().clear();

        assertThat(seen)
                .map(Object::toString)
                .containsExactly(
                        "public void java.util.HashMap.clear()", "public void java.util.LinkedHashMap.clear()");
    }

    @Test
    void anInheritedBodyFiresForTheTargetsReceiversOnly() {
        Inbox one = new Inbox();
        Hooks.onAll(Inbox.class).method("push").before(call -> seen.add("class " + call.arg(0)));
        Hooks.of(one::push).after(mail -> seen.add("object " + mail));
        one.push("a");
        new Inbox().push("b");
        new ArrayDeque<>().push("c");

        assertThat(seen).containsExactly("class a", "object a", "class b");
    }

    @Test
    void aSweepOverAnOwnClassLeavesInheritedBodiesAloneWithoutIncludingJdk() {
        Inbox plain = new Inbox();
        Inbox deep = new Inbox();
        Hooks.on(plain)
                .allMethods()
                .before(call -> seen.add("plain " + call.member().getName()));
        Hooks.on(deep)
                .allMethods()
                .includingJdk()
                .before(call -> seen.add("deep " + call.member().getName()));
        for (Inbox inbox : List.of(plain, deep)) {
            inbox.open();
            inbox.isEmpty();
        }

        assertThat(seen).containsExactly("plain open", "deep open", "deep isEmpty");
    }

    @Test
    void aSweepOverAnObjectOfTheJdkNeedsNoModifier() {
        Stack<String> stack = new Stack<>();
        Hooks.on(stack)
                .allMethods()
                .outermost()
                .before(call -> seen.add(call.member().getName()));
        stack.push("a");
        stack.size();
        new Stack<String>().push("b");

        assertThat(seen).containsExactly("push", "size");
    }

    @Test
    void aPointcutReachesTheJdkOnlyWithIncludingJdk() {
        Selection<Object> tokens = Hooks.matching("execution(* java.util.StringTokenizer.countTokens())");
        assertThat(Printed.by(() -> tokens.replace(call -> 8)))
                .singleElement()
                .asString()
                .contains("java.util.StringTokenizer", "add includingJdk()");
        assertThat(new StringTokenizer("a b").countTokens()).isEqualTo(2);

        tokens.includingJdk().replace(call -> 9);
        assertThat(new StringTokenizer("a b").countTokens()).isEqualTo(9);
    }

    @Test
    void aHookThatOnlyTheJdkImplementsWarnsOnceWithARemedyThatWorks() {
        Clock clock = Clock.systemUTC();
        Selection<Clock> instant = Hooks.onAll(Clock.class).method("instant");

        assertThat(Printed.by(() -> instant.replace(call -> Instant.MAX)))
                .singleElement()
                .asString()
                .contains("JdkReachTest.java", "java.time.Clock$", "add includingJdk()");
        assertThat(instant.explain()).contains("java.time.Clock$", "add includingJdk()");
        assertThat(clock.instant()).isBefore(Instant.MAX);

        assertThat(Printed.by(() -> instant.includingJdk().replace(call -> Instant.EPOCH)))
                .isEmpty();
        assertThat(clock.instant()).isEqualTo(Instant.EPOCH);
    }

    @Test
    void anImplementationInTheJdkThatIsAnIntrinsicFiresAtItsCalls() {
        CharSequence text = new StringBuilder("aet").reverse();
        Hooks.onAll(CharSequence.class)
                .method("toString")
                .includingJdk()
                .when(call -> call.self() == text)
                .replace(call -> "jam");

        assertThat(text.toString()).isEqualTo("jam");
    }
}
