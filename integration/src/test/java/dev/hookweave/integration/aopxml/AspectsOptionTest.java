package dev.hookweave.integration.aopxml;

import static dev.hookweave.integration.aopxml.Roots.notes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.aopxml.hosts.HostAspect;
import dev.hookweave.integration.aopxml.hosts.Loaders;
import dev.hookweave.integration.aopxml.hosts.Redeploys;
import dev.hookweave.integration.aopxml.hosts.Weaves;
import dev.hookweave.integration.aopxml.shop.Day;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The option {@code aspects}: where it finds files, how long their aspects live, and what it says of bad ones. */
class AspectsOptionTest {
    private static final String EVERYWHERE = " first:Till first:Drawer first:TillCheck first:Ledger";

    @TempDir
    Path directory;

    @Test
    void aProgramThatTookAspectjsRuntimeFromItsAgentNeedsNoOtherChange() throws IOException {
        assertThat(Roots.underHookweave()
                        .classPath(shop(notes("First")))
                        .run(Day.class)
                        .quietLines())
                .containsExactly(EVERYWHERE);
    }

    @Test
    void withoutTheOptionNoFileIsRead() throws IOException {
        assertThat(Jvm.bare()
                        .agent("")
                        .classPath(shop("<broken"))
                        .run(Day.class)
                        .quietLines())
                .isEmpty();
    }

    @Test
    void theSystemPropertyNamesOtherFiles() throws IOException {
        String xml = "<aspectj><aspects>%s</aspects><weaver><include within='~.shop.Till'/></weaver></aspectj>";
        Path root = Roots.withFile(directory.resolve("other"), "own/a.xml", xml.formatted(notes("Second")));
        Path outside = Roots.withFile(directory, "b.xml", xml.formatted(notes("First")))
                .resolve("b.xml");

        Run run = Roots.underHookweave()
                .flags("-Dorg.aspectj.weaver.loadtime.configuration=own/a.xml;file:" + outside)
                .classPath(root, shop("<broken"))
                .libraries("aspectjrt")
                .run(Day.class);

        assertThat(run.quietLines()).containsExactly(" second:Till first:Till");
    }

    @Test
    void anAspectThatCannotRunStopsTheJvmWithTheExclusionThatLetsItStart() throws IOException {
        Jvm jvm = Roots.underHookweave()
                .classPath(shop(notes("First", "PerObject")))
                .libraries("aspectjrt");
        String exclusion = "<exclude within=\"" + Roots.HERE + ".advice.Notes.PerObject\"/>";

        assertThat(onlyLineBeforeMain(jvm.run(Day.class))).contains("perthis", "shop.jar!/META-INF/aop.xml", exclusion);

        Path mended = Roots.withAopXml(directory.resolve("mended"), exclusion, "");
        assertThat(jvm.classPath(mended).run(Day.class).quietLines()).containsExactly(EVERYWHERE);
    }

    @Test
    void aMalformedFileStopsTheJvmWithItsPlace() throws IOException {
        Run run =
                Roots.underHookweave().classPath(shop("\n\n<aspect name='a'>")).run(Day.class);

        assertThat(onlyLineBeforeMain(run)).contains("shop.jar!/META-INF/aop.xml:3:", "\"aspect\"");
    }

    @Test
    void inALaterLoaderEachFaultLogsOneErrorAndTheProgramGoesOn() throws IOException {
        String text = Files.writeString(directory.resolve("more.txt"), notes("First"))
                .toUri()
                .toString();
        String dtd = Files.writeString(directory.resolve("bad.dtd"), "not a DTD")
                .toUri()
                .toString();
        String aspects = "<aspectj><aspects>%s</aspects></aspectj>";
        Run run = Roots.underHookweave()
                .classPath(Roots.jar(directory.resolve("host.jar"), null, "hosts"))
                .libraries("aspectjrt")
                .run(
                        Loaders.class,
                        Roots.jar(directory.resolve("shop.jar"), null, "shop", "advice")
                                .toString(),
                        root("refused", aspects.formatted(notes("PerObject", "First"))),
                        root("absent", aspects.formatted("<aspect name='no.Such'/>")),
                        root("element", aspects.formatted("\n<aspekt/>")),
                        root("pattern", aspects.formatted(notes("First") + "\n\n<exclude within='(a'/>")),
                        root(
                                "unfilled",
                                aspects.formatted("<concrete-aspect name='a.B' extends='~.advice.Notes$Open'/>")),
                        root(
                                "entity",
                                "<!DOCTYPE aspectj [<!ENTITY more SYSTEM '" + text + "'>]>"
                                        + aspects.formatted("&more;")),
                        root(
                                "skipped",
                                "<aspectj><weaver options='-nowarn -loadersToSkip:" + Loaders.Skipped.class.getName()
                                        + "'/><aspects>" + notes("PerObject", "First") + "</aspects></aspectj>"),
                        root(
                                "annotation",
                                aspects.formatted(
                                        "<concrete-aspect name='a.C'><declare-annotation type='*' annotation='@java.lang.Deprecated'/></concrete-aspect>")),
                        root(
                                "perclause",
                                aspects.formatted(
                                        "<concrete-aspect name='a.D' extends='~.advice.Notes$Open' perclause='perthis(chosen())'><pointcut name='chosen' expression='execution(* work(..))'/></concrete-aspect>")),
                        root("dtd", "<!DOCTYPE aspectj SYSTEM '" + dtd + "'>" + aspects.formatted(notes("First"))));

        assertThat(run.facts())
                .containsEntry("refused", "-" + EVERYWHERE)
                .containsEntry("pattern", "-")
                .containsEntry("entity", "-")
                .containsEntry("skipped", "-")
                .containsEntry("dtd", "-" + EVERYWHERE);
        assertThat(run.err().lines())
                .allMatch(line -> line.startsWith("[hookweave] error: "))
                .satisfiesExactly(
                        line -> assertThat(line).contains("perthis", "<exclude within="),
                        line -> assertThat(line).contains("no.Such", "not on the class path"),
                        line -> assertThat(line).contains("element/META-INF/aop.xml:2:", "aspekt"),
                        line -> assertThat(line).contains("pattern/META-INF/aop.xml:3:", "\"(a\""),
                        line -> assertThat(line).contains("a.B", "'chosen' not configured"),
                        line -> assertThat(line).contains("entity/META-INF/aop.xml:1:", "none is fetched"),
                        line -> assertThat(line).contains("a.C", "<declare-annotation>"),
                        line -> assertThat(line).contains("a.D", "perthis"));
    }

    @Test
    void besideAspectjsAgentItIsRefusedInEitherOrder() throws IOException {
        Path shop = shop("");
        String weaver = "-javaagent:" + Jvm.library("aspectjweaver");
        for (Jvm jvm : List.of(
                Roots.underHookweave().flags(weaver), Roots.underAspectj().agent("aspects"))) {
            assertThat(onlyLineBeforeMain(jvm.classPath(shop).run(Day.class))).contains("twice", weaver);
        }
    }

    @Test
    void anAspectIsOneHookThatReachesChildLoadersAndKeepsNoneAlive() throws IOException {
        Path listed = Roots.withAopXml(directory.resolve("host"), "<aspect name='~.hosts.HostAspect'/>", "");
        Map<String, String> facts = Roots.underHookweave()
                .classPath(Roots.jar(directory.resolve("host.jar"), listed, "hosts"))
                .libraries("aspectjrt")
                .run(
                        Redeploys.class,
                        Roots.jar(directory.resolve("shop.jar"), null, "shop", "advice")
                                .toString(),
                        Roots.withAopXml(directory.resolve("own"), notes("InTheDay"), "")
                                .toString(),
                        Files.createDirectory(directory.resolve("none")).toString())
                .facts();

        assertThat(facts.get("at start")).contains(HostAspect.class.getName(), "host.jar!/META-INF/aop.xml");
        assertThat(facts)
                .containsEntry("with its own", "- day:Till day:TillCheck outside")
                .containsEntry("hooks with its own", "2")
                .containsEntry("collected", "true")
                .containsEntry("left", "1")
                .containsEntry("with none", "- outside")
                .containsEntry("after closing", "-");
    }

    @Test
    void inASpringBootJarTheNestedFilesCountAsTheProgramsOwn() throws IOException {
        assertThat(Roots.underHookweave().run("-jar", bootJar("good", "First")).quietLines())
                .containsExactly(EVERYWHERE);
        assertThat(onlyLineBeforeMain(Roots.underHookweave().run("-jar", bootJar("bad", "PerObject"))))
                .contains("perthis");
    }

    private String bootJar(String name, String aspect) throws IOException {
        Path listed = Roots.withAopXml(directory.resolve(name), notes(aspect), "");
        Path library = Roots.jar(directory.resolve(name + "-advice.jar"), listed, "advice");
        Path jar = Roots.jar(directory.resolve(name + ".jar"), null, "shop");
        return Roots.bootJar(jar, Day.class, List.of(library, Jvm.library("aspectjrt")));
    }

    private Path shop(String aspects) throws IOException {
        return Roots.jar(
                directory.resolve("shop.jar"),
                Roots.withAopXml(directory.resolve("root"), aspects, ""),
                "shop",
                "advice");
    }

    private String root(String name, String xml) throws IOException {
        return Roots.withFile(directory.resolve(name), "META-INF/aop.xml", xml).toString();
    }

    private static String onlyLineBeforeMain(Run run) {
        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        List<String> lines = Roots.complaints(run);
        assertThat(lines).hasSize(1);
        return lines.get(0);
    }

    @Test
    @Tag("long")
    void adviceThatAjcHasWovenInRunsOnce() throws IOException {
        Path classes = Roots.jar(directory.resolve("classes.jar"), null, "shop", "hosts");
        Path woven = directory.resolve("woven.jar");
        ajc(Jvm.JAR, "-inpath", "" + classes, "-outjar", "" + woven);
        Path listed =
                Roots.withAopXml(directory.resolve("root"), "<aspect name='~.hosts.HostAspect'/>" + notes("First"), "");
        Path advice = Roots.jar(directory.resolve("advice.jar"), listed, "advice");

        assertThat(Roots.underHookweave()
                        .classPath(woven, advice)
                        .libraries("aspectjrt")
                        .run(Day.class)
                        .quietLines())
                .containsExactly(EVERYWHERE + " outside");
    }

    @Test
    @Tag("long")
    void aClassThatAjcHasWovenGetsTheAspectWhoseInstanceItOnlyAsksFor() throws IOException {
        Path classes = Roots.withAopXml(
                directory.resolve("classes"),
                "<aspect name='app.Asked'/><aspect name='app.Heir'/><aspect name='app.Inlined'/>",
                "");
        Path asked = Files.writeString(directory.resolve("Asked.aj"), """
                package app;
                public aspect Asked { before(): execution(* app.Job.work()) { System.out.println("asked"); } }
                """);
        Path job = Files.writeString(directory.resolve("Job.aj"), """
                package app;
                public class Job {
                    static void work() {}
                    public static void main(String[] args) { Asked.aspectOf(); work(); }
                }
                abstract aspect Base { before(): execution(* Job.work()) { System.out.println("inherited"); } }
                aspect Heir extends Base {}
                aspect Inlined { void around(): execution(* Job.work()) { System.out.println("inlined"); proceed(); } }
                """);
        ajc(classes, "-d", "" + classes, "" + asked);
        ajc(classes, "-d", "" + classes, "" + job);

        assertThat(Roots.underHookweave()
                        .classPath(classes)
                        .libraries("aspectjrt")
                        .run("app.Job")
                        .quietLines())
                .containsExactlyInAnyOrder("asked", "inherited", "inlined");
    }

    private static void ajc(Path library, String... arguments) {
        Stream<String> common = Stream.of(
                "org.aspectj.tools.ajc.Main", "-17", "-cp", Jvm.library("aspectjrt") + File.pathSeparator + library);
        Jvm.bare()
                .libraries("aspectjtools")
                .run(Stream.concat(common, Stream.of(arguments)).toArray(String[]::new))
                .succeeded();
    }

    @Test
    @Tag("long")
    void adviceThatAClassLoaderWeavesInRunsOnce() throws IOException {
        Path host = Roots.jar(directory.resolve("host.jar"), null, "hosts");
        String shop = shop(notes("First")).toString();
        for (Jvm jvm : List.of(Jvm.bare(), Roots.underHookweave())) {
            Run run = jvm.classPath(host).libraries("aspectjweaver").run(Weaves.class, shop);

            assertThat(run.succeeded().out()).isEqualTo(EVERYWHERE);
            assertThat(Roots.complaints(run)).isEmpty();
        }
    }
}
