package dev.hookweave.integration.packaging;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** A newcomer's machine: a directory outside the checkout, with a local Maven repository that starts empty. */
record Outside(Path home, String jdk) {
    static final Path CHECKOUT =
            Path.of(System.getProperty("hookweave.root")).toAbsolutePath().normalize();
    static final String VERSION = System.getProperty("hookweave.version");
    static final Path POM = Jvm.JAR.resolveSibling("hookweave.pom");

    /** Plugins and JUnit come from the build's own local repository where it has them, which saves the downloads. */
    private static final String SETTINGS = """
            <settings>
              <profiles>
                <profile>
                  <id>nearby</id>
                  <repositories><repository>%1$s</repository></repositories>
                  <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
                </profile>
              </profiles>
              <activeProfiles><activeProfile>nearby</activeProfile></activeProfiles>
            </settings>
            """.formatted(
            "<id>nearby</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>"
                    .formatted(Path.of(System.getProperty("localRepository")).toUri()));

    Outside(Path home) {
        this(home, System.getProperty("java.home"));
    }

    /** The home of this JDK, whose build does the downloading, and then the homes that {@code OTHER_JDKS} lists. */
    static Stream<String> jdks() {
        String others = System.getenv().getOrDefault("OTHER_JDKS", "");
        return Stream.concat(Stream.of(System.getProperty("java.home")), Stream.of(others.split(File.pathSeparator)))
                .filter(jdk -> !jdk.isEmpty());
    }

    Outside on(String jdk) {
        return new Outside(home, jdk);
    }

    /** The space shows whether a recipe quotes the agent's path. */
    Path repository() {
        return home.resolve("local repository");
    }

    Path installed(String suffix) {
        return repository().resolve("dev/hookweave/hookweave/%1$s/hookweave-%1$s%2$s".formatted(VERSION, suffix));
    }

    /** Installs the shipped jar with its POM and nothing else, so the POM cannot lean on a parent. */
    void install() throws IOException {
        maven(
                        home,
                        "org.apache.maven.plugins:maven-install-plugin:3.2.0:install-file",
                        "-Dfile=" + Jvm.JAR,
                        "-DpomFile=" + POM)
                .succeeded();
    }

    /** A fresh copy of one of the projects in {@code consumers}. */
    Path project(String name) throws IOException {
        Path project = Files.createTempDirectory(home, name);
        copy(CHECKOUT.resolve("integration/src/test/resources/consumers").resolve(name), project);
        return project;
    }

    Run maven(Path project, String... args) throws IOException {
        Path settings = Files.writeString(home.resolve("settings.xml"), SETTINGS);
        Path mvn = Path.of(System.getProperty("maven.home"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn");
        List<String> command = new ArrayList<>(List.of(mvn.toString(), "-B", "-ntp", "-gs", settings.toString()));
        command.addAll(List.of("-Dstyle.color=never", "-Dmaven.repo.local=" + repository()));
        command.addAll(List.of(args));
        return run(project, command.toArray(String[]::new));
    }

    /** Skips the test on a machine without Gradle, except in CI. */
    Run gradle(Path project, String... tasks) {
        boolean installed = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> new File(directory, "gradle").canExecute());
        assumeTrue(installed || System.getenv("CI") != null, "gradle is not on the PATH");
        List<String> command =
                new ArrayList<>(List.of("gradle", "--no-daemon", "-q", "-Dmaven.repo.local=" + repository()));
        command.addAll(List.of(tasks));
        return run(project, command.toArray(String[]::new));
    }

    Run run(Path directory, String... command) {
        ProcessBuilder process = new ProcessBuilder(command).directory(directory.toFile());
        Map<String, String> environment = process.environment();
        environment.keySet().removeIf(name -> name.startsWith("GIT_") || name.equals("MAVEN_PROJECTBASEDIR"));
        environment.put("JAVA_HOME", jdk);
        environment.put("GRADLE_USER_HOME", home.resolve("gradle").toString());
        environment.put("TZ", "Pacific/Chatham");
        // These builds are over before the optimising compiler would pay off.
        environment.merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        return Run.of(process);
    }

    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }
}
