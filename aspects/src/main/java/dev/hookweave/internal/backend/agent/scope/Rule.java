package dev.hookweave.internal.backend.agent.scope;

import dev.hookweave.internal.platform.JdkNames;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.spi.Outcome;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One package or class named in an agent option, with all that is below it, or for {@code calls=} one method. */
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

    /** What it makes of the classes that it covers. */
    final Outcome outcome;

    private final String prefix;
    private final String option;
    private final String name;
    private volatile boolean matched;

    public Rule(Kind kind, String name) {
        this.kind = kind;
        this.name = name;
        this.prefix = name.replace('.', '/').replace('$', '/');
        this.option = kind.name().toLowerCase(Locale.ROOT) + "=" + name;
        this.outcome = kind == Kind.EXCLUDE
                ? Outcome.of(Outcome.Status.EXCLUDED, option)
                : Outcome.of(Outcome.Status.OWN, "it matches " + option);
    }

    /** Nested classes count as below their outer class, and may be written with a dot or a dollar. */
    boolean covers(String internalName) {
        int length = prefix.length();
        if (!internalName.startsWith(prefix)
                && !(internalName.lastIndexOf('$', length - 1) >= 0
                        && internalName.replace('$', '/').startsWith(prefix))) {
            return false;
        }
        char next = internalName.length() == length ? 0 : internalName.charAt(length);
        return next == 0 || next == '/' || next == '$';
    }

    /** The class whose method of this name it gives to {@code calls=}, with slashes for its dots, or null. */
    @Nullable
    String classOf(String method) {
        return kind == Kind.CALLS && name.endsWith("." + method)
                ? name.substring(0, name.lastIndexOf('.')).replace('.', '/')
                : null;
    }

    void noteLoaded(String internalName) {
        if (!matched && covers(internalName)) {
            matched = true;
        }
    }

    /** Whether it makes classes the user's own, and none has loaded so far. */
    boolean mayBeMisspelt() {
        return makesOwn() && !matched && !JdkNames.isJdk(prefix);
    }

    void warnIfItNamesTheJdk() {
        if (makesOwn() && JdkNames.isJdk(prefix)) {
            String instead = "A hook or a pointcut that names one needs no option.";
            if (kind == Kind.FIELDS) {
                instead = "Hook the method that writes the field.";
            } else if (kind == Kind.INHERITED) {
                instead = "Name your own class that inherits from one.";
            }
            Log.once("warning: " + option + " has no effect on the JDK's classes, which never count as your own code. "
                    + instead);
        }
    }

    private boolean makesOwn() {
        return kind != Kind.EXCLUDE && kind != Kind.CALLS;
    }

    /** The option in its clean form. */
    @Override
    public String toString() {
        return option;
    }
}
