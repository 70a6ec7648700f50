package dev.hookweave.internal.weave;

import java.util.Locale;

/** One package or class named in an agent option, with all that is below it. */
public final class Rule {
    /** The option that a rule comes from. */
    public enum Kind {
        INCLUDE,
        EXCLUDE,
        FIELDS,
        INHERITED,
        CALLS
    }

    final Kind kind;
    private final String prefix;
    private final String option;
    private volatile boolean matched;

    public Rule(Kind kind, String name) {
        this.kind = kind;
        this.prefix = name.replace('.', '/').replace('$', '/');
        this.option = kind.name().toLowerCase(Locale.ROOT) + "=" + name;
    }

    /** Nested classes count as below their outer class, and may be written with a dot or a dollar. */
    boolean covers(String internalName) {
        String path = internalName.replace('$', '/');
        return path.startsWith(prefix) && (path.length() == prefix.length() || path.charAt(prefix.length()) == '/');
    }

    void noteLoaded(String internalName) {
        if (!matched && covers(internalName)) {
            matched = true;
        }
    }

    boolean hasMatched() {
        return matched;
    }

    /** The option in its clean form. */
    @Override
    public String toString() {
        return option;
    }
}
