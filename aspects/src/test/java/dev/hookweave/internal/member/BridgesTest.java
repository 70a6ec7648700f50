package dev.hookweave.internal.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BridgesTest {
    @Test
    void theOnlyCandidateOfABridgeIsTheMethodThatItsCodeCalls() throws Exception {
        int bridges = 0;
        int decided = 0;
        for (Class<?> type : classesOf("java/lang", "java/time", "java/time/chrono", "java/util", "java/nio")) {
            for (Map.Entry<String, String> called :
                    ClassFiles.bridgeTargets(type).entrySet()) {
                Declared bridge = Declarations.of(type).member(called.getKey());
                String candidate = Bridges.onlyCandidate(bridge);
                bridges++;
                if (candidate != null) {
                    assertThat(candidate).as("%s", bridge).isEqualTo(called.getValue());
                    decided++;
                }
            }
        }
        assertThat(decided).isGreaterThan(bridges / 2);
    }

    private static List<Class<?>> classesOf(String... packages) throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : packages) {
            try (Stream<Path> files = Files.list(Path.of(URI.create("jrt:/java.base/" + name)))) {
                for (Path file : files.filter(entry -> entry.toString().endsWith(".class"))
                        .toList()) {
                    String simpleName = file.getFileName().toString().replace(".class", "");
                    classes.add(Class.forName(name.replace('/', '.') + "." + simpleName, false, null));
                }
            }
        }
        return classes;
    }
}
