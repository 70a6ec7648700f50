package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.junit.HookweaveExtension;
import dev.hookweave.junit.Recorder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(HookweaveExtension.class)
class NamedTargetInJUnitTest {
    private static final String TRIANGLE = "fixtures.late.Triangle";

    @Test
    void aHookByNameRecordsALaterClassAndEndsWithTheTest() throws Exception {
        Recorder<Object> areas = Recorder.of(Hooks.onAll(TRIANGLE).method("area"));

        int area = new LateLoader().create("Triangle").area();

        assertThat(areas.results()).containsExactly(area);
    }

    @AfterAll
    static void noneIsLeft() {
        assertThat(Hooks.onAll(TRIANGLE).hooks()).isEmpty();
    }
}
