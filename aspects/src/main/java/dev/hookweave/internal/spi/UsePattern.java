package dev.hookweave.internal.spi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Which uses of one class are to have a guard. It goes by names alone, so it may take in too many, and the first run of
 * each settles whether a hook applies. An empty text matches any.
 *
 * @param kind {@code CALL} stands for special calls too
 * @param caller the name of the calling method
 * @param wraps whether the guards must be {@linkplain Use#wrappable wrappable}
 */
public record UsePattern(Use.Kind kind, String owner, String name, String caller, boolean wraps) {
    public static final String ANY = "";

    /** The patterns among the keys that a class is to be woven with. */
    public static List<UsePattern> among(Collection<String> keys) {
        List<UsePattern> patterns = new ArrayList<>();
        for (String key : keys) {
            if (Use.isKey(key)) {
                patterns.add(ofKey(key));
            }
        }
        return patterns;
    }

    public static UsePattern ofKey(String key) {
        String[] parts = key.split("\\.", -1);
        return new UsePattern(Use.Kind.valueOf(parts[0]), parts[1], parts[2], parts[3], Boolean.parseBoolean(parts[4]));
    }

    /** It stands among the keys of the methods that are to have a guard. */
    public String key() {
        return kind + "." + owner + "." + name + "." + caller + "." + wraps;
    }

    public boolean looksInto(String method) {
        return caller.isEmpty() || caller.equals(method);
    }

    public boolean matches(Use use) {
        return kind == (use.kind() == Use.Kind.SPECIAL_CALL ? Use.Kind.CALL : use.kind())
                && (owner.isEmpty() || owner.equals(use.owner()))
                && (name.isEmpty() || name.equals(use.name()))
                && looksInto(use.callerName());
    }

    /** Whether the guards for one of the others do all that those for this pattern would. */
    public boolean isCoveredBy(List<UsePattern> others) {
        for (UsePattern other : others) {
            if (kind == other.kind
                    && (other.wraps || !wraps)
                    && (other.owner.isEmpty() || other.owner.equals(owner))
                    && (other.name.isEmpty() || other.name.equals(name))
                    && other.looksInto(caller)) {
                return true;
            }
        }
        return false;
    }
}
