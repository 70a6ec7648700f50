package dev.hookweave.integration.weaver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A named module that ajc has woven. */
class NamedModuleTest {
    @Test
    void aPackageThatIsOpenToHookweaveTakesHooksAndAnotherIsRefused(@TempDir Path compiled, @TempDir Path built) {
        Path sources = Jvm.TEST_CLASSES.resolve("dev/hookweave/integration/weaver/bank");
        String libraries = Jvm.JAR + File.pathSeparator + Jvm.library("aspectjrt");
        String[] javac = {"-p", libraries, "--module-source-path", "bank=" + sources, "-m", "bank", "-d", "" + compiled
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac))
                .isZero();
        Way.ajc("-cp", libraries, "-inpath", compiled.resolve("bank").toString(), "-d", built.toString());

        Map<String, String> facts = Jvm.bare()
                .flags("-Xmx128m", "-p", libraries + File.pathSeparator + built)
                .run("-m", "bank/bank.Account")
                .facts();

        assertThat(facts).containsEntry("typed", "5").containsEntry("open", "500");
        assertThat(facts.get("closed")).contains("the module bank keeps", "opens bank.vault to dev.hookweave;");
    }
}
