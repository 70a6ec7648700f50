package demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the README and the manual to code that the build compiles and runs. */
class ManualTest {
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

    private static final List<Source> PAGES = Stream.concat(
                    Stream.of("README.md", "CONTRIBUTING.md", "CHANGELOG.md")
                            .map(name -> Source.read(Source.ROOT.resolve(name))),
                    Source.under("docs").stream())
            .toList();

    private static final List<Source> CODE = Source.under("demo/src", "aspects/src/test", "integration/src/test");

    @Test
    void everyJavaBlockIsAnExcerptOfCodeThatTheBuildRuns() {
        assertExcerpts(Set.of("java"), CODE);
    }

    @Test
    void everyBuildFileBlockIsAnExcerptOfAConsumerProject() {
        assertExcerpts(Set.of("xml", "kotlin", "groovy"), CODE);
    }

    @Test
    void everyOutputBlockIsPrintedByTheProgramShownAboveIt() {
        List<String> checked = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        for (Source page : PAGES) {
            List<Program> shown = List.of();
            for (Block block : Block.in(page)) {
                if (block.language().equals("java")) shown = programsWith(block);
                if (!block.language().equals("output")) continue;
                checked.add(block.place());
                if (shown.stream().noneMatch(program -> prints(program, block))) wrong.add(block.place());
            }
        }
        assertThat(checked).isNotEmpty();
        assertThat(wrong).as("output that its program does not print").isEmpty();
    }

    @Test
    void everyProgramOfTheDemoIsInTheManual() {
        assertThat(blocks(Set.of("java")).stream().flatMap(block -> programsWith(block).stream()))
                .containsAll(Tour.PROGRAMS);
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() {
        List<String> broken = PAGES.stream()
                .flatMap(page -> LOCAL_LINK
                        .matcher(String.join("\n", page.lines()))
                        .results()
                        .filter(link -> !resolves(page, link))
                        .map(link -> page.fileName() + " " + link.group()))
                .toList();
        assertThat(broken).isEmpty();
    }

    private static void assertExcerpts(Set<String> languages, List<Source> sources) {
        assertThat(blocks(languages))
                .isNotEmpty()
                .filteredOn(block -> sources.stream().noneMatch(source -> source.contains(block.lines())))
                .extracting(Block::place)
                .as("blocks that stand in no source file")
                .isEmpty();
    }

    private static List<Block> blocks(Set<String> languages) {
        return PAGES.stream()
                .flatMap(page -> Block.in(page).stream())
                .filter(block -> languages.contains(block.language()))
                .toList();
    }

    private static List<Program> programsWith(Block block) {
        return CODE.stream()
                .filter(source -> source.contains(block.lines()))
                .flatMap(Source::programs)
                .toList();
    }

    private static boolean prints(Program program, Block output) {
        List<String> shown = Program.comparable(String.join("\n", output.lines()));
        return Collections.indexOfSubList(program.expected(), shown) >= 0;
    }

    private static boolean resolves(Source page, MatchResult link) {
        Path file = link.group(1).isEmpty() ? page.path() : page.path().resolveSibling(link.group(1));
        if (link.group(2).isEmpty()) return Files.exists(file);
        return Files.exists(file)
                && Source.read(file).lines().stream()
                        .filter(line -> line.startsWith("#"))
                        .map(ManualTest::anchor)
                        .anyMatch(link.group(2)::equals);
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\w -]", "")
                .strip()
                .replace(' ', '-');
    }
}
