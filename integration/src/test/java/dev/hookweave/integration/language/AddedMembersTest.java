package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import java.io.ObjectStreamClass;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What a class of the user's own gets as it loads changes nothing that it did before. */
@ExtendWith(InWovenJvm.class)
class AddedMembersTest {
    @Test
    void reflectionListsOnlyWhatTheSourceDeclares() throws Throwable {
        Object cart = Samples.compile("package sample; class Cart { int total; void add() {} }")
                .create("sample.Cart");
        Hooks.on(cart).method("add").around(call -> null);

        // The JDK's classes that hide members of their own must not bring the added ones to light.
        Class.forName("sun.misc.Unsafe");
        Class.forName("java.lang.invoke.MethodHandleProxies");

        assertThat(Stream.<Member[]>of(
                                cart.getClass().getDeclaredFields(),
                                cart.getClass().getDeclaredMethods())
                        .flatMap(Stream::of)
                        .map(Member::getName))
                .containsExactly("total", "add");
    }

    @Test
    void onlyAClassOfTheUsersOwnTakesAnAroundOnItsConstructor() throws Throwable {
        String source =
                "; class Cart { int size; Cart(int n) { size = n; } static int of(int n) { return new Cart(n).size; } }";
        Class<?> own = Samples.compile("package sample" + source).loadClass("sample.Cart");
        Class<?> library = Samples.compile("package library" + source).loadClass("library.Cart");

        Hooks.onAll(own).constructors().around(call -> call.proceedWith(9));

        assertThat(call(own, "of", 1)).isEqualTo(9);
        assertThatThrownBy(() -> Hooks.onAll(library).constructors().around(call -> call.proceedWith(9)))
                .isInstanceOf(HookException.class)
                .hasMessageContaining("include=library.Cart");
    }

    @Test
    void aProtectedFieldIsWrittenFromAnotherPackageThroughEveryKindOfReceiver() throws Throwable {
        Samples samples = Samples.compile(List.of(
                "package sample.fields; public class Base { protected int count; protected static int all; }", """
                package sample.other;
                class Mid extends sample.fields.Base {
                    int write() {
                        Leaf leaf = new Leaf();
                        leaf.count = 7;
                        this.count = 8;
                        super.count = 9;
                        Leaf.all = 10;
                        return leaf.count;
                    }
                }
                class Leaf extends Mid {}
                """));
        Class<?> base = samples.loadClass("sample.fields.Base");
        Object mid = samples.create("sample.other.Mid");
        assertThat(call(mid, "write")).as("idle").isEqualTo(7);

        List<String> writes =
                Calls.to(Hooks.onAll(base).field("count"), Hooks.onAll(base).field("all"));

        assertThat(call(mid, "write")).isEqualTo(7);
        assertThat(writes).containsExactly("count[7]", "count[8]", "count[9]", "all[10]");
    }

    @Test
    void aSuperclassInAnotherPackageCallsAProtectedMethodOfTheJdkOnItsSubclass() throws Throwable {
        Samples samples = Samples.compile(
                List.of("""
                package sample.other;
                public class Base extends java.util.ArrayList<String> {
                    static int cut(sample.inherited.Sub sub) {
                        sub.add("tea");
                        sub.add("jam");
                        sub.removeRange(0, 1);
                        return sub.size();
                    }
                }
                """, "package sample.inherited; public class Sub extends sample.other.Base {}"));
        Class<?> base = samples.loadClass("sample.other.Base");
        Object sub = samples.create("sample.inherited.Sub");
        assertThat(call(base, "cut", sub)).as("idle").isEqualTo(1);

        List<String> calls = Calls.to(Hooks.on(sub).method("removeRange"));

        assertThat(call(base, "cut", sub)).isEqualTo(2);
        assertThat(calls).containsExactly("removeRange[0, 1]");
    }

    @Test
    void aClassKeepsItsUidInStreamsWhateverItCallsSerialVersionUid() throws Throwable {
        for (String field : List.of(
                "",
                "static final long serialVersionUID = 3;",
                "static final int serialVersionUID = 3;",
                "static long serialVersionUID = 3;",
                "final long serialVersionUID = 3;",
                "static final Long serialVersionUID = 3L;")) {
            String name = "sample.inherited.Notes";
            Samples samples =
                    Samples.compile("package sample.inherited; class Notes extends java.util.ArrayList<String> { %s }"
                            .formatted(field));
            Object notes = samples.create(name);

            assertThat(uid(notes.getClass())).as(field).isEqualTo(uid(LastAgent.unwoven(name, samples.bytes(name))));

            List<String> calls = Calls.to(Hooks.on(notes).method("trimToSize"));
            ((ArrayList<?>) notes).trimToSize();
            assertThat(calls).as(field).containsExactly("trimToSize[]");
        }
    }

    private static long uid(Class<?> type) {
        return ObjectStreamClass.lookup(type).getSerialVersionUID();
    }
}
