package dev.hookweave.internal.tools.trace;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The text of one argument or result, cut to a fixed length. Arrays and the JDK's collections are read only as far as
 * they are shown, because the {@code toString} of a large one could exhaust the program's heap.
 */
final class ValueText {
    private static final int LONGEST = 200;

    private final StringBuilder text = new StringBuilder();

    private ValueText() {}

    /** Never throws what a {@code toString} throws. The text is not escaped. */
    static String of(@Nullable Object value) {
        ValueText writer = new ValueText();
        writer.add(value);
        return writer.isFull() ? writer.text.substring(0, LONGEST) + "..." : writer.text.toString();
    }

    private boolean isFull() {
        return text.length() > LONGEST;
    }

    private void add(@Nullable Object value) {
        if (value == null) {
            text.append("null");
        } else if (!isFull()) {
            int start = text.length();
            try {
                addObject(value);
            } catch (Throwable e) {
                text.setLength(start);
                text.append('<').append(value.getClass().getName());
                text.append(": toString threw ").append(e.getClass().getName()).append('>');
            }
        }
    }

    private void addObject(Object value) {
        boolean ofJdk = value.getClass().getClassLoader() == null;
        if (value.getClass().isArray()) {
            text.append('[');
            for (int index = 0; index < Array.getLength(value) && !isFull(); index++) {
                text.append(index == 0 ? "" : ", ");
                add(Array.get(value, index));
            }
            text.append(']');
        } else if (ofJdk && value instanceof Collection<?> elements) {
            addAll('[', elements, ']');
        } else if (ofJdk && value instanceof Map<?, ?> map) {
            addAll('{', map.entrySet(), '}');
        } else if (ofJdk && value instanceof Map.Entry<?, ?> entry) {
            add(entry.getKey());
            text.append('=');
            add(entry.getValue());
        } else {
            CharSequence whole = ofJdk && value instanceof CharSequence chars ? chars : value.toString();
            text.append(whole, 0, whole == null ? "null".length() : Math.min(whole.length(), LONGEST + 1));
        }
    }

    private void addAll(char open, Collection<?> elements, char close) {
        text.append(open);
        String separator = "";
        for (Object element : elements) {
            if (isFull()) {
                break;
            }
            text.append(separator);
            add(element);
            separator = ", ";
        }
        text.append(close);
    }
}
