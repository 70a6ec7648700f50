package dev.hookweave.internal.tools.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Makes a program's text safe to print: it can neither start a new line nor steer the terminal. */
public final class Escapes {
    private Escapes() {}

    /** Writes each control character as Java source would. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            int next = at + Character.charCount(c);
            if (isPrintable(c)) {
                out.appendCodePoint(c);
            } else {
                for (int unit = at; unit < next; unit++) {
                    escape(text.charAt(unit), out);
                }
            }
            at = next;
        }
        return out.toString();
    }

    /** A message as one printable line. A line with a caret under it becomes a quotation. */
    public static String oneLine(String message) {
        return printable(message.strip()
                .replaceAll("\\R *(.*)\\R *\\^\\R", ", in \"$1\". ")
                .replaceAll("\\s*\\R\\s*", " "));
    }

    static String quoted(String text) {
        return '"' + printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    /** A JSON string in ASCII, so that it is valid in whichever encoding the terminal has. */
    static String json(String text) {
        // Encoding replaces half a surrogate pair, which strict readers of JSON refuse.
        String quoted = quoted(new String(text.getBytes(UTF_8), UTF_8));
        StringBuilder out = new StringBuilder(quoted.length());
        for (int at = 0; at < quoted.length(); at++) {
            char c = quoted.charAt(at);
            if (c < 0x80) {
                out.append(c);
            } else {
                escape(c, out);
            }
        }
        return out.toString();
    }

    private static boolean isPrintable(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }

    private static void escape(char c, StringBuilder out) {
        switch (c) {
            case '\n' -> out.append("\\n");
            case '\r' -> out.append("\\r");
            case '\t' -> out.append("\\t");
            default -> out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
        }
    }
}
