package dev.hookweave.integration.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.neighbours.layers.BankHooks;
import dev.hookweave.integration.neighbours.layers.LayerHost;
import java.io.File;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No run has {@code --add-opens}, {@code --add-reads} or an {@code opens} directive. */
class NamedModulesTest {
    @TempDir
    static Path exploded;

    @TempDir
    static Path jars;

    @BeforeAll
    static void buildTheModules() {
        Path sources = Programs.source("modules");
        Programs.javac("--module-source-path", sources, "-p", Jvm.JAR, "-d", exploded, "-m", "bank,teller");
        String jar = jars.resolve("bank.jar").toString();
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        jar,
                        "-C",
                        exploded.resolve("bank").toString(),
                        ".");
    }

    @Test
    void aModuleThatRequiresHookweaveHooksAnotherAndOpensNothingToItself() {
        String modulePath = exploded + File.pathSeparator + Jvm.JAR;
        assertThat(Jvm.bare()
                        .agent("")
                        .run("-p", modulePath, "-m", "teller/teller.Teller")
                        .quietLines())
                .containsExactly(
                        "modules: module teller, module dev.hookweave",
                        "object: [5]",
                        "reference: 5",
                        "concealed: checked",
                        "opened: false",
                        "opened to Hookweave: false");
    }

    @Test
    void theMainModulesJarIsWovenWithNoIncludeAndHookedFromTheClassPath() {
        assertThat(Jvm.plain()
                        .agent("setup=" + BankHooks.class.getName())
                        .run("-p", jars.toString(), "-m", "bank/bank.Account")
                        .quietLines())
                .containsExactly("balance: 50 in module bank");
    }

    @Test
    void aHookFiresInALayerThatCannotSeeTheAgent() {
        assertThat(Jvm.plain()
                        .agent("include=bank")
                        .run(LayerHost.class, jars.toString())
                        .quietLines())
                .containsExactly("balance: 50 in module bank");
    }
}
