package dev.hookweave.integration.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource
record GroovyTest(GroovyTest.Compiled compiled) {
    enum Compiled {
        AT_BUILD_TIME,
        AT_RUN_TIME
    }

    @TempDir
    static Path classes;

    private static Map<String, String> facts;

    @BeforeParameterizedClassInvocation
    static void runTheScript(Compiled compiled) {
        Jvm jvm = Jvm.plain().libraries("groovy");
        String script = Programs.source("languages/Kitchen.groovy").toString();
        Run run;
        if (compiled == Compiled.AT_BUILD_TIME) {
            jvm.run("org.codehaus.groovy.tools.FileSystemCompiler", "-d", classes.toString(), script)
                    .succeeded();
            run = jvm.classPath(classes).agent("").run("kitchen.Kitchen");
        } else {
            run = jvm.agent("include=kitchen").run("groovy.ui.GroovyMain", script);
        }
        assertThat(run.err()).doesNotContain("[hookweave]");
        facts = run.facts();
    }

    @Test
    void dynamicCallsFireOnTheHookedObjectOnly() {
        assertThat(facts)
                .containsEntry("dynamic", "[[pie, 30]] pie for 30")
                .containsEntry("by name", "[[bun, 5]] bun for 5")
                .containsEntry("default argument", "[[tart, 10]] tart for 10")
                .containsEntry("other", "[] pie for 30");
    }

    @Test
    void propertiesTraitsAndMissingMethodsFireOnce() {
        assertThat(facts)
                .containsEntry("property", "[[100]] 100")
                .containsEntry("trait", "[[]] hot")
                .containsEntry("missing", "[fry] no fry");
    }

    @Test
    void aClosureServesAsAnInterceptor() {
        assertThat(facts).containsEntry("static", "[] 213");
    }

    @Test
    void weavingAddsNoProperty() {
        assertThat(facts).containsEntry("properties", "[] [class, degrees]");
    }

    @Test
    void aMetaclassMethodAnswersBeforeAnyHook() {
        assertThat(facts).containsEntry("metaclass", "[] from the metaclass");
    }

    @Test
    void anObserverTakesOneCallbackOrSeveral() {
        assertThat(facts).containsEntry("forms", "[closure, first, second, array, spread, static, static, hot] hot");
    }
}
