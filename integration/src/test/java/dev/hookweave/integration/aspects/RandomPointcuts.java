package dev.hookweave.integration.aspects;

import java.util.Random;

/** Makes pointcuts over the model among this package's resources. */
final class RandomPointcuts {
    /** Confines the weaver to executions outside the aspect, as Hookweave is confined. */
    static final String EXECUTIONS = "!within(probe..*) && (execution(* *(..)) || execution(new(..)))";

    private static final String[] TYPES = split("*, *, model..*, model.*, model.Model.*, model.Model..*, model.more.*,"
            + " model.Model, M.Repo, M.Repo+, M.Base, M.Base+, M.Names, M.Names+, M.Numbers, M.Numbers..*, M.Numbers.*,"
            + " M.Numbers.Inner, M.Point, *..N*s, *..*a*e*, *..*Local, *..Model..*.*, model..M*..N*+, Runnable,"
            + " Runnable+, Object, Comparable+, java.io.Serializable+, java..*, model.more.Files, model.Model$Names,"
            + " (M.Names || M.Numbers), (M.Repo+ && !M.Base+), (!M.Names), (@M.Tag *), (@M.Layer *), (!@M.Layer *),"
            + " (@M.Tag model..*), (is(InnerType)), (is(AnonymousType)), (is(InterfaceType) && model..*)");
    private static final String[] RETURNS =
            split("*, *, *, *, *, *, *, *, *, *, void, !void, int, int[], Object, Object+,"
                    + " String, Number, Number+, CharSequence+, java.util.List, java.util.List<String>, java.util.List<*>,"
                    + " java..*, (int || boolean)");
    private static final String[] NAMES = split(
            "*, *, *, *, *, *, *, *, save, save, find, count, run, list, s*, *o*, *e, *a*e*, *o*t*, toString, size");
    private static final String[] PARAMETERS = split("*, *, .., .., .., int, long, String, String, Object, Object+,"
            + " Number, Integer, String[], String..., Object..., int..., CharSequence+, java.util.List,"
            + " java.util.List<String>, java.util.List<? extends Object>, java.util.List<Number+>, java.util.*,"
            + " @M.Tag (*), (@M.Tag *), M.Names, M.Numbers, !String");
    private static final String[] MODIFIERS =
            split("public, !public, private, protected, static, !static, final, synchronized, public !static");
    private static final String[] ANNOTATIONS = split(
            "@M.Tag, !@M.Tag, @M.Tag(\"hot\"), @M.Tag(level=2), @M.Tag(level=1),"
                    + " @M.Tag(value!=\"hot\"), @M.Quiet, @Deprecated, @(model..*), @(M.Tag || M.Quiet), @M.Tag !@M.Quiet");
    private static final String[] THROWS =
            split("java.io.IOException, Exception+, !java.io.IOException, *, (!java.io.IOException)");
    private static final String[] VALUES = split("*, Object, String, CharSequence, int, long, Integer, Number, M.Names,"
            + " M.Nicknames, M.Repo, java.io.Serializable, String[], Object[], java.util.List, java.util.ArrayList");
    private static final String[] RECEIVERS = split(
            "Object, M.Names, M.Nicknames, M.Base, M.Repo, M.Numbers, Runnable, java.io.Serializable, model.more.Files");

    private final Random random;

    RandomPointcuts(long seed) {
        random = new Random(seed);
    }

    /** The mark {@code ~} stands where the weaver needs {@link #EXECUTIONS}. */
    String next() {
        return "~(" + term(2).replace("M.", "model.Model.") + ")";
    }

    private String term(int depth) {
        return switch (depth == 0 ? 9 : random.nextInt(12)) {
            case 0, 1 -> "(" + term(depth - 1) + " && " + term(depth - 1) + ")";
            case 2 -> "(" + term(depth - 1) + " || " + term(depth - 1) + ")";
            case 3 -> "!" + term(depth - 1);
            case 4 -> pick("cflow", "cflowbelow") + "(~" + term(depth - 1) + ")";
            default -> designator();
        };
    }

    private String designator() {
        String annotation = pick("M.Tag", "M.Layer");
        return switch (random.nextInt(16)) {
            case 0, 1, 2 -> "within(" + pick(TYPES) + ")";
            case 3 -> pick("this", "target") + "(" + pick(RECEIVERS) + ")";
            case 4, 5 -> "args(" + pick("%s", "%s, ..", ".., %s", "*, %s, ..").formatted(pick(VALUES)) + ")";
            case 6 -> pick("@annotation", "@within", "@this", "@target") + "(" + annotation + ")";
            case 7 -> pick("@annotation(M.Quiet)", "args()");
            case 8 -> "execution(" + rarely(ANNOTATIONS, "", " ") + pick(TYPES) + ".new(" + parameters() + "))";
            default ->
                "execution(" + rarely(ANNOTATIONS, "", " ") + rarely(MODIFIERS, "", " ") + pick(RETURNS) + " "
                        + (random.nextBoolean() ? pick(TYPES) + "." : "") + pick(NAMES) + "(" + parameters() + ")"
                        + rarely(THROWS, " throws ", "") + ")";
        };
    }

    private String parameters() {
        return pick(
                        "..",
                        "..",
                        "..",
                        "..",
                        "",
                        "%s",
                        "%s",
                        "%s, ..",
                        ".., %s",
                        ".., %s, ..",
                        "%s, %s",
                        ".., %s, .., %s, ..")
                .formatted(pick(PARAMETERS), pick(PARAMETERS));
    }

    private String rarely(String[] choices, String before, String after) {
        return random.nextInt(8) == 0 ? before + pick(choices) + after : "";
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String[] split(String list) {
        return list.split(", ", -1);
    }
}
