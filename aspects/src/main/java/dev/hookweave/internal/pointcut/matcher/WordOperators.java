package dev.hookweave.internal.pointcut.matcher;

/** Spring's {@code and}, {@code or} and {@code not}. Each is replaced by as many characters, so positions hold. */
final class WordOperators {
    private WordOperators() {}

    static String replace(String expression) {
        StringBuilder text = new StringBuilder(expression);
        int inDesignator = 0;
        String word = "";
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (Character.isJavaIdentifierPart(c)) {
                int start = at;
                while (at + 1 < text.length() && Character.isJavaIdentifierPart(text.charAt(at + 1))) {
                    at++;
                }
                word = text.substring(start, at + 1);
                String symbol = word.equals("and") ? "&& " : word.equals("or") ? "||" : word.equals("not") ? "!  " : "";
                if (!symbol.isEmpty() && isOperator(expression, start, at + 1, inDesignator > 0)) {
                    text.replace(start, at + 1, symbol);
                    word = "";
                }
            } else if (c == '"') {
                at = Math.max(at, text.indexOf("\"", at + 1));
            } else if (!Character.isWhitespace(c)) {
                boolean opens = !word.isEmpty() && !word.equals("cflow") && !word.equals("cflowbelow");
                inDesignator += c == '(' && (opens || inDesignator > 0) ? 1 : c == ')' && inDesignator > 0 ? -1 : 0;
                word = "";
            }
        }
        return text.toString();
    }

    /** The word may also be a package, a method as in {@code execution(* not(..))}, or a named pointcut. */
    private static boolean isOperator(String expression, int start, int end, boolean inDesignator) {
        char before = start == 0 ? ' ' : expression.charAt(start - 1);
        char after = end == expression.length() ? ' ' : expression.charAt(end);
        String rest = expression.substring(end).stripLeading();
        return inDesignator
                ? Character.isWhitespace(before) && Character.isWhitespace(after) && !rest.startsWith("(")
                : before != '.' && after != '.' && !rest.startsWith("()");
    }
}
