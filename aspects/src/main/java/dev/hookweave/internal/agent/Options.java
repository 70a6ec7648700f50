package dev.hookweave.internal.agent;

import dev.hookweave.internal.backend.agent.scope.Rule;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The agent's options.
 *
 * @param setups the names of classes and the paths of source files
 * @param trace a pointcut
 */
record Options(
        List<Rule> rules, List<String> setups, @Nullable String trace, boolean aspects, boolean verbose) {
    static final String VALID = "Valid options, separated by commas: include=a.b:c.d, exclude=a.b, fields=a.b,"
            + " inherited=a.b, calls=a.B.method, setup=a.b.MyHooks, setup=MyHooks.java, aspects, verbose and, as the"
            + " last, trace=POINTCUT.";

    boolean makesHooks() {
        return aspects || trace != null || !setups.isEmpty();
    }

    /** Throws {@link IllegalArgumentException} with a sentence that names the first bad option. */
    static Options parse(String text) {
        List<Rule> rules = new ArrayList<>();
        List<String> setups = new ArrayList<>();
        String trace = null;
        boolean aspects = false;
        boolean verbose = false;
        for (String option : text.isEmpty() ? List.<String>of() : OptionText.split(text)) {
            int equals = option.indexOf('=');
            String name = (equals < 0 ? option : option.substring(0, equals)).strip();
            String value = equals < 0 ? "" : OptionText.unquote(option.substring(equals + 1));
            switch (name.toLowerCase(Locale.ROOT)) {
                case "include" -> addRules(Rule.Kind.INCLUDE, option, value, rules);
                case "exclude" -> addRules(Rule.Kind.EXCLUDE, option, value, rules);
                case "fields" -> addRules(Rule.Kind.FIELDS, option, value, rules);
                case "inherited" -> addRules(Rule.Kind.INHERITED, option, value, rules);
                case "calls" -> addRules(Rule.Kind.CALLS, option, value, rules);
                case "setup" -> setups.add(value.endsWith(".java") ? path(option, value) : javaName(option, value));
                case "trace" -> trace = pointcut(option, value);
                case "aspects" -> aspects = flag(option, "aspects");
                case "verbose" -> verbose = flag(option, "verbose");
                default -> throw refusal("Unknown", option, "");
            }
        }
        return new Options(rules, setups, trace, aspects, verbose);
    }

    private static boolean flag(String option, String name) {
        if (option.contains("=")) {
            throw malformed(option, name + " takes no value");
        }
        return true;
    }

    private static void addRules(Rule.Kind kind, String option, String value, List<Rule> rules) {
        int before = rules.size();
        for (String part : value.split(":", -1)) {
            String name = OptionText.unquote(part).replace('/', '.');
            if (kind == Rule.Kind.CALLS && !name.isEmpty()) {
                rules.add(new Rule(kind, methodName(option, name)));
            } else if (!name.isEmpty()) {
                rules.add(new Rule(kind, javaName(option, withoutWildcard(name))));
            }
        }
        if (rules.size() == before) {
            throw malformed(option, "it names no package or class");
        }
    }

    private static String methodName(String option, String name) {
        if (name.indexOf('.') < 0 || name.endsWith("*") || name.endsWith(")") || name.contains("#")) {
            throw malformed(option, "it takes a class and a method, as in calls=java.lang.System.nanoTime");
        }
        return javaName(option, name);
    }

    private static String withoutWildcard(String name) {
        for (String suffix : List.of("..*", ".**", ".*", ".")) {
            if (name.endsWith(suffix)) {
                return name.substring(0, name.length() - suffix.length());
            }
        }
        return name;
    }

    private static String javaName(String option, String name) {
        for (String word : name.split("\\.", -1)) {
            boolean valid = !word.isEmpty();
            for (int at = 0; valid && at < word.length(); at = word.offsetByCodePoints(at, 1)) {
                int c = word.codePointAt(at);
                valid = Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
            }
            if (!valid) {
                throw malformed(option, "\"" + name + "\" is not the name of a package or class");
            }
        }
        return name;
    }

    private static String pointcut(String option, String value) {
        if (value.isEmpty()) {
            throw malformed(option, "it needs a pointcut");
        }
        if (value.contains(")") && value.indexOf(',', value.lastIndexOf(')')) >= 0) {
            throw malformed(option, "trace= takes the rest of the text, so it must be the last option");
        }
        return value;
    }

    private static String path(String option, String value) {
        if (OptionText.isQuote(value.charAt(0)) || value.indexOf('"') >= 0) {
            throw malformed(option, "a quote is not closed");
        }
        if (File.separatorChar != '\\' && (value.startsWith(":\\", 1) || value.startsWith("\\\\"))) {
            throw malformed(option, "that is a Windows path, and this system is not Windows");
        }
        // No shell expands a tilde in the middle of a word.
        String path = value.startsWith("~/") ? System.getProperty("user.home") + value.substring(1) : value;
        if (path.contains("=") && !new File(path).exists()) {
            throw malformed(option, "there is no such file");
        }
        return path;
    }

    private static IllegalArgumentException malformed(String option, String cause) {
        return refusal("Malformed", option, ": " + cause);
    }

    private static IllegalArgumentException refusal(String kind, String option, String cause) {
        boolean joined = option.split("(?i)=|\\bverbose\\b(?!\\s*=)", -1).length > 2;
        return new IllegalArgumentException(kind + " agent option \"" + option + "\"" + cause + "."
                + (joined ? " It holds a second option, and only a comma separates options." : ""));
    }
}
