package dev.hookweave.integration.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.integration.Jvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.time.Duration;
import org.junit.jupiter.api.Assertions;

/** A JVM that runs the test methods named on its standard input. A test passes if nothing at all is printed. */
public final class Fork implements AutoCloseable {
    private static final String DONE = "-- done --";
    private static final Duration HUNG_AFTER = Duration.ofMinutes(10);

    private final Jvm jvm;
    private final Process process;

    public Fork(Jvm jvm) {
        this.jvm = jvm;
        try {
            process = jvm.flags("-javaagent:" + LastAgent.jar())
                    .libraries("assertj-core", "asm", "asm-tree", "junit-jupiter-api", "opentest4j")
                    .process(Fork.class.getName())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public synchronized void run(Method test) throws IOException {
        process.outputWriter(UTF_8).write(test.getDeclaringClass().getName() + " " + test.getName() + "\n");
        process.outputWriter(UTF_8).flush();
        String printed = Assertions.assertTimeoutPreemptively(HUNG_AFTER, this::readUntilDone);
        assertThat(printed)
                .withFailMessage("under %s:%n%s", jvm.flags(), printed)
                .isEqualTo(DONE);
    }

    private String readUntilDone() throws IOException {
        StringBuilder printed = new StringBuilder();
        for (String line; (line = process.inputReader(UTF_8).readLine()) != null; printed.append('\n')) {
            printed.append(line);
            if (line.endsWith(DONE)) {
                break;
            }
        }
        return printed.toString();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    public static void main(String[] args) throws Exception {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String request; (request = requests.readLine()) != null; System.out.println(DONE)) {
            String[] words = request.split(" ", 2);
            Constructor<?> constructor = Class.forName(words[0]).getDeclaredConstructor();
            Method test = constructor.getDeclaringClass().getDeclaredMethod(words[1]);
            constructor.setAccessible(true);
            test.setAccessible(true);
            try {
                test.invoke(constructor.newInstance());
            } catch (InvocationTargetException failure) {
                failure.getCause().printStackTrace(System.out);
            } finally {
                Hooks.active().forEach(Hook::close);
            }
        }
    }
}
