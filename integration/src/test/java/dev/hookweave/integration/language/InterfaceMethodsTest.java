package dev.hookweave.integration.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWovenJvm.class)
class InterfaceMethodsTest {
    interface Greeter {
        String name();

        default String greet() {
            return decorate(name());
        }

        private String decorate(String name) {
            return prefix() + name;
        }

        private static String prefix() {
            return "hello ";
        }

        static Greeter of(String name) {
            return new Named(name);
        }
    }

    record Named(String name) implements Greeter {}

    record Loud(String name) implements Greeter {
        @Override
        public String greet() {
            return Greeter.super.greet() + "!";
        }
    }

    @Test
    void defaultPrivateAndStaticMethodsAllFire() {
        List<String> calls = Calls.to(Hooks.onAll(Greeter.class).allMethods());

        assertThat(Greeter.of("you").greet()).isEqualTo("hello you");
        assertThat(calls).containsExactly("of[you]", "greet[]", "name[]", "decorate[you]", "prefix[]");
    }

    @Test
    void aDefaultReachedThroughSuperDoesNotFireAgain() {
        List<String> calls = Calls.to(Hooks.onAll(Greeter.class).method("greet"));

        assertThat(new Loud("you").greet()).isEqualTo("hello you!");
        assertThat(calls).containsExactly("greet[]");
    }

    @Test
    void aDefaultCanBeReplacedOnOneObject() {
        Greeter hooked = new Named("you");
        Hooks.on(hooked).method("greet").replace(call -> "bye");

        assertThat(List.of(hooked.greet(), new Named("you").greet())).containsExactly("bye", "hello you");
    }

    @Test
    void aDefaultFiresWhenTheReceiverIsALambda() {
        Greeter lambda = () -> "you";
        List<String> calls = Calls.to(Hooks.onAll(Greeter.class).method("greet"));

        assertThat(lambda.greet()).isEqualTo("hello you");
        assertThat(calls).containsExactly("greet[]");
    }
}
