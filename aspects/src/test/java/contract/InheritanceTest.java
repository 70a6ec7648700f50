package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import java.util.List;
import org.junit.jupiter.api.Test;

class InheritanceTest extends Scenario {
    abstract static class Animal {
        abstract String sound();

        String name() {
            return "animal";
        }

        private String diary() {
            return "animal's";
        }

        String readDiary() {
            return diary();
        }

        static String kind() {
            return "animals";
        }
    }

    static class Cat extends Animal {
        @Override
        String sound() {
            return "meow";
        }
    }

    static class Dog extends Animal {
        @Override
        String sound() {
            return "woof";
        }

        @Override
        String name() {
            return "dog, " + super.name();
        }

        String familyName() {
            return super.name();
        }

        String diary() {
            return "dog's";
        }

        static String kind() {
            return "dogs";
        }
    }

    static class Puppy extends Dog {
        @Override
        String name() {
            return "puppy, " + super.name();
        }
    }

    static class Kitten extends Cat {
        String familyName() {
            return super.name();
        }
    }

    @Test
    void aVirtualMethodFiresOnlyInTheImplementationThatDispatchPicks() {
        Hooks.onAll(Animal.class)
                .method("name")
                .after(call -> log.add(call.member().getDeclaringClass()));

        new Puppy().name();
        new Dog().name();
        new Cat().name();

        assertThat(log).containsExactly(Puppy.class, Dog.class, Animal.class);
    }

    @Test
    void superDoesNotFireWhenTheReceiversClassOverrides() {
        Puppy puppy = new Puppy();
        Hooks.on(puppy).allMethods().around(call -> "<" + call.proceed() + ">");

        assertThat(puppy.name()).isEqualTo("<puppy, dog, animal>");
        assertThat(puppy.familyName()).isEqualTo("<animal>");
    }

    @Test
    void superFiresWhenTheReceiversClassDoesNotOverride() {
        Hooks.onAll(Animal.class).method("name").replace(call -> "hooked");

        assertThat(new Kitten().familyName()).isEqualTo("hooked");
    }

    @Test
    void aHookOnAnAbstractMethodFiresForEveryImplementation() {
        Hooks.onAll(Animal.class).method("sound").result(log::add);

        List.of(new Cat(), new Puppy()).forEach(Animal::sound);

        assertThat(log).containsExactly("meow", "woof");
    }

    @Test
    void onAllOfASubclassOnAnInheritedMethodFiresForThatSubclassOnly() {
        Hooks.onAll(Kitten.class).method("name").replace(call -> "kitten");

        assertThat(List.of(new Kitten().name(), new Cat().name(), new Dog().name()))
                .containsExactly("kitten", "animal", "dog, animal");
    }

    @Test
    void hooksOnAClassAndOnItsSubclassEachFireOnce() {
        Hooks.onAll(Animal.class).method("name").before(note("animal"));
        Hooks.onAll(Dog.class).method("name").before(note("dog"));

        new Puppy().name();

        assertThat(log).containsExactly("animal", "dog");
    }

    @Test
    void aPrivateMethodIsNotOverriddenByOneOfTheSameName() {
        Hooks.onAll(Animal.class).method("diary").result(log::add);

        new Dog().readDiary();
        new Dog().diary();

        assertThat(log).containsExactly("animal's");
    }

    @Test
    void aStaticMethodIsNotOverriddenByOneThatHidesIt() {
        Hooks.onAll(Animal.class).method("kind").result(log::add);

        Animal.kind();
        Dog.kind();

        assertThat(log).containsExactly("animals");
    }

    @Test
    void hookingAStaticMethodLeavesTheOneThatItHidesAlone() {
        Hooks.onAll(Dog.class).method("kind").result(log::add);

        Animal.kind();
        Dog.kind();

        assertThat(log).containsExactly("dogs");
    }
}
