package dev.hookweave.integration.libraries;

import static dev.hookweave.integration.libraries.ShapeCensus.INITIALISATION;
import static dev.hookweave.integration.libraries.ShapeCensus.SUCCEEDED;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import kotlin.collections.CollectionsKt;
import kotlin.sequences.SequencesKt;
import kotlin.text.Regex;
import kotlin.text.StringsKt;
import org.objectweb.asm.tree.ClassNode;

/** Hooks {@link EveryUse} in a library, verifies and initialises each of its classes, and puts it to work. */
final class UseCensus {
    static final String RESULT = "result";

    enum Step {
        NONE,
        BEFORE,
        AROUND
    }

    /** Takes a {@link Step}, the library's name, its packages between colons, and its jars. */
    public static void main(String[] args) throws Exception {
        Step step = Step.valueOf(args[0]);
        List<ClassNode> classes = ClassFiles.in(List.of(args).subList(3, args.length));
        EveryUse uses = step == Step.NONE ? null : new EveryUse(classes, step == Step.AROUND);
        if (uses != null) {
            uses.hook(args[2]);
        }
        for (ClassNode node : classes) {
            System.out.println(INITIALISATION + "\t" + node.name + "\t" + initialise(ClassFiles.name(node)));
        }
        switch (args[1]) {
            case "GSON" -> WithGson.results().forEach(UseCensus::print);
            case "KOTLIN" -> WithKotlin.results().forEach(UseCensus::print);
            default -> GuavaSuiteRun.main(new String[] {GuavaSuiteRun.Hooking.NONE.name(), "quick"});
        }
        if (uses != null) {
            uses.report();
        }
    }

    private static Object initialise(String name) {
        try {
            Class.forName(name);
            return SUCCEEDED;
        } catch (ClassNotFoundException | LinkageError e) {
            return e.toString().replace('\n', ' ');
        }
    }

    private static void print(Object result) {
        System.out.println(RESULT + "\t\t" + String.valueOf(result).replace('\n', ' '));
    }

    private static final class WithGson {
        record Order(String item, long count, List<Double> prices, Map<String, List<Step>> steps) {}

        static List<Object> results() {
            Gson gson = new GsonBuilder().setPrettyPrinting().serializeNulls().create();
            String json = gson.toJson(new Order("<tea>", 2, List.of(1.5), Map.of("a", List.of(Step.AROUND))));
            String failure = "none";
            try {
                var unused = gson.fromJson("{\"count\": [", Order.class);
            } catch (JsonParseException e) {
                failure = e.toString();
            }
            return List.of(json, gson.toJson(gson.fromJson(json, Order.class)), JsonParser.parseString(json), failure);
        }
    }

    private static final class WithKotlin {
        static List<Object> results() {
            List<Integer> numbers = SequencesKt.toList(SequencesKt.generateSequence(1, n -> n < 40 ? n + 3 : null));
            return List.of(
                    CollectionsKt.windowed(numbers, 3, 2, true),
                    // This one runs a coroutine.
                    SequencesKt.toList(SequencesKt.zipWithNext(CollectionsKt.asSequence(numbers))),
                    StringsKt.trimIndent("  tea\n    milk"),
                    new Regex("[aeiou]+").replace("green tea", match -> "<" + match.getValue() + ">"));
        }
    }
}
