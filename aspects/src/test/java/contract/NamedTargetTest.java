package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.Target;
import fixtures.Square;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code onAll(String)}. Each test has a package of its own, as an earlier test's classes may still be loaded. */
class NamedTargetTest extends Scenario {
    private static final String UNHOOKED = "initialised real fast 2 false";

    private static Plugins plugins;
    private static int used;

    private final String main = "plugin" + used++ + ".Main";
    private final Target<Object> mains = Hooks.onAll(main);
    private final Target<Object> databases = Hooks.onAll(main + ".Db");
    private final Selection<Object> queries = databases.method("query");

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        plugins = new Plugins(
                folder, IntStream.range(0, 20).mapToObj(i -> "plugin" + i).toList());
    }

    private Object runInNewLoader() throws Exception {
        return Plugins.run(plugins.loader(), main);
    }

    @Test
    void itReachesEachClassOfTheNameAndItsSubtypesNowAndLaterUntilItsOneHookIsClosed() throws Exception {
        ClassLoader early = plugins.loader();
        Plugins.run(early, main);

        Hook hook = queries.replace(call -> "fake");
        ClassLoader late = plugins.loader();

        assertThat(List.of(Plugins.run(early, main), Plugins.run(late, main)))
                .containsOnly("initialised fake fake 2 false");
        assertThat(hooksOfThisTest()).containsExactly(hook);
        assertThat(Hooks.onAll(main + "$Db").hooks()).containsExactly(hook);
        hook.close();
        assertThat(List.of(Plugins.run(early, main), Plugins.run(late, main), runInNewLoader()))
                .containsOnly(UNHOOKED);
    }

    @Test
    void theInitialiserAndConstructorsOfALaterClassAreHooked() throws Exception {
        mains.staticInitializer().replaceVoid(note("skipped"));
        Hooks.onAll(main + "$Fast").constructors().after(note("made"));

        assertThat(runInNewLoader()).isEqualTo("null real fast 2 false");
        assertThat(log).containsExactly("skipped", "made");
    }

    @Test
    void theVeryUseThatWouldLoadTheClassFires() throws Exception {
        ClassLoader early = plugins.loader();
        early.loadClass(main);
        databases.creations().before(note("new"));
        databases.field("count").around(call -> call.proceedWith(5));
        databases.fieldReads("count").after(call -> log.add(call.result()));

        assertThat(List.of(Plugins.run(early, main), runInNewLoader())).containsOnly("initialised real fast 5 false");
        assertThat(log).containsExactly("new", 5, "new", 5);
    }

    @Test
    void soDoesTheCallOfANativeMethodThatAFilterSelects() throws Exception {
        databases.methods(method -> method.getName().equals("version")).replace(call -> 7);

        assertThat(plugins.loader().loadClass(main).getMethod("version").invoke(null))
                .isEqualTo(7);
    }

    @Test
    void aCallerMayBeGivenByName() throws Exception {
        Hooks.onAll(System.class)
                .method("nanoTime")
                .calledFrom(mains.method("now"))
                .replace(call -> 42L);
        queries.calledFrom(mains.method("get").when(call -> log.isEmpty())).replace(call -> "fake");

        assertThat(runInNewLoader()).isEqualTo("initialised fake fake 2 true");
        log.add("the caller's condition fails now");
        assertThat(runInNewLoader()).isEqualTo("initialised real fast 2 true");
        assertThat(System.nanoTime()).isNotEqualTo(42);
    }

    @Test
    void insideAndOutermostTakeIt() throws Exception {
        Hook inside = queries.inside(mains.method("get")).before(noteName());
        queries.inside(mains.method("now")).before(note("never"));
        mains.allMethods().outermost().before(noteName());

        runInNewLoader();

        assertThat(log).containsExactly("get", "query", "query");
        assertThat(hooksOfThisTest()).hasSize(3).contains(inside);
    }

    @Test
    void theClassesShareOneCount() throws Exception {
        Hook hook = queries.skip(1).times(2).replace(call -> "fake");

        assertThat(List.of(runInNewLoader(), runInNewLoader(), runInNewLoader()))
                .containsExactly("initialised real fake 2 false", "initialised fake fast 2 false", UNHOOKED);
        assertThat(hook.isActive()).isFalse();
    }

    @Test
    void itKeepsItsPlaceInTheOrderAndRunsOnceIfRegisteredTwice() throws Exception {
        Callback<Object> first = note("first");
        Hook hook = mains.method("get").before(first);
        Hooks.matching("execution(* plugin*.Main.get())").before(note("second"));
        assertThat(Hooks.onAll(main).method("get").before(first)).isSameAs(hook);

        runInNewLoader();

        assertThat(log).containsExactly("first", "second");
    }

    @Test
    void aLaterClassThatLacksTheMemberLogsOneWarning() throws Exception {
        databases.method("qeury").before(note("never"));

        try (Output output = new Output()) {
            assertThat(List.of(runInNewLoader(), runInNewLoader())).containsOnly(UNHOOKED);
            assertThat(output.warnings())
                    .singleElement()
                    .asString()
                    .contains("qeury", "Did you mean query?", "NamedTargetTest.java");
        }
    }

    @Test
    void aClassThatIsLoadedOrCanBeFoundRefusesAtOnce() throws Exception {
        ClassLoader loader = plugins.loader();
        Plugins.run(loader, main);

        assertRefusal(() -> databases.method("qeury").before(note("never"))).contains("Did you mean query?");
        assertRefusal(() -> mains.staticInitializer().before(note("never"))).contains("has run already");
        assertRefusal(() -> mains.method("get").replaceVoid(note("never"))).contains("not void");
        assertRefusal(() -> Hooks.onAll("contract.NamedTargetTest.NeverLoaded")
                        .method("absent")
                        .before(note("never")))
                .contains("absent");
        assertThat(hooksOfThisTest()).isEmpty();
        assertThat(Plugins.run(loader, main)).isEqualTo(UNHOOKED);
    }

    static class NeverLoaded {}

    @Test
    void whatNeedsOneClassOrNamesNoneIsRefusedWithTheRemedy() {
        assertRefusal(mains::available).contains("Give onAll the Class");
        assertRefusal(() -> mains.aspect(new Object())).contains("Hooks.aspect");
        assertRefusal(() -> Hooks.onAll("com.acme.*")).contains("Hooks.matching");
        assertRefusal(() -> Hooks.on(new Square())
                        .method("area")
                        .calledFrom(queries)
                        .before(note("never")))
                .contains("caller's Class");
    }

    @Test
    void removeTakesACallbackFromPresentAndLaterClasses() throws Exception {
        Callback<Object> callback = noteName();
        Hook hook = mains.allMethods().before(callback);
        ClassLoader early = plugins.loader();
        Plugins.run(early, main);
        log.clear();

        mains.method("now").remove(callback);
        Plugins.run(early, main);
        runInNewLoader();
        mains.allMethods().remove(callback);
        runInNewLoader();

        assertThat(log).containsExactly("get", "get");
        assertThat(hook.isActive()).isFalse();
    }

    @Test
    void aGroupClosesItAlsoWhileItWaits() throws Exception {
        try (HookGroup group = new HookGroup("plugins")) {
            group.onAll(main).method("get").before(note("never"));
        }

        assertThat(runInNewLoader()).isEqualTo(UNHOOKED);
        assertThat(log).isEmpty();
    }

    @Test
    void aSealByNameHoldsForALaterClass() throws Exception {
        mains.method("get").seal();
        Class<?> later = plugins.loader().loadClass(main);

        assertRefusal(() -> Hooks.onAll(later).method("get").disable("no")).contains("sealed");
    }

    @Test
    void explainSaysThatItWaitsAndThenWhatItSelects() throws Exception {
        queries.before(note("hook"));
        assertThat(queries.explain()).contains("No class named " + main + ".Db", "before query");

        ClassLoader loader = plugins.loader();
        Plugins.run(loader, main);

        assertThat(queries.explain()).contains("URLClassLoader", "Main$Db.query()", "Main$Fast.query()");
        assertThat(Plugins.run(loader, main)).isEqualTo(UNHOOKED);
    }

    @Test
    void aClassThatALookupDefinesGetsItAtItsFirstCall() throws Exception {
        Class<?> neighbour = plugins.loader().loadClass(main + "$Db");
        mains.staticInitializer().replaceVoid(note("skipped"));
        mains.method("now").replace(call -> "fake");

        MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup()).defineClass(plugins.bytes(main));

        assertThat(Plugins.run(neighbour.getClassLoader(), main)).isEqualTo("null real fast 2 fake");
    }

    @Test
    void threadsThatLoadTheClassAtOnceAllSeeTheHookOnce() throws Exception {
        queries.around(call -> call.proceed() + "!");
        // A subclass is not parallel capable, so it loads under one lock.
        ClassLoader serial = new URLClassLoader(plugins.loader().getURLs(), null) {};
        List<Callable<Object>> runs = new ArrayList<>();
        for (ClassLoader loader : List.of(serial, plugins.loader())) {
            runs.addAll(Collections.nCopies(3, () -> {
                loader.loadClass(main + "$Fast");
                return Plugins.run(loader, main);
            }));
        }
        ExecutorService pool = Executors.newFixedThreadPool(runs.size());
        try {
            for (Future<Object> run : pool.invokeAll(runs)) {
                assertThat(run.get()).isEqualTo("initialised real! fast! 2 false");
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void itKeepsNoClassLoaderAlive() throws Exception {
        Hook hook = queries.inside(mains.method("get")).before(note("query"));
        databases.creations().before(note("new"));
        Hooks.onAll(System.class)
                .method("nanoTime")
                .calledFrom(mains.method("now"))
                .before(note("clock"));

        assertThat(Heap.isCollected(usedLoader())).isTrue();
        assertThat(log).containsExactly("new", "query", "query", "clock");
        assertThat(hook.isActive()).isTrue();
    }

    private WeakReference<ClassLoader> usedLoader() throws Exception {
        ClassLoader loader = plugins.loader();
        Plugins.run(loader, main);
        return new WeakReference<>(loader);
    }
}
