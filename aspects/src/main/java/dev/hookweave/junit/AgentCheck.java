package dev.hookweave.junit;

import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.internal.backend.ajc.AspectjWeaving;
import dev.hookweave.internal.platform.AgentJar;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.spi.Weaving;
import org.jspecify.annotations.Nullable;

/** Attaches the agent for a test. Where the JVM forbids that, it fails the test with the lines that mend the build. */
final class AgentCheck {
    private static final String REMEDY = """
            This test needs the Hookweave agent, and its JVM was started without it. %s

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
            """;

    /** Why the agent could not be attached. A second attempt would fare no better, and may take seconds. */
    private static volatile @Nullable String obstacle;

    private AgentCheck() {}

    /** Throws nothing, as JUnit would report that as a fault of the extension, and not of the test. */
    static synchronized void attachIfNeeded() {
        if (obstacle == null && !AspectjWeaving.startIfNeeded(Object.class)) {
            try {
                Hooks.attach();
            } catch (HookException refusal) {
                obstacle = refusal.getMessage();
            }
        }
    }

    /** Comes after a test, whose own code may have been the first sign of AspectJ's weaver. */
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
        return REMEDY.formatted(obstacle, version == null ? "<version>" : version, AgentJar.flag());
    }
}
