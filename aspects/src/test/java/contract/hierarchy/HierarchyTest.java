package contract.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Overrides, {@code super} calls, bridges, defaults, and private and package-private methods, mixed at random. */
@Tag("long")
class HierarchyTest {
    /** Each is the seed of one hierarchy and of the hooks on it. */
    private static final int SEEDS = Integer.getInteger("hierarchies", 30);

    @Test
    void anAcceptedHookFiresOnceInTheOutermostBodyThatItSelectsOrExplainSaysWhyNot(@TempDir Path directory)
            throws Exception {
        List<Hierarchy> hierarchies =
                IntStream.range(0, SEEDS).mapToObj(Hierarchy::new).toList();
        compile(hierarchies, directory);
        Trial.Tally tally = new Trial.Tally();

        PrintStream standardError = System.err;
        System.setErr(new PrintStream(new ByteArrayOutputStream())); // Excluded classes are warned of.
        try {
            for (int seed = 0; seed < SEEDS; seed++) {
                try (Trial trial =
                        new Trial(hierarchies.get(seed), directory.toUri().toURL(), tally)) {
                    play(trial, hierarchies.get(seed), new Random(seed));
                }
            }
        } finally {
            System.setErr(standardError);
        }

        assertThat(List.of(tally.fired, tally.firedBelowSuper, tally.explained))
                .as("each kind of case came up often")
                .allMatch(cases -> cases > SEEDS);
    }

    private static void play(Trial trial, Hierarchy hierarchy, Random random) throws Exception {
        List<Choice> choices = new ArrayList<>();
        for (Choice.Kind kind : Choice.Kind.values()) {
            hierarchy.types.stream()
                    .map(type -> new Choice(kind, type))
                    .filter(Choice::isPossible)
                    .limit(kind == Choice.Kind.POINTCUT ? 1 : Long.MAX_VALUE)
                    .forEach(choices::add);
        }
        Collections.shuffle(choices, random);
        // The first hooks stand alone and meet classes as they load; the later ones crowd classes that have loaded.
        for (int added = 0; added < choices.size(); added++) {
            trial.add(choices.get(added), random);
            if (added % 8 == 2 || added == choices.size() - 1) {
                trial.callAll();
                trial.closeOne(random);
            }
        }
    }

    private static void compile(List<Hierarchy> hierarchies, Path directory) throws Exception {
        Path tests = Path.of(
                Trace.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<String> words =
                new ArrayList<>(List.of("-proc:none", "-cp", tests.toString(), "-d", directory.toString()));
        for (Hierarchy hierarchy : hierarchies) {
            for (Type type : hierarchy.types) {
                Path file = directory.resolve(type.name.replace('.', '/') + ".java");
                Files.createDirectories(file.getParent());
                words.add(Files.writeString(file, type.source()).toString());
            }
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exitCode = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, words.toArray(String[]::new));
        assertThat(exitCode).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }
}
