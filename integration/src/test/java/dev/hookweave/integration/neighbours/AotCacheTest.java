package dev.hookweave.integration.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.neighbours.aot.Kiosk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;

/** The JVM loads the classes of an ahead-of-time cache before any agent starts. */
@Tag("long")
@Tag("each-jdk")
@EnabledForJreRange(minVersion = 25)
class AotCacheTest {
    @Test
    void hooksReachClassesFromTheCacheAndTheirLaterSubclasses(@TempDir Path directory) throws IOException {
        Path cache = directory.resolve("kiosk.aot");
        Path loads = directory.resolve("loads.log");
        Jvm jvm = Jvm.bare()
                .flags("--add-modules=java.instrument")
                .classPath(Programs.jarOfPackage(Kiosk.class, directory), Jvm.JAR);
        jvm.flags("-XX:AOTCacheOutput=" + cache).run(Kiosk.class).succeeded();

        Run run = jvm.flags("-XX:AOTCache=" + cache, "-XX:AOTMode=on", "-Xlog:class+load:file=" + loads)
                .agent("")
                .run(Kiosk.class, "hook");

        assertThat(run.facts())
                .containsEntry("pointcut", "[] -3 -4")
                .containsEntry("objects", "[cached, later, new] 3");
        assertThat(run.err()).isEmpty();
        assertThat(Files.readString(loads)).contains("Kiosk$Till source: shared objects file");
    }
}
