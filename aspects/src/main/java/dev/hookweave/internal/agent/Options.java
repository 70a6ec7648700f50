package dev.hookweave.internal.agent;

import dev.hookweave.internal.weave.Rule;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The agent's options.
 *
 * @param cache a directory, {@code "off"}, or null for the default
 */
record Options(
        List<Rule> rules, List<String> setups, @Nullable String cache, boolean verbose) {
    static final String VALID = "Valid options, separated by commas: include=a.b:c.d, exclude=a.b, fields=a.b,"
            + " inherited=a.b, setup=a.b.MyHooks, cache=DIR, cache=off, verbose.";

    /** Throws {@link IllegalArgumentException} with a sentence that names the first bad option. */
    static Options parse(String text) {
        List<Rule> rules = new ArrayList<>();
        List<String> setups = new ArrayList<>();
        String cache = null;
        boolean verbose = false;
        for (String option : split(unquote(text))) {
            int equals = option.indexOf('=');
            String name = (equals < 0 ? option : option.substring(0, equals)).strip();
            String value = equals < 0 ? "" : unquote(option.substring(equals + 1));
            switch (name.toLowerCase(Locale.ROOT)) {
                case "include" -> addRules(Rule.Kind.INCLUDE, option, value, rules);
                case "exclude" -> addRules(Rule.Kind.EXCLUDE, option, value, rules);
                case "fields" -> addRules(Rule.Kind.FIELDS, option, value, rules);
                case "inherited" -> addRules(Rule.Kind.INHERITED, option, value, rules);
                case "setup" -> setups.add(javaName(option, value));
                case "cache" -> cache = cache(option, value, cache);
                case "verbose" -> {
                    if (equals >= 0) {
                        throw malformed(option, "verbose takes no value");
                    }
                    verbose = true;
                }
                default -> throw new IllegalArgumentException("Unknown agent option \"" + option + "\".");
            }
        }
        return new Options(rules, setups, cache, verbose);
    }

    /** Splits at the commas that stand outside quotes, and drops empty parts. */
    private static List<String> split(String text) {
        List<String> options = new ArrayList<>();
        int start = 0;
        char previous = ',';
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : ',';
            if (isQuote(c) && (previous == ',' || previous == '=')) {
                at = Math.max(at, text.indexOf(c, at + 1));
            } else if (c == ',') {
                String option = unquote(text.substring(start, at));
                if (!option.isEmpty()) {
                    options.add(option);
                }
                start = at + 1;
            }
            previous = Character.isWhitespace(c) ? previous : c;
        }
        return options;
    }

    private static String unquote(String text) {
        String bare = text.strip();
        int last = bare.length() - 1;
        boolean quoted = last > 0 && isQuote(bare.charAt(0)) && bare.indexOf(bare.charAt(0), 1) == last;
        return quoted ? unquote(bare.substring(1, last)) : bare;
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    private static void addRules(Rule.Kind kind, String option, String value, List<Rule> rules) {
        int before = rules.size();
        for (String part : value.split(":", -1)) {
            String name = unquote(part).replace('/', '.');
            if (!name.isEmpty()) {
                rules.add(new Rule(kind, javaName(option, withoutWildcard(name))));
            }
        }
        if (rules.size() == before) {
            throw malformed(option, "it names no package or class");
        }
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

    private static String cache(String option, String value, @Nullable String earlier) {
        if (value.isEmpty()) {
            throw malformed(option, "it needs a directory, or off");
        }
        if (isQuote(value.charAt(0)) || value.indexOf('"') >= 0) {
            throw malformed(option, "a quote is not closed");
        }
        if (File.separatorChar != '\\' && (value.startsWith(":\\", 1) || value.startsWith("\\\\"))) {
            throw malformed(option, "that is a Windows path, and this system is not Windows");
        }
        String cache = value.equalsIgnoreCase("off") ? "off" : value;
        if (earlier != null && !earlier.equals(cache)) {
            throw malformed(option, "cache=" + earlier + " was given before");
        }
        // No shell expands a tilde in the middle of a word.
        return cache.startsWith("~/") ? System.getProperty("user.home") + cache.substring(1) : cache;
    }

    private static IllegalArgumentException malformed(String option, String cause) {
        return new IllegalArgumentException("Malformed agent option \"" + option + "\": " + cause + ".");
    }
}
