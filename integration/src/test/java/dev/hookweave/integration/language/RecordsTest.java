package dev.hookweave.integration.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWovenJvm.class)
class RecordsTest {
    record Range(int low, int high) {
        Range {
            high = Math.max(low, high);
        }

        int width() {
            return high() - low();
        }
    }

    @Test
    void implicitAccessorsFire() {
        Range range = new Range(1, 4);
        List<String> calls = Calls.to(Hooks.on(range).allMethods());

        assertThat(range.width()).isEqualTo(3);
        assertThat(calls).containsExactly("width[]", "high[]", "low[]");
    }

    @Test
    void aHookedRecordEqualsItsUnhookedTwin() {
        Range hooked = new Range(1, 4);
        Range twin = new Range(1, 4);
        Hooks.on(hooked).method("low").replace(call -> 0);

        assertThat(List.of(hooked.low(), twin.low())).containsExactly(0, 1);
        assertThat(hooked).isEqualTo(twin).hasSameHashCodeAs(twin).hasToString("Range[low=1, high=4]");
    }

    @Test
    void theImplicitToStringCanBeWrapped() {
        Hooks.onAll(Range.class).method("toString").around(call -> "<" + call.proceed() + ">");

        assertThat(new Range(1, 4)).hasToString("<Range[low=1, high=4]>");
    }

    @Test
    void aCompactConstructorFiresAndStillNormalises() {
        List<String> calls = Calls.to(Hooks.onAll(Range.class).constructors());

        assertThat(new Range(5, 2).high()).isEqualTo(5);
        assertThat(calls).containsExactly("new[5, 2]");
    }

    @Test
    void componentsAreUnchanged() {
        assertThat(Range.class.getRecordComponents())
                .extracting(RecordComponent::getName)
                .containsExactly("low", "high");
    }
}
