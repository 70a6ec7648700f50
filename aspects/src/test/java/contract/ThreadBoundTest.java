package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.Shape;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code inside}, {@code outermost} and {@code nonReentrant} keep state for each thread, and must give it all back. */
class ThreadBoundTest extends Scenario {
    private static final List<Object> EACH_ONCE = List.of("inside", "nonReentrant", "outermost");

    private final Office office = new Office();
    private final ThreadLocal<List<String>> fired = ThreadLocal.withInitial(ArrayList::new);
    private volatile Callable<?> pause = () -> null;

    @BeforeEach
    void hookWithEach() {
        Selection<Office> meet = Hooks.on(office).method("meet");
        Selection<Office> lunch = Hooks.on(office).method("lunch");
        Hooks.on(office).method("print").withParameters().inside(meet).before(call -> fire("inside"));
        meet.outermost().after(call -> fire("outermost"));
        lunch.nonReentrant().around(call -> {
            pause.call();
            office.lunch(() -> "");
            fire("nonReentrant");
            return call.proceed();
        });
    }

    private void fire(String modifier) {
        fired.get().add(modifier);
    }

    /** Makes calls that each hook takes and calls that it must pass over. */
    private List<String> exercise() {
        fired.remove();
        office.print();
        office.meet(() -> office.meet(() -> office.print() + office.lunch(() -> "")));
        office.print();
        return fired.get();
    }

    @Test
    @EnabledForJreRange(minVersion = 21)
    void theyHoldOnVirtualThreadsThatShareTheirCarriers() throws Exception {
        int threads = 1_000;
        CountDownLatch allInside = new CountDownLatch(threads);
        pause = () -> {
            allInside.countDown();
            Threads.await(allInside);
            return null;
        };
        ExecutorService virtual = (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);

        Callable<List<String>> work = this::exercise;

        for (Future<List<String>> outcome : virtual.invokeAll(Collections.nCopies(threads, work))) {
            assertThat(outcome.get()).isEqualTo(EACH_ONCE);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theyHoldAfterTheStackHasOverflowedAtEveryDepthWithinThem(boolean wrapped) throws Exception {
        if (wrapped) {
            Hooks.on(office).method("meet").around(call -> call.proceed());
        }
        assertThat(exercise()).isEqualTo(EACH_ONCE);

        assertThat(Threads.elsewhere(() -> {
                    assertThat(exercise()).isEqualTo(EACH_ONCE);
                    assertThat(exerciseWhileUnwinding()).isEqualTo(EACH_ONCE);
                    assertThatThrownBy(this::meetForEver).isInstanceOf(StackOverflowError.class);
                    return exercise();
                }))
                .isEqualTo(EACH_ONCE);
    }

    private List<String> exerciseWhileUnwinding() {
        try {
            return exerciseWhileUnwinding();
        } catch (StackOverflowError overflow) {
            return exercise();
        }
    }

    private String meetForEver() {
        return office.meet(() -> office.lunch(this::meetForEver));
    }

    @Test
    void aConstructorsMarkGoesAfterTheStackHasOverflowedAtEveryDepthWithinIt() throws Exception {
        Selection<Visit> visits = Hooks.onAll(Visit.class).constructors();
        Hooks.on(office).method("print").withParameters().inside(visits).before(call -> fire("inside a visit"));
        Hooks.onAll(Tour.class).constructors().after(call -> fire("after the tour"));
        new Tour(() -> new Visit(office::print));

        assertThat(Threads.elsewhere(() -> {
                    new Tour(() -> visitWhileUnwinding(() -> {}));
                    office.print();
                    new Visit(office::print);
                    return fired.get();
                }))
                .containsExactly("after the tour", "inside a visit");
    }

    private void visitWhileUnwinding(Runnable work) {
        try {
            visitWhileUnwinding(work);
        } catch (StackOverflowError overflow) {
            new Visit(work);
        }
    }

    static final class Visit {
        Visit(Runnable work) {
            work.run();
        }
    }

    static final class Tour {
        Tour(Runnable work) {
            work.run();
        }
    }

    @Test
    void theyKeepNoThreadAlive() throws Exception {
        Reference<Thread> thread = Threads.elsewhere(() -> {
            assertThat(exercise()).isEqualTo(EACH_ONCE);
            return new WeakReference<>(Thread.currentThread());
        });

        assertThat(Heap.isCollected(thread)).isTrue();
    }

    @Test
    void aThreadThatLivesOnKeepsNoLoaderAlive() throws Exception {
        assertThat(Heap.isCollected(runPlugin(false))).isTrue();
    }

    @Test
    void aHookThatIsClosedKeepsNoLoaderOfItsOuterSelectionAlive() throws Exception {
        assertThat(Heap.isCollected(runPlugin(true))).isTrue();
    }

    private Reference<ClassLoader> runPlugin(boolean asOuter) throws Exception {
        try (LateLoader loader = new LateLoader()) {
            Shape shape = loader.create("Triangle");
            Selection<?> area = Hooks.onAll(shape.getClass()).method("area");
            Selection<?> meet = Hooks.on(office).method("meet");
            if (asOuter) {
                meet.inside(area).before(note("never")).close();
            }
            area.inside(meet).outermost().nonReentrant().before(call -> log.add(shape.area() > 0));

            office.meet(() -> "" + shape.area());

            assertThat(log).containsExactly(true);
            return new WeakReference<>(loader);
        }
    }
}
