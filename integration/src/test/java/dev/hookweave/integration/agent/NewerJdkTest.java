package dev.hookweave.integration.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A JDK that lacks an internal costs only the feature that needs it, with one warning. See {@link NewerJdk}. */
class NewerJdkTest {
    @TempDir
    Path patch;

    /** Uses each feature that stands on an internal. */
    static final class Features {
        private int base = 1;

        private int price() {
            return base;
        }

        public static void main(String[] args) throws Exception {
            Features one = new Features();
            Callable<Integer> price = one::price;
            print(
                    "members",
                    () -> Stream.<Member>concat(
                                    Stream.of(Features.class.getDeclaredFields()),
                                    Stream.of(Features.class.getDeclaredMethods()))
                            .map(Member::getName)
                            .filter(name -> name.contains("hookweave"))
                            .toList());
            around("object", Hooks.on(one).method("price"), () -> price.call() + new Features().price());
            around("constructor", Hooks.onAll(Features.class).constructors(), () -> new Features().base);
            around(
                    "invoke",
                    Hooks.on(MethodType.methodType(Features.class)).method("hasWrappers"),
                    () -> MethodType.methodType(Features.class).hasWrappers());
            around("thread", Hooks.onAll(Features.class).method("price"), () -> {
                FutureTask<Integer> task = new FutureTask<>(price);
                new Thread(task) {}.start();
                return task.get() + price.call();
            });
        }

        private static void around(String name, Selection<?> selection, Callable<Object> work) throws Exception {
            int[] calls = {0};
            print(name, () -> {
                try (Hook unused = selection.around(call -> {
                    calls[0]++;
                    return call.proceed();
                })) {
                    return work.call() + " after " + calls[0];
                } catch (HookException e) {
                    return "refused";
                }
            });
        }

        private static void print(String name, Callable<Object> fact) throws Exception {
            System.out.println(name + ": " + fact.call());
        }
    }

    @Test
    void onJdk26EveryFeatureWorksAndReflectionShowsNoAddedMember() throws IOException {
        assertLoses(NewerJdk.in(patch).without("nothing"), List.of());
    }

    @Test
    void withoutTheReflectionFilterNoMemberIsAdded() throws IOException {
        NewerJdk jdk = NewerJdk.in(patch);
        jdk.renameField("jdk/internal/reflect/Reflection", "methodFilterMap");

        assertLoses(jdk.without("nothing"), List.of("Reflection"), "constructor");
    }

    @Test
    @Tag("long")
    @Tag("each-jdk")
    void eachOtherMissingInternalCostsOnlyItsOwnFeature() throws IOException {
        NewerJdk jdk = NewerJdk.in(patch);

        assertLoses(jdk.without("objectFieldOffset"), List.of("Unsafe"), "constructor");
        assertLoses(jdk.without("staticFieldBase"), List.of("IMPL_LOOKUP", "unchecked method handles"), "invoke");
        assertLoses(jdk.without("getJavaLangAccess"), List.of("JavaLangAccess"));
        assertLoses(jdk.without("tid"), Runtime.version().feature() < 19 ? List.of("Thread.tid") : List.of());
        jdk.removeMethod("jdk/internal/misc/VM", "getRuntimeArguments");
        assertLoses(jdk.without("nothing"), List.of("getRuntimeArguments"));
    }

    private static void assertLoses(Jvm jvm, List<String> warnings, String... refused) {
        Map<String, String> expected = new LinkedHashMap<>(Map.of(
                "members", "[]",
                "object", "2 after 1",
                "constructor", "1 after 1",
                "invoke", "false after 1",
                "thread", "2 after 2"));
        Stream.of(refused).forEach(feature -> expected.put(feature, "refused"));

        Run run = jvm.flags("-Dhookweave.internal.tuneAfter=0").agent("").run(Features.class);

        assertThat(run.facts()).isEqualTo(expected);
        assertThat(run.err().lines())
                .zipSatisfy(warnings, (line, internal) -> assertThat(line).contains("this JDK lacks", internal));
    }
}
