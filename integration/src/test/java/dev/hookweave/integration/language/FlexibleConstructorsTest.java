package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.extension.ExtendWith;

/** Constructors with statements and field writes before {@code super(...)}. */
@ExtendWith(InWovenJvm.class)
@EnabledForJreRange(minVersion = 25)
class FlexibleConstructorsTest {
    private final Samples samples = Samples.compile("""
            package sample.fields;
            class Base {
                final String seenByBase;
                Base(Object ignored) { seenByBase = toString(); }
            }
            class Early extends Base {
                final String name;
                int count;
                Early() {
                    String given = " tea ";
                    this(given.strip(), 2);
                }
                Early(String name, int count) {
                    if (count < 0) throw new IllegalArgumentException("negative");
                    this.name = name;
                    this.count = count;
                    super(new StringBuilder(count > 1 ? "many" : "one"));
                    this.count++;
                }
                static Early negative() { return new Early("jam", -1); }
                String describe() { return seenByBase + " then " + this; }
                @Override public String toString() { return name + count; }
            }
            class Loose extends Base {
                int count;
                Loose() { this(1); }
                Loose(int count) {
                    int doubled = count * 2;
                    this.count = doubled;
                    super(null);
                    this.count += doubled;
                }
                @Override public String toString() { return "loose" + count; }
            }
            """);

    @Test
    void earlyWritesAreSeenByTheSuperclassAndHooksFire() throws Throwable {
        List<String> calls = Calls.to(Hooks.onAll(early()).constructors().withParameters(String.class, int.class));

        assertThat(call(samples.create("sample.fields.Early"), "describe")).isEqualTo("tea2 then tea3");
        assertThat(calls).containsExactly("new[tea, 2]");
    }

    @Test
    void aCheckBeforeSuperThrowsBeforeAnyHook() throws Throwable {
        List<String> calls = Calls.to(Hooks.onAll(early()).constructors());

        assertThatThrownBy(() -> call(early(), "negative")).hasMessage("negative");
        assertThat(calls).isEmpty();
    }

    @Test
    void aFieldHookSeesOnlyTheWritesAfterSuper() throws Throwable {
        List<String> writes = Calls.to(Hooks.onAll(early()).field("count"));

        assertThat(samples.create("sample.fields.Early")).hasToString("tea3");
        assertThat(writes).containsExactly("count[3]");
    }

    @Test
    void aLocalVariableFromBeforeSuperSurvivesTheHooks() throws Throwable {
        List<String> seen = new ArrayList<>();
        Hooks.onAll(samples.loadClass("sample.fields.Loose"))
                .constructors()
                .withParameters(int.class)
                .after(call -> seen.add(call.self().toString()));

        assertThat(samples.create("sample.fields.Loose")).hasToString("loose4");
        assertThat(seen).containsExactly("loose4");
    }

    private Class<?> early() throws ClassNotFoundException {
        return samples.loadClass("sample.fields.Early");
    }
}
