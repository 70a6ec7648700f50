package dev.hookweave.integration.leaks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DroppedObjectsTest {
    private static List<String> outcomes;

    @BeforeAll
    static void dropThem() {
        outcomes = Jvm.plain().agent("").run(DroppedObjects.class).quietLines();
    }

    @ParameterizedTest
    @EnumSource
    void whatTheProgramDropsIsCollected(DroppedObjects.Case dropped) {
        assertThat(outcomes).contains(dropped + " collected");
    }

    /** Thirty-two bytes left behind for each object would fill this heap. */
    @ParameterizedTest
    @ValueSource(strings = {"plain", "group"})
    @Tag("long")
    void aMillionHookedObjectsPassThroughASmallHeap(String owner) {
        assertThat(Jvm.plain()
                        .agent("")
                        .flags("-Xmx32m")
                        .run(MillionObjects.class, owner)
                        .quietLines())
                .containsExactly("1000000 fired, 0 active");
    }
}
