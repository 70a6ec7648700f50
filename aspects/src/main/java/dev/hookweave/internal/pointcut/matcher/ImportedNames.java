package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.TypeName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.aspectj.weaver.patterns.AndTypePattern;
import org.aspectj.weaver.patterns.NotTypePattern;
import org.aspectj.weaver.patterns.OrTypePattern;
import org.aspectj.weaver.patterns.TypePattern;
import org.aspectj.weaver.patterns.WildTypePattern;

/** What else a pattern with wildcards stands for, by the imports that ajc has stored in it. */
final class ImportedNames {
    private ImportedNames() {}

    /** Empty for a pattern that has only been parsed. */
    static List<TypeName> of(WildTypePattern pattern, List<String> words) {
        List<TypeName> names = new ArrayList<>();
        if (words.size() > 1 && words.get(0).equals("*") && words.get(1).isEmpty()) {
            return names;
        }
        for (String prefix : stored(pattern, "importedPrefixes")) {
            // Every test by names tries java.lang.
            if (!prefix.equals("java.lang.") && prefix.length() > 1) {
                names.add(name(prefix, words, pattern));
            }
        }
        for (String imported : stored(pattern, "knownMatches")) {
            names.add(name(imported, words.subList(1, words.size()), pattern));
        }
        return names;
    }

    /** The text of a resolved pattern, in a form that needs no imports. */
    static String writtenOut(TypePattern pattern) {
        if (pattern instanceof AndTypePattern and) {
            return "(" + writtenOut(and.getLeft()) + " && " + writtenOut(and.getRight()) + ")";
        } else if (pattern instanceof OrTypePattern or) {
            return "(" + writtenOut(or.getLeft()) + " || " + writtenOut(or.getRight()) + ")";
        } else if (pattern instanceof NotTypePattern not) {
            return "!" + writtenOut(not.getNegatedPattern());
        }
        String text = pattern.toString();
        if (!(pattern instanceof WildTypePattern wild) || wild.isStar()) {
            return text;
        }
        List<String> words =
                Arrays.stream(wild.getNamePatterns()).map(Object::toString).toList();
        String written = String.join(".", words);
        int at = text.lastIndexOf(written);
        StringJoiner any = new StringJoiner(" || ", "(", ")").add(text);
        for (TypeName name : of(wild, words)) {
            any.add(text.substring(0, at) + String.join(".", name.words()) + text.substring(at + written.length()));
        }
        return any.toString();
    }

    private static TypeName name(String start, List<String> rest, WildTypePattern pattern) {
        List<String> words =
                new ArrayList<>(List.of(start.replaceFirst("[.$]$", "").split("\\.", -1)));
        words.addAll(rest);
        return new TypeName(words, pattern.isIncludeSubtypes());
    }

    private static String[] stored(WildTypePattern pattern, String name) {
        return HiddenField.of(pattern, WildTypePattern.class, name) instanceof String[] names ? names : new String[0];
    }
}
