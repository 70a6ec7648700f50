package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Launch;
import benchmarks.harness.Rounds;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Launches that link whole jars, and the checks that they did so with the weaving that their row claims. */
final class Linking {
    private Linking() {}

    static Launch of(Class<?> main, String witness, List<Path> jars) {
        String[] args = Stream.concat(Stream.of(witness), jars.stream().map(Path::toString))
                .toArray(String[]::new);
        return Launch.of(Agent.NONE, main, args).withClassPath(jars);
    }

    /** Both weavers add methods to a class, and neither may lose a class. */
    static void expectWoven(Rounds rounds, Launch plain, Launch... woven) {
        for (Launch launch : woven) {
            rounds.expect(launch, "linked", rounds.number(plain, "linked").value());
            if (rounds.number(launch, "methods").value()
                    <= rounds.number(plain, "methods").value()) {
                throw new IllegalStateException(
                        launch + " did not weave " + launch.args().get(0));
            }
        }
    }

    static String count(Rounds rounds, Launch launch) {
        return String.format(
                Locale.ROOT, "%,.0f classes", rounds.number(launch, "linked").value());
    }
}
