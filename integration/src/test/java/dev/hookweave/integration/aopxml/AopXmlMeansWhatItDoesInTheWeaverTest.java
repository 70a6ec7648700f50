package dev.hookweave.integration.aopxml;

import static dev.hookweave.integration.aopxml.Roots.notes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Run;
import dev.hookweave.integration.aopxml.hosts.Loaders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One program runs under each agent, and gives each file a class loader of its own. The shop is in a jar. */
class AopXmlMeansWhatItDoesInTheWeaverTest {
    record Case(String name, String aspects, String weaver, boolean advises) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static final String FIRST = notes("First");
    private static final String BOTH = notes("First", "Second");
    private static final String WORK = "execution(* *..Till.work(..))";
    private static final String CALLS = " invokeClass='~.advice.Notes' invokeMethod=";

    /** AspectJ's agent cannot run an aspect that it has not woven. */
    private static final String ASPECTS_TOO = "<include within='~.advice..*'/>";

    static final List<Case> CASES = List.of(
            weaver("no patterns", ""),
            weaver("include all", "<include within='*'/>"),
            weaver("include a package", "<include within='~.shop.back..*'/>"),
            weaver("include one level", "<include within='~.shop.*'/>"),
            weaver("include a class", "<include within='~.shop.Till'/>"),
            weaver("include a nested class", "<include within='~.shop.Till.Drawer'/>"),
            weaver("include the nested classes", "<include within='~.shop.Till..*'/>"),
            weaver("include subtypes", "<include within='~.shop.Till+'/>"),
            weaver(
                    "include by annotation",
                    "<include within='@~.shop.back.Ledger.Audited *'/><include within='~.shop.Till'/>"),
            weaver("include with AND", "<include within='~..* AND !~.shop.Till'/>"),
            weaver("exclude a package", "<exclude within='~.shop.back..*'/>"),
            weaver("exclude a class", "<exclude within='~.shop.Till'/>"),
            weaver("exclude a nested class", "<exclude within='~.shop.Till.Drawer'/>"),
            weaver("exclude the nested classes", "<exclude within='~.shop.Till..*'/>"),
            weaver("exclude an ending", "<exclude within='*Check'/>"),
            weaver("exclude a part", "<exclude within='*..*ill*'/>"),
            weaver("exclude subtypes", "<exclude within='~.shop.Till+'/>"),
            weaver("exclude wins", "<include within='~..*'/><exclude within='*..Ledger'/>"),
            weaver("a dump", "<dump within='nowhere..*' beforeandafter='true'/>"),
            new Case("a loader that is skipped", FIRST, "", false),
            aspects("two", notes("Second", "First")),
            aspects("listed twice", notes("First", "First")),
            aspects("a dot before a nested aspect", "<aspect name='~.advice.Notes.First'/>"),
            aspects("one matches nothing", notes("Idle", "First")),
            aspects("an abstract one", notes("Open", "First")),
            aspects("required types", notes("First", "Needy")),
            aspects("a call", notes("Caller")),
            new Case(
                    "a call outside the included classes",
                    notes("Caller", "First"),
                    "<include within='~.shop.Till'/>" + ASPECTS_TOO,
                    true),
            aspects("a call in a scope", "<aspect name='~.advice.Notes$Caller' scope='~.shop.Day'/>"),
            aspects("first before second", BOTH + precedence("*..First, *..Second")),
            aspects("second before first", BOTH + precedence("*..Second, *")),
            aspects("a flow", notes("InTheDay")),
            aspects("aspectOf", notes("First", "Itself")),
            aspects("exclude an aspect", BOTH + "<exclude within='~.advice.Notes.First'/>"),
            aspects("exclude aspects by a pattern", BOTH + "<exclude within='*..Sec*'/>"),
            aspects("include an aspect", BOTH + "<include within='*..Second'/>"),
            new Case("exclude all aspects", BOTH + "<exclude within='~.advice..*'/>", "", false),
            aspects(
                    "a scope",
                    "<aspect name='~.advice.Notes$First' scope='~.shop.back..*'/><aspect name='~.advice.Notes$Second' scope='*..Till'/>"),
            aspects("a scope of one class", "<aspect name='~.advice.Notes$First' scope='~.shop.Till'/>"),
            aspects("a scope of subtypes", "<aspect name='~.advice.Notes$First' scope='~.shop.Till+'/>"),
            aspects(
                    "requires",
                    "<aspect name='~.advice.Notes$First' requires='no.Such'/><aspect name='~.advice.Notes$Second' requires='~.shop.Till'/>"),
            aspects(
                    "concrete",
                    "<concrete-aspect name='made.Tills' extends='~.advice.Notes$Open'><pointcut name='chosen' expression='"
                            + WORK + " AND !within(*..TillCheck)'/></concrete-aspect>"),
            aspects(
                    "advice in the file",
                    "<concrete-aspect name='made.Calls'>"
                            + "<before pointcut='" + WORK + "'" + CALLS + "'note(JoinPoint call)'/>"
                            + "<around pointcut='execution(* *..Drawer.work(..))'" + CALLS
                            + "'wrap(ProceedingJoinPoint call)'/>"
                            + "<after pointcut='execution(* *..Ledger.work(..)) AND args(item)'" + CALLS
                            + "'item(java.lang.String item)'/>"
                            + "</concrete-aspect>"));

    private static Map<String, String> inTheWeaver;
    private static Run run;

    @BeforeAll
    static void runUnderBothAgents(@TempDir Path directory) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                "-Daj.weaving.loadersToSkip=no.Such," + Loaders.Skipped.class.getName(), Loaders.class.getName()));
        words.add(
                Roots.jar(directory.resolve("shop.jar"), null, "shop", "advice").toString());
        for (Case one : CASES) {
            words.add(Roots.withAopXml(directory.resolve(one.name()), one.aspects(), one.weaver())
                    .toString());
        }
        Path merged = Roots.withAopXml(
                directory.resolve("two files"), FIRST, "<include within='~.shop.Till'/>" + ASPECTS_TOO);
        String other = "<!DOCTYPE aspectj PUBLIC '-//AspectJ//DTD//EN' 'absent.dtd'><aspectj><aspects>"
                + notes("Second") + "</aspects><weaver><include within='~.shop.back..*'/></weaver></aspectj>";
        words.add(Roots.withFile(merged, "META-INF/aop-ajc.xml", other).toString());

        Path host = Roots.jar(directory.resolve("host.jar"), null, "hosts");
        String[] command = words.toArray(String[]::new);
        inTheWeaver = Roots.underAspectj().classPath(host).run(command).facts();
        run = Roots.underHookweave().classPath(host).libraries("aspectjrt").run(command);
    }

    /** Without a declared precedence, the order of two aspects in the weaver is that of a hash table. */
    @ParameterizedTest
    @FieldSource("CASES")
    void theSameAdviceRuns(Case one) {
        String expected = inTheWeaver.get(one.name());

        assertThat(expected.contains(":")).as("the weaver advises").isEqualTo(one.advises());
        assertThat(run.facts().get(one.name()).split(" ", -1)).containsExactlyInAnyOrder(expected.split(" ", -1));
    }

    @Test
    void theFilesOfOneLoaderAreMergedAndTheirAspectsRunInTheOrderOfListing() {
        String expected = "- first:Till second:Till first:Ledger second:Ledger";

        assertThat(run.facts()).containsEntry("two files", expected);
        assertThat(inTheWeaver.get("two files").split(" ", -1)).containsExactlyInAnyOrder(expected.split(" ", -1));
        assertThat(run.facts().get("two")).startsWith("- second:Till first:Till");
    }

    @ParameterizedTest
    @ValueSource(strings = {"first before second", "second before first"})
    void aDeclaredPrecedenceGivesTheSameOrder(String name) {
        assertThat(run.facts().get(name))
                .isEqualTo(inTheWeaver.get(name))
                .startsWith("- " + name.substring(0, name.indexOf(' ')));
    }

    @Test
    void noneOfThemDrawsAWarning() {
        assertThat(run.err()).isEmpty();
    }

    private static String precedence(String patterns) {
        return "<concrete-aspect name='made.Order' precedence='" + patterns + "'/>";
    }

    private static Case weaver(String name, String patterns) {
        return new Case(name, FIRST, patterns + (patterns.contains("<include") ? ASPECTS_TOO : ""), true);
    }

    private static Case aspects(String name, String aspects) {
        return new Case(name, aspects, "", true);
    }
}
