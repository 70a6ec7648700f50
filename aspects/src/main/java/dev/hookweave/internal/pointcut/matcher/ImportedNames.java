package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.TypeName;
import java.util.ArrayList;
import java.util.List;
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
