package dev.hookweave.integration.aspects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.aspects.published.Shop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/** Each runs on a self-call of one object, leaves its twin alone, and stops when it is closed. */
@ParameterizedClass
@EnumSource
record PublishedAspectsTest(PublishedAspectsTest.Packed packed) {
    enum Packed {
        ON_THE_CLASS_PATH,
        IN_A_SPRING_BOOT_JAR
    }

    private static final String[] LIBRARIES = ("aspectjrt h2 micrometer-core micrometer-commons micrometer-observation"
                    + " HdrHistogram resilience4j-spring6 resilience4j-annotations resilience4j-core resilience4j-retry"
                    + " resilience4j-framework-common slf4j-api spring-aop spring-beans spring-context spring-core"
                    + " spring-jdbc spring-tx spring-aspects commons-logging logback-classic logback-core")
            .split(" ", -1);

    @TempDir
    static Path directory;

    private static Map<String, String> facts;

    @BeforeParameterizedClassInvocation
    static void runTheShop(Packed packed) throws IOException {
        facts = switch (packed) {
            case ON_THE_CLASS_PATH ->
                Jvm.plain().agent("").libraries(LIBRARIES).run(Shop.class).facts();
            case IN_A_SPRING_BOOT_JAR ->
                Jvm.bare().agent("").run("-jar", executableJar()).facts();
        };
        String loader = packed == Packed.ON_THE_CLASS_PATH ? "AppClassLoader" : "LaunchedClassLoader";
        assertThat(facts).containsEntry("aspectj", loader);
    }

    @Test
    void micrometersAspectsMeasureOneObjectOrAWholeClass() {
        assertThat(facts)
                .containsEntry("timed", "1 1 1")
                .containsEntry("counted", "1.0 1.0 1.0")
                .containsEntry("whole class", "1");
    }

    @Test
    void resilience4jRetriesOnTheCallersThreadAndOnItsOwn() {
        assertThat(facts)
                .containsEntry("retried", "sent3 failed failed")
                .containsEntry("retried later", "sent3 failed failed");
    }

    @Test
    void springsInterceptorRollsBackATransaction() {
        assertThat(facts).containsEntry("rows", "0 1 1");
    }

    @Test
    void springsAspectInCodeStyleRollsBackATransaction() {
        assertThat(facts).containsEntry("rows under the aspect", "0 1 1");
    }

    @Test
    void logbackFindsTheRealCallerUnderBeforeAdvice() {
        assertThat(facts).containsEntry("logged by", "logUnderAdvice").containsEntry("lines counted", "1");
    }

    @Test
    void anAllianceInterceptorChangesArgumentsThroughItsArray() {
        assertThat(facts).containsEntry("rewritten", "300 3 3");
    }

    private static String executableJar() throws IOException {
        Path jar = directory.resolve("shop.jar");
        String program = Shop.class.getPackageName().replace('.', '/');
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", Jvm.TEST_CLASSES.toString(), program);
        Repackager repackager = new Repackager(jar.toFile());
        repackager.setMainClass(Shop.class.getName());
        repackager.repackage(packer -> {
            for (String name : LIBRARIES) {
                packer.library(new Library(Jvm.library(name).toFile(), LibraryScope.COMPILE));
            }
        });
        return jar.toString();
    }
}
