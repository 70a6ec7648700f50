package dev.hookweave.integration.leaks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DroppedLoadersTest {
    private static List<String> outcomes;

    @BeforeAll
    static void dropThem() {
        outcomes = Jvm.plain().agent("").run(DroppedLoaders.class).quietLines();
    }

    @ParameterizedTest
    @EnumSource
    void aLoaderWithWovenHookedClassesIsCollected(DroppedLoaders.Host host) {
        assertThat(outcomes).contains(host + " collected");
    }

    /** Soft references are cleared eagerly, so that what the JVM could free under pressure does not count. */
    @Test
    @Tag("long")
    void aHundredReloadsGrowNeitherHeapNorMetaspace() {
        List<Long> growth = Jvm.plain()
                .agent("")
                .flags("-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0", "-XX:SoftRefLRUPolicyMSPerMB=0")
                .run(Reloads.class)
                .quietLines()
                .stream()
                .map(Long::valueOf)
                .toList();

        System.out.println("a hundred reloads: heap, metaspace, loaders " + growth);
        assertThat(growth.get(2)).as("loaders left").isZero();
        assertThat(growth.get(0)).as("heap bytes").isLessThan(100_000);
        assertThat(growth.get(1)).as("metaspace bytes").isLessThan(100_000);
    }
}
