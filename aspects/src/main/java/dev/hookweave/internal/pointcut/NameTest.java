package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.TypeName;
import dev.hookweave.internal.pointcut.model.Wildcards;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A type pattern as a test on binary names. It may pass a name that AspectJ would not, but never the reverse. */
final class NameTest {
    final TypeName pattern;
    final boolean exact;
    private final String[] imports;
    private final String[] words;

    /** The text before the first wildcard, with a dot for each dollar sign. */
    private final String start;

    NameTest(TypeName pattern, NameScope scope) {
        this.pattern = pattern;
        this.exact = pattern.isExact();
        this.imports = new String[] {"", "java.lang.", scope.imported()};
        this.words = pattern.words().toArray(new String[0]);
        String text = String.join(".", words).replace('$', '.');
        int ellipsis = text.indexOf("..");
        int star = text.indexOf('*');
        int end = ellipsis >= 0 && (star < 0 || ellipsis < star) ? ellipsis : star;
        // In a signature the name may end in "..", which also stands for nothing: a.Outer.. takes in a.Outer itself.
        this.start = text.substring(0, end >= 0 ? end : text.length() - (text.endsWith(".") ? 1 : 0));
    }

    /** Whether the pattern begins with a package or is a type's whole name, unlike {@code *..Service}. */
    boolean namesSomething() {
        return words[0].indexOf('*') < 0 && !start.equals("Object") && !start.equals("java.lang.Object");
    }

    boolean passes(String name) {
        for (String prefix : imports) {
            if (name.startsWith(prefix) && begins(name, prefix.length())) {
                String rest = name.substring(prefix.length());
                // A dollar sign divides the name only if the class is nested, which the name does not tell.
                if (exact ? rest.length() == start.length() : fits(rest, '.') || fits(rest, '$')) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the class or one that encloses it passes. */
    boolean passesAround(String name) {
        for (int end = name.length(); end > 0; end = name.lastIndexOf('$', end - 1)) {
            if (passes(name.substring(0, end))) {
                return true;
            }
        }
        return false;
    }

    boolean passesSupertypeOf(TypeOutline type) {
        Set<String> supertypes = type.supertypes();
        if (supertypes == null) {
            return true;
        }
        for (String supertype : supertypes) {
            if (passes(supertype)) {
                return true;
            }
        }
        return passes("java.lang.Object");
    }

    private boolean begins(String name, int from) {
        if (name.length() - from < start.length()) {
            return false;
        }
        for (int i = 0; i < start.length(); i++) {
            char c = name.charAt(from + i);
            if ((c == '$' ? '.' : c) != start.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean fits(String name, char divider) {
        int lastDot = name.lastIndexOf('.');
        List<String> parts = new ArrayList<>();
        int from = 0;
        for (int at = 0; at <= name.length(); at++) {
            if (at == name.length() || name.charAt(at) == '.' || (at > lastDot && name.charAt(at) == divider)) {
                parts.add(name.substring(from, at));
                from = at + 1;
            }
        }
        return new Wildcards() {
            @Override
            protected boolean isWildcard(int inPattern) {
                return words[inPattern].isEmpty();
            }

            @Override
            protected boolean fits(int inPattern, int inSubject) {
                return words[inPattern].equals("*") || Wildcards.matches(words[inPattern], parts.get(inSubject));
            }
        }.matches(words.length, parts.size());
    }
}
