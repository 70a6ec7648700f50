package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Behavior;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import fixtures.Cart;
import fixtures.Shape;
import java.lang.ref.WeakReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LifetimeTest extends Scenario {
    /** Hooks a new cart and lets go of it. */
    private static WeakReference<Cart> dropped(Consumer<Cart> hook) {
        Cart cart = new Cart();
        hook.accept(cart);
        cart.total();
        return new WeakReference<>(cart);
    }

    /** Registers a new callback, calls it, and lets go of it. */
    private WeakReference<Object> droppedCallback(Consumer<Callback<Object>> register) {
        Callback<Object> callback = note("ran");
        register.accept(callback);
        new Cart().total();
        return new WeakReference<>(callback);
    }

    @Test
    void hooksDieWithTheirObjectEvenWhenACallbackHoldsIt() throws Exception {
        WeakReference<Cart> cart = dropped(it -> {
            Hooks.on(it).method("total").before(call -> it.items());
            Hooks.of(it::total).replace(() -> it.items().size());
            Hooks.on(it).methods(method -> it.items().isEmpty()).after(call -> {});
            Hooks.on(it)
                    .become(Behavior.of(
                            Cart.class, "mine", self -> self.method("add").after(call -> it.items())));
        });

        assertThat(Heap.isCollected(cart)).isTrue();
        assertThat(hooksOfThisTest()).isEmpty();
    }

    @Test
    void aHotHookedObjectDiesToo() throws Exception {
        WeakReference<Cart> cart = dropped(it -> {
            Hooks.on(it).method("total").before(call -> it.items());
            IntStream.range(0, 100_000).forEach(i -> it.total());
        });

        assertThat(Heap.isCollected(cart)).isTrue();
    }

    @Test
    void aSealedObjectDiesAndItsSealWithIt() throws Exception {
        WeakReference<Cart> cart = dropped(it -> Hooks.on(it).method("total").seal());

        assertThat(Heap.isCollected(cart)).isTrue();
        Hooks.onAll(Cart.class).method("total").replace(call -> 9);
        assertThat(new Cart().total()).isEqualTo(9);
    }

    @Test
    void groupsReferToHooksWeakly() throws Exception {
        try (HookGroup group = new HookGroup("outlives")) {
            WeakReference<Cart> cart =
                    dropped(it -> group.on(it).method("total").before(call -> it.items()));

            assertThat(Heap.isCollected(cart)).isTrue();
        }
    }

    @Test
    void aHookLivesAsLongAsItsTargetWithoutAHandle() {
        Cart cart = new Cart();
        HookGroup group = new HookGroup("remembers");
        group.on(cart).method("total").before(note("object"));
        group.onAll(Cart.class).method("total").before(note("class"));
        System.gc();

        cart.total();
        assertThat(hooksOfThisTest()).hasSize(2);
        group.close();
        cart.total();

        assertThat(log).containsExactly("object", "class");
    }

    @Test
    void aClassHookDoesNotKeepTheObjectsThatItSaw() throws Exception {
        Hooks.onAll(Cart.class).method("total").before(note("seen"));

        assertThat(Heap.isCollected(dropped(it -> {}))).isTrue();
        assertThat(log).containsExactly("seen");
    }

    @Test
    void hooksDieWithTheirClassEvenWhenACallbackHoldsIt() throws Exception {
        Hooks.onAll(Shape.class).method("area").before(note("interface"));
        Hooks.matching("execution(* fixtures.late.*.area())").before(note("pointcut"));

        assertThat(Heap.isCollected(hookedLoader())).isTrue();
        assertThat(log).containsExactly("interface", "pointcut", "Tile");
    }

    private WeakReference<ClassLoader> hookedLoader() throws Exception {
        try (LateLoader loader = new LateLoader()) {
            Shape tile = loader.create("Tile");
            Hooks.onAll(tile.getClass())
                    .method("area")
                    .before(call -> log.add(tile.getClass().getSimpleName()));
            tile.area();
            return new WeakReference<>(loader);
        }
    }

    @Test
    void aMatchingHookKeepsItsCallbackUntilClosed() throws Exception {
        WeakReference<Object> callback = droppedCallback(Hooks.matching("execution(* fixtures.Cart.total())")::before);
        System.gc();
        assertThat(callback.refersTo(null)).isFalse();

        closeHooks();

        assertThat(Heap.isCollected(callback)).isTrue();
    }

    @Test
    void aHookOnALongerLivedClassKeepsItsCallbackUntilClosed() throws Exception {
        WeakReference<Object> callback = droppedCallback(Hooks.onAll(Cart.class).method("total")::before);
        System.gc();
        assertThat(callback.refersTo(null)).isFalse();

        closeHooks();

        assertThat(Heap.isCollected(callback)).isTrue();
    }

    @Test
    void aLivingObjectLetsGoOfAClosedCallback() throws Exception {
        Cart cart = new Cart();
        Hooks.on(cart).method("items").before(note("stays"));
        WeakReference<Object> callback = droppedCallback(it -> {
            try (Hook hook = Hooks.on(cart).method("total").before(it)) {
                cart.total();
            }
        });

        assertThat(Heap.isCollected(callback)).isTrue();
        assertThat(Hooks.on(cart).hooks()).hasSize(1);
    }

    @Test
    void aHookedObjectThatItsCallbackHoldsKeepsNoLoaderAlive() throws Exception {
        assertThat(Heap.isCollected(loaderOfAHookedObject())).isTrue();
        assertThat(log).containsExactly(3);
    }

    private WeakReference<ClassLoader> loaderOfAHookedObject() throws Exception {
        try (LateLoader loader = new LateLoader()) {
            Shape shape = loader.create("Triangle");
            Hooks.on(shape).method("describe").before(call -> log.add(shape.area()));
            shape.describe();
            return new WeakReference<>(loader);
        }
    }
}
