package dev.hookweave.integration.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped jar's option parser, called directly: a JVM for each of these inputs would take hours. */
class OptionParserTest {
    private static final int ROUNDS = 20_000;
    private static final String REFUSED = "refused: ";

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            include=a.b.*                   | include=a.b
            include=a.b..*                  | include=a.b
            include=a.b.**                  | include=a.b
            include=a/b                     | include=a.b
            include=a/b/**                  | include=a.b
            include=a.b:c.d                 | include=a.b,include=c.d
            "include=a.b",'verbose'         | include=a.b,verbose
            include="a.b":"c.d"             | include=a.b:c.d
            setup="/tmp/it's mine.java"     | setup=/tmp/it's mine.java
            setup="My Hooks.java"           | setup=My Hooks.java
            Trace = "execution(* *(A, B))", | trace=execution(* *(A, B))
            verbose,'trace=args(A, B)'      | verbose,trace=args(A, B)
            """)
    void aTypedFormMeansWhatTheCleanFormMeans(String typed, String clean) {
        assertThat(parse(typed)).isEqualTo(parse(clean)).doesNotStartWith(REFUSED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "include",
                "include=:",
                "include=*",
                "include=a.*.b",
                "include=a..b",
                "include=a b",
                "include=a.b verbose",
                "include=a.b;verbose",
                "include=a.b:exclude=c",
                "include=\"a.b",
                "include=a.b'",
                "cache=off",
                "setup=",
                "setup=a.B:c.D",
                "setup='My.java",
                "calls=nanoTime",
                "calls=java.lang.System::nanoTime",
                "calls=java.lang.System.*",
                "calls=java.lang.System.nanoTime()",
                "trace=",
                "--verbose",
                "=a.b"
            })
    void anOptionWithNoClearMeaningIsRefusedByName(String typed) {
        assertThat(parse(typed)).startsWith(REFUSED).contains(typed.substring(typed.indexOf(',') + 1));
    }

    @Test
    void anotherSeparatorThanACommaIsNamedAsTheCauseAfterEveryOption() {
        for (String first : List.of("include=a", "calls=a.b", "setup=A.java", "setup=a.B", "verbose")) {
            for (String second : List.of("include=org.h2", "verbose", "setup=B.java", "trace=args(A, B)", "typo=x")) {
                for (String separator : List.of(";", " ; ", " ", "\t", "&")) {
                    assertThat(parse(first + separator + second)).endsWith("only a comma separates options.");
                }
            }
        }
        assertThat(parse("include=a:include=org.h2")).endsWith("only a comma separates options.");
        assertThat(parse("verbose=maybe")).startsWith(REFUSED).doesNotContain("comma");
    }

    @Test
    void callsTakesSeveralMethodsAndTraceTakesTheRestOfTheText() {
        assertThat(parse("calls=java.lang.System.nanoTime:a.B.c,trace=execution(* *(int, ..)) && within(a.*)"))
                .contains("calls=java.lang.System.nanoTime, calls=a.B.c", "execution(* *(int, ..)) && within(a.*)");
        assertThat(parse("trace=within(a.*),verbose")).startsWith(REFUSED).contains("must be the last option");
    }

    @Test
    void theCaseOfAValueIsKept() {
        assertThat(parse("INCLUDE=com.Acme,SETUP=com.MyHooks,SETUP=/tmp/Mine.java"))
                .contains("com.Acme", "com.MyHooks", "/tmp/Mine.java");
    }

    @Test
    void aWindowsPathIsKeptWholeOrRefusedAsOne() {
        assertThat(parse("setup=\"C:\\My Hooks\\A.java\",verbose")).contains("C:\\My Hooks\\A.java");
    }

    @Test
    void randomlyDressedOptionsMeanWhatTheCleanOnesMean() {
        for (int round = 0; round < ROUNDS; round++) {
            boolean quotedWhole = random.nextInt(4) == 0;
            List<String> clean = new ArrayList<>();
            List<String> typed = new ArrayList<>();
            for (int count = 1 + random.nextInt(4); count > 0; count--) {
                String name = pick("include", "exclude", "fields", "inherited");
                String value = pick("a", "com.acme", "org.h2.Driver", "größe.Maß", "a.Outer$Inner");
                String dressed =
                        value.replace(".", pick(".", "/")) + pick("", "", ".*", "..*", ".**") + space() + pick("", ":");
                String quote = quotedWhole ? pick("", "'") : pick("", "'", "\"");
                clean.add(name + "=" + value);
                typed.add(space() + anyCase(name) + space() + "=" + space() + quote + dressed + quote + space());
            }
            String quote = quotedWhole ? "\"" : "";
            String text = space() + quote + String.join(",", typed) + pick("", ",", ", ") + quote + space();

            assertThat(parse(text))
                    .as(text)
                    .isEqualTo(parse(String.join(",", clean)))
                    .doesNotStartWith(REFUSED);
        }
    }

    @Test
    void randomTextIsRefusedByNameOrGivesOnlyWellFormedRules() {
        int accepted = 0;
        for (int round = 0; round < 5 * ROUNDS; round++) {
            String text = pick("", "include=", "exclude=a", "setup=")
                    + Stream.generate(this::fragment).limit(random.nextInt(8)).collect(Collectors.joining());
            String result = parse(text);
            if (result.startsWith(REFUSED)) {
                assertThat(result).as(text).matches("(?s)refused: (Unknown|Malformed) agent option \".+\".*");
            } else {
                accepted++;
                Pattern.compile("(?:include|exclude)=[^,\\]]*")
                        .matcher(result)
                        .results()
                        .forEach(rule ->
                                assertThat(rule.group()).as(text).matches("\\w+=[\\p{L}\\d$]+(\\.[\\p{L}\\d$]+)*"));
            }
        }
        assertThat(accepted).as("inputs that got past the refusals").isGreaterThan(ROUNDS / 2);
    }

    private String fragment() {
        return pick(
                "include",
                "exclude=",
                "verbose",
                "=",
                ",",
                ",",
                ":",
                ";",
                ".",
                "*",
                "/",
                "\\",
                "\"",
                "'",
                " ",
                "\t",
                "\n",
                "\0",
                "a",
                "b.C",
                "$",
                "1",
                "é",
                "İ",
                "\ud835\udc9c",
                "\ud835",
                "~/",
                "%s");
    }

    private String space() {
        return pick("", "", " ", "\t ");
    }

    private String anyCase(String word) {
        return word.chars()
                .mapToObj(c -> Character.toString(random.nextBoolean() ? c : Character.toUpperCase(c)))
                .collect(Collectors.joining());
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** The parsed options as text, or the refusal. Any other exception fails the test. */
    private static String parse(String text) {
        try {
            Method parse =
                    Class.forName("dev.hookweave.internal.agent.Options").getDeclaredMethod("parse", String.class);
            parse.setAccessible(true);
            return parse.invoke(null, text).toString();
        } catch (InvocationTargetException e) {
            assertThat(e.getCause()).as(text).isExactlyInstanceOf(IllegalArgumentException.class);
            return REFUSED + e.getCause().getMessage();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
