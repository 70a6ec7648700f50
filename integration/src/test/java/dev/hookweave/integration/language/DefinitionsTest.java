package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The odd ways in which class loaders define classes. */
@ExtendWith(InWovenJvm.class)
public class DefinitionsTest {
    private static final List<String> PACKAGES = List.of("library", "sample", "sample.fields", "sample.inherited");

    @Test
    void aSecondDefinitionThatFailsLeavesTheFirstAsItWas() throws Throwable {
        for (String in : PACKAGES) {
            String name = in + ".Shop";
            Samples first = compile(in, "class Shop { int n; int pay() { return n = 1; } int ship() { return 2; } }");
            Samples second = compile(in, """
                    class Shop extends java.util.Date { long m; int ship() { m = 3; return 3; } int pay() { return 4; } }
                    """);
            Object shop = first.create(name);
            assertThatThrownBy(() -> first.define(name, second.bytes(name))).isInstanceOf(LinkageError.class);

            Hooks.on(shop).method("pay").replace(call -> -1);

            assertThat(List.of(call(shop, "pay"), call(shop, "ship"))).as(in).containsExactly(-1, 2);
        }
    }

    @Test
    void aDefinitionThatFollowsAFailedOneIsHooked() throws Throwable {
        for (String in : PACKAGES) {
            String name = in + ".Shop";
            Samples broken =
                    compile(in, "class Absent {} class Shop extends Absent { long m; void ship() { m = 3; } }");
            Samples sound = compile(in, "interface Shop { static int pay() { return 1; } }");
            assertThatThrownBy(() -> sound.define(name, broken.bytes(name))).isInstanceOf(NoClassDefFoundError.class);
            Class<?> shop = sound.loadClass(name);

            Hooks.onAll(shop).method("pay").replace(call -> -1);

            assertThat(call(shop, "pay")).as(in).isEqualTo(-1);
        }
    }

    @Test
    void aClassThatIsDefinedWithoutItsNameIsHookedAfterwardsAndAsItLoads() throws Throwable {
        for (String in : PACKAGES) {
            byte[] bytes = compile(
                            in,
                            "public class Nameless implements java.util.function.IntSupplier {"
                                    + " public int getAsInt() { return 1; } }")
                    .bytes(in + ".Nameless");
            IntSupplier earlier = nameless(bytes);

            Hooks.on(earlier).method("getAsInt").replace(call -> 2);
            assertThat(earlier.getAsInt()).as(in).isEqualTo(2);

            Hooks.matching("execution(int " + in + ".Nameless*.getAsInt())").replace(call -> 3);
            assertThat(nameless(bytes).getAsInt()).as(in).isEqualTo(3);
        }
    }

    @Test
    void aClassThatIsHalfDefinedOnAnotherThreadDuringARegistrationIsReached() throws Throwable {
        Samples samples = compile("library", """
                class Base {}
                public class Slow extends Base implements %s { public int weigh() { return 1; } }
                """.formatted(Scale.class.getCanonicalName()));
        CountDownLatch halfway = new CountDownLatch(1);
        CompletableFuture<Void> registered = new CompletableFuture<>();
        ClassLoader loader = new ClassLoader() {
            @Override
            protected Class<?> findClass(String name) {
                if (name.equals("library.Base")) {
                    halfway.countDown();
                    registered.join();
                }
                return defineClass(name, samples.bytes(name), 0, samples.bytes(name).length);
            }
        };
        var loading = new FutureTask<>(
                () -> (Scale) loader.loadClass("library.Slow").getConstructor().newInstance());
        new Thread(loading).start();
        halfway.await();

        Hooks.onAll(Scale.class).method("weigh").replace(call -> 2);
        registered.complete(null);

        assertThat(loading.get().weigh()).isEqualTo(2);
    }

    public interface Scale {
        int weigh();
    }

    private static IntSupplier nameless(byte[] bytes) throws ReflectiveOperationException {
        return (IntSupplier) new Samples().define(null, bytes).getConstructor().newInstance();
    }

    private static Samples compile(String in, String source) {
        return Samples.compile("package " + in + "; " + source);
    }
}
