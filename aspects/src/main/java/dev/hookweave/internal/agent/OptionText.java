package dev.hookweave.internal.agent;

import java.util.ArrayList;
import java.util.List;

/** Finds where each option begins and ends in what the user typed. */
final class OptionText {
    private OptionText() {}

    /** Splits at the commas that stand outside quotes and before any {@code trace=}, and drops empty parts. */
    static List<String> split(String typed) {
        String text = unquote(typed);
        List<String> options = new ArrayList<>();
        int start = 0;
        char previous = ',';
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : ',';
            if (isQuote(c) && (previous == ',' || previous == '=')) {
                at = Math.max(at, text.indexOf(c, at + 1));
            } else if (c == ',') {
                String option = unquote(text.substring(start, at));
                if (isTrace(option)) {
                    options.add(unquote(withoutTrailingCommas(text.substring(start))));
                    break;
                } else if (!option.isEmpty()) {
                    options.add(option);
                }
                start = at + 1;
            }
            previous = Character.isWhitespace(c) ? previous : c;
        }
        return options;
    }

    static String unquote(String text) {
        String bare = text.strip();
        int last = bare.length() - 1;
        boolean quoted = last > 0 && isQuote(bare.charAt(0)) && bare.indexOf(bare.charAt(0), 1) == last;
        return quoted ? unquote(bare.substring(1, last)) : bare;
    }

    static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    private static boolean isTrace(String option) {
        int equals = option.indexOf('=');
        return equals > 0 && option.substring(0, equals).strip().equalsIgnoreCase("trace");
    }

    private static String withoutTrailingCommas(String text) {
        String bare = text.strip();
        return bare.endsWith(",") ? withoutTrailingCommas(bare.substring(0, bare.length() - 1)) : bare;
    }
}
