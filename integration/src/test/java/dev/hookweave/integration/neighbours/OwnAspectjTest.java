package dev.hookweave.integration.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.neighbours.aspects.Shop;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource
record OwnAspectjTest(OwnAspectjTest.Woven woven) {
    enum Woven {
        AT_BUILD_TIME,
        BY_THE_STOCK_AGENT_FIRST,
        BY_THE_STOCK_AGENT_SECOND
    }

    private static final String ADVICE = "[advice ring, advice taxed, advice total]";

    @TempDir
    static Path directory;

    private static Run run;
    private static Map<String, String> facts;

    @BeforeParameterizedClassInvocation
    static void runTheShop(Woven woven) throws IOException {
        String stock = "-javaagent:" + Jvm.library("aspectjweaver");
        Jvm configured = Jvm.plain().classPath(Programs.source("stock-agent"));
        Jvm jvm = switch (woven) {
            case AT_BUILD_TIME -> builtWithAjc().agent("");
            case BY_THE_STOCK_AGENT_FIRST -> configured.flags(stock).agent("");
            case BY_THE_STOCK_AGENT_SECOND -> configured.agent("").flags(stock);
        };
        run = jvm.libraries("aspectjrt").run(Shop.class);
        facts = run.facts();
    }

    @Test
    void theApplicationKeepsItsOwnVersion() {
        assertThat(facts)
                .containsEntry(
                        "runtime", "[] " + Jvm.library("aspectjrt").getParent().getFileName());
    }

    @Test
    void adviceRunsOnceAndSeesNoAddedMember() {
        assertThat(facts).containsEntry("idle", ADVICE + " 11").containsEntry("closed", ADVICE + " 143");
    }

    @Test
    void hooksFireOnceOutsideTheAdviceAndSeeNoAddedMember() {
        assertThat(facts)
                .containsEntry("hooked", "[hook ring, advice ring, hook taxed, advice taxed, advice total] 22");
    }

    @Test
    void aPointcutHookChangesWhatTheAdviceProceedsWith() {
        assertThat(facts).containsEntry("pointcut", ADVICE + " 132");
    }

    @Test
    void neitherWeaverComplains() {
        assertThat(run.err()).doesNotContain("[hookweave]", "error", "Exception");
    }

    private static Jvm builtWithAjc() throws IOException {
        Path compiled = Programs.copyPackage(Shop.class, directory.resolve("compiled"));
        Path built = directory.resolve("built");
        String classPath = String.join(
                File.pathSeparator, Jvm.library("aspectjrt").toString(), Jvm.JAR.toString(), "" + Jvm.TEST_CLASSES);
        Jvm.bare()
                .libraries("aspectjtools")
                .run("org.aspectj.tools.ajc.Main", "-17", "-cp", classPath, "-inpath", "" + compiled, "-d", "" + built)
                .succeeded();
        return Jvm.bare().classPath(built, Jvm.TEST_CLASSES, Jvm.JAR);
    }
}
