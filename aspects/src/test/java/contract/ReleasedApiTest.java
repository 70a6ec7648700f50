package contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Code that was compiled against a release still links and compiles. A release adds to the list, and never takes. */
class ReleasedApiTest {
    private static final List<Class<?>> TYPES = new ArrayList<>();
    private static List<String> released;

    @BeforeAll
    static void readTheList() throws IOException, ClassNotFoundException {
        try (InputStream list = ReleasedApiTest.class.getResourceAsStream("/released-api.txt")) {
            released = new String(list.readAllBytes(), UTF_8).lines().toList();
        }
        for (String name : released.stream()
                .map(line -> line.substring(0, line.indexOf(':')))
                .distinct()
                .toList()) {
            TYPES.add(Class.forName(name));
        }
    }

    @Test
    void noReleasedSignatureIsGone() {
        List<String> gone = new ArrayList<>(released);
        TYPES.forEach(type -> gone.removeAll(Signatures.of(type)));

        assertThat(gone).as("released, and now missing or changed").isEmpty();
    }

    @Test
    void noReleasedInterfaceAsksMoreOfItsImplementations() {
        assertThat(TYPES.stream().flatMap(type -> Signatures.abstractMethods(type).stream()))
                .isNotEmpty()
                .filteredOn(method -> !released.contains(method))
                .as("new methods that need a default body")
                .isEmpty();
    }
}
