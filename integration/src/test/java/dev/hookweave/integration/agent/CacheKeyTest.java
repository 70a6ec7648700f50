package dev.hookweave.integration.agent;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cache answers only while all that the woven class depends on is unchanged. */
class CacheKeyTest {
    @TempDir
    Path directory;

    private Path classes;
    private String cache;

    @BeforeEach
    void fillTheCache() throws IOException {
        classes = CachedRun.compile(directory);
        cache = "cache=" + directory.resolve("cache");
        CachedRun.of(classes, cache).assertMiss("tea!");
    }

    @Test
    void aFullHitNeverLoadsTheWeaverAndCacheOffNeverHits() {
        CachedRun.of(classes, cache).assertHit("tea!");
        CachedRun.of(classes, "cache=off").assertMiss("tea!");
    }

    @Test
    void aClassWithOtherBytesOfTheSameSizeAndDateIsWovenAgain() throws IOException {
        Path item = classes.resolve("app/Item.class");
        FileTime date = Files.getLastModifiedTime(item);
        Program.compile(classes, CachedRun.ITEM.formatted("jam"));
        Files.setLastModifiedTime(item, date);

        CachedRun.of(classes, cache).assertMiss("jam!");
    }

    @Test
    void anotherBuildOfHookweaveWeavesAgain() throws IOException {
        Path other = Files.copy(Jvm.JAR, directory.resolve("other.jar"));
        Jvm jvm = Jvm.bare().flags("-javaagent:" + other + "=" + cache).classPath(classes);
        CachedRun.of(jvm, process -> {}).assertHit("tea!");

        try (FileSystem jar = FileSystems.newFileSystem(other)) {
            Files.writeString(jar.getPath("META-INF/patched"), "1");
        }

        CachedRun.of(jvm, process -> {}).assertMiss("tea!");
    }

    @Test
    void anEntryNamesTheJdkThatWroteIt() throws IOException {
        assertThat(CachedRun.entries(directory.resolve("cache")))
                .isNotEmpty()
                .allSatisfy(entry -> assertThat(entry)
                        .content(ISO_8859_1)
                        .contains(Runtime.version().toString()));
    }

    @Test
    void optionsThatChangeTheWovenClassAreInTheKey() throws IOException {
        Program.compile(
                classes, main("Hooks.on(item).field(\"uses\")", "item.name()"), CachedRun.ITEM.formatted("tea"));

        assertThat(output(cache)).containsExactly("refused");
        assertThat(output(cache + ",fields=app")).containsExactly("fired");
        assertThat(output(cache)).containsExactly("refused");
    }

    @Test
    void aSuperclassThatIsNoLongerWovenLeavesTheSubclassHookable() throws IOException {
        Program.compile(
                classes,
                main("Hooks.on(item).method(\"name\")", "item.name()"),
                "package app; public class Item extends base.Base { public void name() {} }",
                "package base; public class Base { public void other() {} }");

        assertThat(output(cache)).containsExactly("fired");
        assertThat(output(cache + ",exclude=base")).containsExactly("fired");
    }

    @Test
    void theSupertypesConsultedAreInTheKey() throws IOException {
        String options = cache + ",inherited=app.Item,exclude=base";
        Program.compile(
                classes,
                main("Hooks.on(item).method(\"toString\")", "item.toString()"),
                "package app; public class Item extends base.Base {}",
                "package base; public class Base {}");
        assertThat(output(options)).containsExactly("fired");

        // The override that the cached Item holds would now fail to link.
        Program.compile(classes, "package base; public class Base { public final String toString() { return \"\"; } }");

        assertThat(output(options)).containsExactly("refused");
    }

    private List<String> output(String options) {
        return CachedRun.of(classes, options).run().quietLines();
    }

    private static String main(String selection, String call) {
        return """
                package app;

                import dev.hookweave.*;

                public class Main {
                    public static void main(String[] args) {
                        Item item = new Item();
                        try {
                            %s.before(call -> System.out.println("fired"));
                        } catch (HookException e) {
                            System.out.println("refused");
                        }
                        %s;
                    }
                }
                """.formatted(selection, call);
    }
}
