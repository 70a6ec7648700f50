package dev.hookweave.integration.libraries;

import static dev.hookweave.integration.libraries.ShapeCensus.DEFAULT_UID;
import static dev.hookweave.integration.libraries.ShapeCensus.INITIALISATION;
import static dev.hookweave.integration.libraries.ShapeCensus.MEMBER;
import static dev.hookweave.integration.libraries.ShapeCensus.STREAM_UID;
import static dev.hookweave.integration.libraries.ShapeCensus.SUCCEEDED;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.libraries.ShapeCensus.Hooking;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * What must hold for every class of a published library. Its classes are woven in three ways: all as they load and as
 * the user's own, all in one batch once loaded, and one method after another. The last two have no agent option.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class WovenLibraryRules {
    private static final Jvm AGENT = Jvm.plain().agent("");

    private final Library library;
    private Report plain;
    private Report wovenAtLoad;
    private Report wovenLater;
    private Report hooked;

    WovenLibraryRules(Library library) {
        this.library = library;
    }

    @BeforeAll
    void survey(@TempDir Path directory) throws IOException {
        List<Path> copies = new ArrayList<>();
        for (Path jar : library.jars()) {
            copies.add(Tripwires.copy(jar, directory));
        }
        CompletableFuture<List<String>> census =
                CompletableFuture.supplyAsync(() -> library.run(AGENT, HookCensus.class, copies));
        plain = shapes(Jvm.plain(), Hooking.NONE);
        wovenAtLoad = shapes(Jvm.plain().agent("include=" + library.packages), Hooking.BEFORE_LOADING);
        wovenLater = shapes(AGENT, Hooking.AFTER_LOADING);
        hooked = new Report(census.join());
    }

    @Test
    void everyClassVerifiesAndInitialisesAsWithoutTheAgent() {
        assertSameAsPlain(wovenAtLoad, INITIALISATION);
        assertSameAsPlain(wovenLater, INITIALISATION);
    }

    @Test
    void membersAreAsWithoutTheAgent() {
        assertSameAsPlain(wovenAtLoad, MEMBER);
        assertSameAsPlain(wovenLater, MEMBER);
    }

    @Test
    void defaultSerialVersionUidsAreAsWithoutTheAgent() {
        assertSameAsPlain(wovenAtLoad, DEFAULT_UID);
        assertSameAsPlain(wovenLater, DEFAULT_UID);
    }

    @Test
    void aHookOnEveryMethodFiresAlikeWhetherItCameBeforeTheClassesOrAfter() {
        assertThat(wovenLater.on(ShapeCensus.FIRED_IN)).isNotEmpty().isEqualTo(wovenAtLoad.on(ShapeCensus.FIRED_IN));
    }

    @Test
    void fieldsAndInheritedChangeNeitherInitialisationNorTheUidInStreams() {
        Report widened = shapes(
                Jvm.plain().agent("fields=" + library.packages + ",inherited=" + library.packages), Hooking.NONE);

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
        assertThat(hooked.on(Verdict.REFUSED)).hasSizeLessThanOrEqualTo(hooked.count(Verdict.FIRED) / 999);
        printCounts(hooked);
    }

    @Test
    void everyAcceptedHookFiresOnceAndTheCallReachesTheBody() {
        assertThat(hooked.on(Verdict.MISFIRED)).isEmpty();
        assertThat(hooked.on(Verdict.FIRED)).isNotEmpty();
        assertThat(hooked.on(Verdict.ACCEPTED)).as("hooked but not called").allMatch(line -> line.contains(".<init>("));
    }

    private Report shapes(Jvm jvm, Hooking hooking) {
        Jvm opened = jvm.flags("--add-opens=java.base/java.io=ALL-UNNAMED");
        return new Report(library.run(opened, ShapeCensus.class, library.jars(), hooking.name(), library.packages));
    }

    private void assertSameAsPlain(Report report, String topic) {
        Set<String> expected = Set.copyOf(plain.on(topic));
        Set<String> actual = Set.copyOf(report.on(topic));

        assertThat(expected).isNotEmpty();
        assertThat(Sets.difference(actual, expected)).as("only with the agent").isEmpty();
        assertThat(Sets.difference(expected, actual)).as("only without it").isEmpty();
    }

    private void printCounts(Report report) {
        List<String> counts = Stream.of(Verdict.values())
                .map(verdict -> verdict + "=" + report.count(verdict))
                .toList();
        System.out.println(library + ": " + counts);
        report.on(Verdict.REFUSED).forEach(System.out::println);
    }
}
