package dev.hookweave.integration.aopxml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.aopxml.bank.Bank;
import dev.hookweave.integration.aopxml.report.Checkout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Published aspects, as their jars' own {@code aop.xml} files list them, give what they give under AspectJ's agent. */
@Tag("long")
class PublishedFilesTest {
    private static final String[] SPRING =
            ("aspectjrt h2 jspecify commons-logging micrometer-commons micrometer-observation spring-aop"
                            + " spring-aspects spring-beans spring-context spring-core spring-expression spring-jdbc spring-tx")
                    .split(" ", -1);
    private static final String[] ALLURE =
            "allure-assertj allure-java-commons allure-model assertj-core byte-buddy slf4j-api".split(" ", -1);

    private static final String SPRING_FILE = """
            <aspectj>
              <aspects>
                <exclude within="org.springframework.beans.factory.aspectj.AnnotationBeanConfigurerAspect"/>
              </aspects>
            </aspectj>
            """;

    @TempDir
    Path directory;

    @Test
    void springsAspectsRollBackAndCacheSelfCalls() throws IOException {
        Path root = Roots.withAopXml(directory.resolve("root"), "<aspect name='~.bank.Bank$Greeter'/>", "");
        Path bank = Roots.jar(directory.resolve("bank.jar"), root, "bank");
        Path exclusion = Roots.withFile(directory.resolve("exclusion"), "META-INF/aop.xml", SPRING_FILE);
        // Weaving all of Spring would only make the weaver slow.
        Path narrowed = Roots.withAopXml(directory.resolve("narrowed"), "", "<include within='~..*'/>");

        Run inTheWeaver =
                Roots.underAspectj().classPath(bank, narrowed).libraries(SPRING).run(Bank.class);
        Jvm switched = Roots.underHookweave().classPath(bank).libraries(SPRING);

        assertThat(switched.classPath(exclusion).run(Bank.class).quietLines())
                .containsExactlyElementsOf(inTheWeaver.succeeded().out().lines().toList())
                .containsExactly(
                        "bean: Teller",
                        "greeting: good day",
                        "refused: overdrawn",
                        "rows: [5]",
                        "rates: EUR1 EUR1 CHF2",
                        "in a transaction: true");
        assertThat(switched.run(Bank.class).err().lines())
                .singleElement()
                .asString()
                .contains(SPRING_FILE.lines().toList().get(2).strip());

        assertThat(Jvm.bare()
                        .agent("aspects,verbose")
                        .classPath(bank, exclusion)
                        .libraries(SPRING)
                        .run(Bank.class)
                        .err())
                .contains(
                        "woven " + Bank.Vault.class.getName(),
                        "skipped org.h2.engine.Database:",
                        "skipped org.springframework.core.ResolvableType:");

        List<Path> libraries =
                new ArrayList<>(Stream.of(SPRING).map(Jvm::library).toList());
        libraries.add(Roots.jar(directory.resolve("exclusion.jar"), exclusion));
        assertThat(Roots.underHookweave()
                        .run("-jar", Roots.bootJar(bank, Bank.class, libraries))
                        .quietLines())
                .containsExactlyElementsOf(inTheWeaver.out().lines().toList());
    }

    @Test
    void alluresAspectsRecordStepsAttachmentsAndAssertions() throws IOException {
        String aspects =
                "<aspect name='io.qameta.allure.aspects.StepsAspects'/><aspect name='io.qameta.allure.aspects.AttachmentsAspects'/>";
        Path checkout = Roots.jar(
                directory.resolve("checkout.jar"), Roots.withAopXml(directory.resolve("root"), aspects, ""), "report");
        Path narrowed = Roots.withAopXml(directory.resolve("narrowed"), "", "<exclude within='net.bytebuddy..*'/>");

        List<String> inTheWeaver = report(Roots.underAspectj().classPath(checkout, narrowed));

        assertThat(report(Roots.underHookweave().classPath(checkout)))
                .containsExactlyElementsOf(inTheWeaver)
                .anyMatch(step -> step.startsWith("Buy 2 x tea") && step.endsWith("[receipt]"))
                .anyMatch(step -> step.contains("starts with"))
                .anyMatch(step -> step.startsWith("pay FAILED"));
    }

    private List<String> report(Jvm jvm) {
        Run run = jvm.flags(
                        "-Dallure.results.directory=" + directory.resolve("results"),
                        "-Dslf4j.internal.verbosity=ERROR")
                .libraries(ALLURE)
                .run(Checkout.class);
        assertThat(Roots.complaints(run)).isEmpty();
        return run.succeeded().out().lines().toList();
    }
}
