package dev.hookweave.junit;

import dev.hookweave.HookException;
import dev.hookweave.internal.backend.ajc.AspectjWeaving;
import dev.hookweave.internal.platform.AgentJar;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.spi.Weaving;

/** Fails a test that runs without the agent, with the lines that mend each kind of build. */
final class AgentCheck {
    private static final String REMEDY = """
            This test needs the Hookweave agent, and its JVM was started without it.

            Maven, in <properties>:
              <argLine/>
            and in <build><plugins>:
              <plugin>
                <artifactId>maven-dependency-plugin</artifactId>
                <executions>
                  <execution>
                    <goals><goal>properties</goal></goals>
                  </execution>
                </executions>
              </plugin>
              <plugin>
                <artifactId>maven-surefire-plugin</artifactId>
                <configuration>
                  <argLine>@{argLine} "-javaagent:${dev.hookweave:hookweave:jar}"</argLine>
                </configuration>
              </plugin>

            Gradle, in build.gradle.kts:
              val hookweave = configurations.create("hookweave")
              dependencies {
                  hookweave("dev.hookweave:hookweave:%s")
              }
              tasks.test {
                  jvmArgs("-javaagent:${hookweave.singleFile}")
              }

            An IDE or plain java, in the VM options:
              %s
            Or, with no flag, call Hooks.attach() before the first hook, as in a @BeforeAll method.
            """;

    private AgentCheck() {}

    /** Comes after a test, since the test's own code may be what attaches the agent. */
    static void require() {
        if (!AspectjWeaving.startIfNeeded(Object.class)) {
            throw new HookException(remedy());
        }
    }

    /** Puts the full remedy in place of a refusal for want of the agent. Any other failure is returned as it is. */
    static Throwable explain(Throwable failure) {
        Throwable refusal = failure instanceof ExceptionInInitializerError ? failure.getCause() : failure;
        if (Weaving.isInstalled()
                || !(refusal instanceof HookException)
                || !Refusals.noAgent().equals(refusal.getMessage())) {
            return failure;
        }
        HookException explained = new HookException(remedy());
        explained.setStackTrace(refusal.getStackTrace());
        return explained;
    }

    private static String remedy() {
        String version = AgentCheck.class.getPackage().getImplementationVersion();
        return REMEDY.formatted(version == null ? "<version>" : version, AgentJar.flag());
    }
}
