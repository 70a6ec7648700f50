package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.agent.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code find} and {@code run --loader} in a server whose two applications each load a class of one name. */
class TwoApplicationsTest {
    private static final String SERVER = """
            package server;

            public class Server {
                public static void main(String[] args) throws Exception {
                    var greeters = new java.util.ArrayList<Object>();
                    for (String path : args) {
                        java.net.URL[] urls = {new java.io.File(path).toURI().toURL()};
                        greeters.add(new java.net.URLClassLoader(urls).loadClass("web.Greeter").getConstructor().newInstance());
                    }
                    System.out.println("up");
                    for (var input = new java.util.Scanner(System.in); input.hasNext(); input.next()) System.out.println("= " + greeters);
                }
            }
            """;
    private static final String GREETER = """
            package web;

            public class Greeter {
                public String toString() { return new Inner() { String word() { return %1$s(); } }.word() + new Bare().hashCode() * 0; }
                public String %1$s() { return "%1$s"; }
                static class Inner { String word() { return ""; } }
                static class Bare {}
            }
            """;

    @TempDir
    private static Path directory;

    private static Spawned server;

    @BeforeAll
    static void startTheServer() throws IOException {
        Path north = Program.compile(
                        directory.resolve("north"), GREETER.formatted("hello"), "package web; public class Extra {}")
                .classes();
        Path south = Program.compile(directory.resolve("south"), GREETER.formatted("hola"))
                .classes();
        Path classes = Program.compile(directory.resolve("server"), SERVER).classes();
        server = Spawned.start(
                        Jvm.bare().classPath(classes).process("server.Server", north.toString(), south.toString()))
                .awaitOut("up");
        assertThat(server.ask("greet")).isEqualTo("[hello0, hola0]");
    }

    @AfterAll
    static void stopTheServer() throws IOException {
        server.close();
    }

    @Test
    void aClassOfTwoLoadersIsRefusedUntilOneIsChosen() throws IOException {
        Run refused = run("Hooks.onAll(web.Greeter.class).method(\"toString\").replace(call -> \"\");");
        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.err().lines()).hasSize(3);
        assertThat(refused.err()).contains("web.Greeter", "--loader", "north", "south");

        // Only the chosen application's class has this method.
        run(
                        "new web.Greeter().hola(); Hooks.onAll(web.Greeter.class).method(\"hola\").replace(call -> \"adios\");",
                        "--loader",
                        "south",
                        "--detach",
                        "one")
                .succeeded();
        assertThat(server.ask("greet")).isEqualTo("[hello0, adios0]");
        Terminal.type("remove", server.pid(), "one").finish().succeeded();
    }

    @Test
    void aConditionThatNamesAClassOfTwoLoadersIsRefused() {
        String pointcut = "execution(* web.Greeter.toString())";
        Run refused = Terminal.type("trace", server.pid(), pointcut, "--when", "call.self() instanceof web.Greeter")
                .finish();
        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.err()).contains("--when names web.Greeter", "getClass().getName()", "north", "south");

        String byName = "call.self().getClass().getName().equals(\"web.Greeter\")";
        Terminal trace = Terminal.type("trace", server.pid(), pointcut, "--when", byName, "--limit", "2")
                .ready();
        server.ask("greet");
        assertThat(trace.finish().succeeded().out()).contains("hello0", "hola0");
    }

    @Test
    void aClassOfOneLoaderNeedsNoChoiceAndAChoiceMustFitOneLoaderThatSeesTheClasses() throws IOException {
        String body = "System.out.println(web.Extra.class);";
        assertThat(run(body).quietLines()).containsExactly("class web.Extra");

        assertThat(run(body, "--loader", "south").err()).contains("web.Extra, which is out of sight of");
        assertThat(run(body, "--loader", "URLClassLoader").err()).contains("Several", "north", "south");
        assertThat(run(body, "--loader", "nowhere").err()).contains("No class loader", "north", "AppClassLoader");
    }

    @Test
    void findGivesEachClassOnceAsAPointcutThatMatchesIt() {
        List<String> found =
                Terminal.type("find", server.pid(), "web.greeter").finish().quietLines();
        assertThat(found)
                .containsExactly(
                        "execution(* web.Greeter.*(..))",
                        "execution(* web.Greeter$1.*(..))",
                        "execution(web.Greeter$Bare.new(..))",
                        "execution(* web.Greeter$Inner.*(..))");

        for (String pointcut : found) {
            Terminal trace = Terminal.type("trace", server.pid(), pointcut, "--limit", "1")
                    .ready();
            server.ask("greet");
            assertThat(trace.finish().succeeded().out()).as(pointcut).contains("Greeter");
        }
    }

    @Test
    void findGivesMethodsOfOwnCodeFirstAndSaysWhenThereAreMoreOrNone() {
        Run many = Terminal.type("find", server.pid(), ".main", "--limit", "1").finish();
        assertThat(many.succeeded().out().lines()).containsExactly("execution(* server.Server.main(..))");
        assertThat(Terminal.type("find", server.pid(), "toString", "--limit", "2")
                        .finish()
                        .err())
                .contains("more than these 2");

        assertThat(Terminal.type("find", server.pid(), "Greeter.hol").finish().quietLines())
                .containsExactly("execution(* web.Greeter.hola(..))");
        assertThat(Terminal.type("find", server.pid(), "(.*")
                        .finish()
                        .succeeded()
                        .err())
                .contains("No loaded class or method");
    }

    private static Run run(String body, String... options) throws IOException {
        Path file = Files.writeString(
                directory.resolve("Fix.java"),
                "import dev.hookweave.*; class Fix implements Runnable { public void run() { " + body + " } }");
        return Terminal.type(Stream.concat(Stream.of("run", server.pid(), file.toString()), Stream.of(options))
                        .toArray(String[]::new))
                .finish();
    }
}
