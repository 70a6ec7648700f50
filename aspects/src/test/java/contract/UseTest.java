package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookweave.HookException;
import dev.hookweave.HookGroup;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import fixtures.uses.Database;
import fixtures.uses.Service;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Hooks that fire in the caller: on a {@code new}, a field, a native method, and under {@code calledFrom}. */
class UseTest {
    private final HookGroup hooks = new HookGroup("uses");
    private final List<Object> seen = new ArrayList<>();
    private final Service service = new Service();
    private final Database database = new Database();

    @AfterEach
    void closeHooks() {
        hooks.close();
    }

    @Test
    void aCreationFiresOnceWithItsConstructorAndTheObject() {
        hooks.onAll(Database.class).creations().after(call -> {
            assertThat(call.self()).isNull();
            seen.add(((Constructor<?>) call.member()).getParameterCount());
            seen.add(call.result());
        });

        Database made = service.open();

        assertThat(seen).containsExactly(0, made);
    }

    @Test
    void replacingACreationHandsOutAnotherObjectAndRunsNoConstructor() {
        hooks.onAll(Database.class).creations().replace(call -> database);
        int opened = Database.opened;

        assertThat(List.of(
                        service.open(),
                        service.open(1),
                        service.open(9),
                        service.opener().apply("x")))
                .containsOnly(database);
        assertThat(Database.opened).isEqualTo(opened);
    }

    @Test
    void proceedingInACreationMakesARealObject() {
        hooks.onAll(Database.class)
                .creations()
                .withParameters(String.class)
                .around(call -> call.proceedWith(call.arg(0) + "?test"));

        assertThat(service.open(1).url).isEqualTo("jdbc:caught?test");
        assertThat(service.opener().apply("jdbc:ref").url).isEqualTo("jdbc:ref?test");
        assertThat(service.open().url).isEqualTo("jdbc:real");
    }

    @Test
    void aCreationCannotGiveNull() {
        hooks.onAll(Database.class).creations().replace(call -> null);

        assertThatThrownBy(service::open).isInstanceOf(HookException.class).hasMessageContaining("new Database()");
    }

    @Test
    void aFailedCreationReachesErrorAndTheCaller() {
        hooks.onAll(Database.class).creations().error(seen::add);

        Throwable thrown = catchThrowable(() -> service.open(0));

        assertThat(thrown).hasMessage("no url");
        assertThat(seen).containsExactly(thrown);
    }

    @Test
    void readsAndWritesOfOneObjectsFieldFireWithNoOption() {
        hooks.on(database).fieldReads("rows").result(value -> seen.add("read " + value));
        hooks.on(database).field("rows").before(call -> seen.add("write " + call.arg(0)));

        service.grow(database, 5);
        service.grow(new Database(), 7);

        assertThat(seen).containsExactly("read 0", "write 5", "read 5");
    }

    @Test
    void replacingAReadGivesAnotherValueAndLeavesTheField() {
        hooks.on(database).fieldReads("rows").once().replace(call -> 100L);

        assertThat(service.grow(database, 1)).isEqualTo(101);
        assertThat(service.grow(database, 1)).isEqualTo(102);
    }

    @Test
    void theMethodThatRegistersAHookFiresItOnTheNextLine() {
        hooks.on(database).field("rows").before(call -> seen.add(call.arg(0)));
        database.rows = 4;
        hooks.onAll(Database.class).creations().before(call -> seen.add(call.args()));
        var unused = new Database("jdbc:here");
        hooks.onAll(System.class).method("nanoTime").onThisThread().once().replace(call -> 42L);
        seen.add(System.nanoTime());

        assertThat(seen).containsExactly(4L, List.of("jdbc:here"), 42L);
    }

    @Test
    void aNativeMethodFiresAtItsCallsAndReferencesAndItsCallbackMayCallIt() {
        hooks.onAll(System.class).method("nanoTime").onThisThread().replace(call -> System.nanoTime() != 7 ? 7L : 0L);

        assertThat(service.now()).isEqualTo(7);
        assertThat(service.clock().getAsLong()).isEqualTo(7);
        hooks.close();
        assertThat(service.now()).isNotEqualTo(7);
    }

    @Test
    void calledFromChangesOneCallAndLeavesTheOthers() {
        hooks.onAll(Database.class).method("query").calledFrom(from("report")).replace(call -> "fake");

        assertThat(List.of(service.report(database), service.audit(database), database.query("direct")))
                .containsExactly("fake", "jdbc:real audit", "jdbc:real direct");
    }

    @Test
    void calledFromOneObjectLeavesItsTwinAlone() {
        hooks.onAll(Database.class)
                .method("query")
                .calledFrom(hooks.on(service).method("report"))
                .replace(call -> "fake");

        assertThat(service.report(database)).isEqualTo("fake");
        assertThat(new Service().report(database)).isEqualTo("jdbc:real report");
    }

    @Test
    void theCallersConditionsCountForItsInnermostCall() {
        hooks.onAll(Database.class)
                .method("query")
                .calledFrom(from("ask").when(call -> "outer".equals(call.arg(1))))
                .before(call -> seen.add(call.arg(0)));

        service.ask(database, "outer", () -> service.ask(database, "inner", () -> {}));

        assertThat(seen).containsExactly("outer");
    }

    @Test
    void theCalleeMayBeTheJdksOrALambda() {
        List<String> list = new ArrayList<>();
        Supplier<String> lambda = () -> "real";
        hooks.on(list)
                .method("add")
                .calledFrom(from("keep"))
                .before(call -> seen.add(call.member().getDeclaringClass()));
        hooks.on(lambda).method("get").calledFrom(from("get")).around(call -> call.proceed() + "!");

        service.keep(list, "a");
        service.keep(new ArrayList<>(), "b");
        list.add("c");

        assertThat(seen).containsExactly(ArrayList.class);
        assertThat(service.get(lambda)).isEqualTo("real!");
        assertThat(service.get(() -> "other")).isEqualTo("other");
    }

    @Test
    void aHookOnTheUseAndOneOnTheBodyBothFire() {
        hooks.on(database).method("query").before(call -> seen.add("body"));
        hooks.on(database).method("query").calledFrom(from("report")).around(call -> {
            seen.add("use");
            return call.proceed();
        });

        service.report(database);

        assertThat(seen).containsExactly("use", "body");
    }

    @Test
    void underObserversAUseKeepsItsCallerAndItsLine() {
        StackTraceElement plain = service.whoCalls(database);
        hooks.onAll(Database.class)
                .method("caller")
                .calledFrom(from("whoCalls"))
                .always(call -> seen.add(1));

        assertThat(service.whoCalls(database)).isEqualTo(plain);
        assertThat(seen).hasSize(1);
    }

    @Test
    void underObserversAUseKeepsTheTextOfItsException() {
        String onNull = catchThrowable(() -> service.urlOfNext(null)).getMessage();
        String ofNull = catchThrowable(() -> service.urlOfNext(database)).getMessage();
        hooks.onAll(Database.class).fieldReads("next").always(call -> seen.add(call.result()));

        assertThatThrownBy(() -> service.urlOfNext(null)).hasMessage(onNull).hasMessageContaining("because");
        assertThatThrownBy(() -> service.urlOfNext(database)).hasMessage(ofNull).hasMessageContaining("because");
        assertThat(seen).containsOnlyNulls().hasSize(1);
    }

    @Test
    void explainListsEachUseWithItsLineAndWhatItCannotSee() {
        Selection<Database> queries =
                hooks.onAll(Database.class).method("query").calledFrom(from("report"));
        queries.around(Invocation::proceed);

        assertThat(queries.explain())
                .containsPattern(
                        "Database.query\\(String\\) at fixtures.uses.Service.report\\(Service.java:\\d+\\)\n +around")
                .doesNotContain("audit")
                .contains("reflection", "method handle", "method reference", "running");
    }

    @Test
    void whatCannotFireIsRefusedWithTheCause() {
        assertRefused(hooks.onAll(Database.class).fieldReads("VERSION"), "compile-time constant");
        assertRefused(hooks.onAll(Database.class).field("url"), "it is final");
        assertRefused(hooks.on(database).creations(), "exists already");
        assertRefused(hooks.onAll(List.class).creations(), "abstract");
        assertRefused(hooks.on(seen).field("size"), "includingJdk()");
        assertRefused(hooks.onAll(Database.class).method("query").calledFrom(from("now")), "holds no such use");
        assertRefused(hooks.onAll(Database.class).constructors().calledFrom(from("open")), "creations()");
    }

    private Selection<Service> from(String method) {
        return hooks.onAll(Service.class).method(method);
    }

    private static void assertRefused(Selection<?> selection, String cause) {
        assertThatThrownBy(() -> selection.before(call -> {}))
                .isInstanceOf(HookException.class)
                .hasMessageContaining(cause);
    }
}
