package dev.hookweave.integration.libraries;

import static dev.hookweave.integration.libraries.ShapeCensus.DEFAULT_UID;
import static dev.hookweave.integration.libraries.ShapeCensus.INITIALISATION;
import static dev.hookweave.integration.libraries.ShapeCensus.MEMBER;
import static dev.hookweave.integration.libraries.ShapeCensus.STREAM_UID;
import static dev.hookweave.integration.libraries.ShapeCensus.SUCCEEDED;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import dev.hookweave.integration.Jvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** What must hold for every class of a published library. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class WovenLibraryRules {
    private final Library library;
    private final Jvm agent;
    private Report plain;
    private Report woven;
    private Report hooked;

    WovenLibraryRules(Library library) {
        this.library = library;
        this.agent = Jvm.plain().agent("include=" + library.packages);
    }

    @BeforeAll
    void survey() {
        plain = shapes(Jvm.plain());
        woven = shapes(agent);
        hooked = new Report(library.run(agent, HookCensus.class, library.jars(), "register"));
    }

    @Test
    void everyClassVerifiesAndInitialisesAsWithoutTheAgent() {
        assertSameAsPlain(woven, INITIALISATION);
    }

    @Test
    void nonPrivateMembersAreAsWithoutTheAgent() {
        assertSameAsPlain(woven, MEMBER);
    }

    @Test
    void defaultSerialVersionUidsAreAsWithoutTheAgent() {
        assertSameAsPlain(woven, DEFAULT_UID);
    }

    @Test
    void fieldsAndInheritedChangeNeitherInitialisationNorTheUidInStreams() {
        Report widened = shapes(Jvm.plain().agent("fields=" + library.packages + ",inherited=" + library.packages));

        assertSameAsPlain(widened, INITIALISATION);
        assertSameAsPlain(widened, STREAM_UID);
    }

    @Test
    void everyClassThatThePlainJvmCanUseIsWoven() {
        List<String> usable = plain.on(INITIALISATION).stream()
                .filter(line -> line.endsWith(SUCCEEDED))
                .toList();

        assertThat(hooked.count(HookCensus.CLASS)).isEqualTo(usable.size()).isPositive();
        assertThat(hooked.on(HookCensus.CLASS).stream().filter(line -> !line.contains(" is woven")))
                .isEmpty();
        System.out.printf("%s: %d classes, %d woven%n", library, plain.count(INITIALISATION), usable.size());
    }

    @Test
    void atMostOneMethodInAThousandRefusesAHookAndExplainNamesIt() {
        assertThat(hooked.on(Verdict.UNEXPLAINED)).isEmpty();
        assertThat(hooked.on(Verdict.REFUSED)).hasSizeLessThanOrEqualTo(hooked.count(Verdict.ACCEPTED) / 999);
        printCounts("published jars", hooked);
    }

    @Test
    void everyAcceptedHookFiresOnceAndTheCallReachesTheBody(@TempDir Path directory) throws IOException {
        List<Path> copies = new ArrayList<>();
        for (Path jar : library.jars()) {
            copies.add(Tripwires.copy(jar, directory));
        }

        Report called = new Report(library.run(agent, HookCensus.class, copies, "call"));

        assertThat(called.on(Verdict.MISFIRED)).isEmpty();
        assertThat(called.on(Verdict.ACCEPTED)).as("hooked but not called").allMatch(line -> line.contains(".<init>("));
        assertThat(called.count(Verdict.FIRED) + called.count(Verdict.ACCEPTED))
                .isEqualTo(hooked.count(Verdict.ACCEPTED));
        printCounts("called", called);
    }

    private Report shapes(Jvm jvm) {
        return new Report(
                library.run(jvm.flags("--add-opens=java.base/java.io=ALL-UNNAMED"), ShapeCensus.class, library.jars()));
    }

    private void assertSameAsPlain(Report report, String topic) {
        Set<String> expected = Set.copyOf(plain.on(topic));
        Set<String> actual = Set.copyOf(report.on(topic));

        assertThat(expected).isNotEmpty();
        assertThat(Sets.difference(actual, expected)).as("only with the agent").isEmpty();
        assertThat(Sets.difference(expected, actual)).as("only without it").isEmpty();
    }

    private void printCounts(String title, Report report) {
        List<String> counts = Stream.of(Verdict.values())
                .map(verdict -> verdict + "=" + report.count(verdict))
                .toList();
        System.out.println(library + ", " + title + ": " + counts);
        report.on(Verdict.REFUSED).forEach(System.out::println);
    }
}
