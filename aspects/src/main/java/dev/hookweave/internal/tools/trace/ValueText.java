package dev.hookweave.internal.tools.trace;

import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The text of one argument or result. It is made from fields, so it runs none of the program's code and takes none of
 * its locks, and a value is read only as far as it is shown.
 */
final class ValueText {
    static final int LONGEST = 200;

    private static final int DEEPEST = 4;

    private final StringBuilder text = new StringBuilder();

    /** How many maps that show by their fields enclose the current value, and whether a text in one named a secret. */
    private int openMaps;

    private boolean sawSecretKey;

    /** How many objects, other than records, enclose the current value, how many may, and whether one had another inside. */
    private int openObjects;

    private final int mostObjects;
    private boolean nested;

    private ValueText(int mostObjects) {
        this.mostObjects = mostObjects;
    }

    /** The text is not escaped. */
    static String of(@Nullable Object value) {
        ValueText writer = new ValueText(DEEPEST);
        writer.add(value, 0);
        if (writer.isFull() && writer.nested) {
            // An object's own fields say more than those of the first object that it refers to.
            writer = new ValueText(1);
            writer.add(value, 0);
        }
        return writer.isFull() ? cut(writer.text.toString(), LONGEST) + "..." : writer.text.toString();
    }

    /** The start of a text, which does not end inside a surrogate pair. */
    static String cut(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        return text.substring(0, Character.isSurrogatePair(text.charAt(most - 1), text.charAt(most)) ? most - 1 : most);
    }

    private boolean isFull() {
        return text.length() > LONGEST;
    }

    private void add(@Nullable Object value, int depth) {
        if (value == null) {
            text.append("null");
        } else if (!isFull()) {
            int start = text.length();
            try {
                sawSecretKey |= openMaps > 0 && Secrets.isNamedBy(value);
                addObject(JdkCollections.unwrapped(value), depth + 1);
            } catch (VirtualMachineError e) {
                throw e;
            } catch (Throwable changedWhileItWasRead) {
                text.setLength(start);
                text.append(nameOf(value.getClass())).append("{...}");
            }
        }
    }

    private void addObject(Object value, int depth) throws Throwable {
        String plain = Secrets.isSecretByType(value) ? Secrets.MASK : PlainValues.text(value);
        if (plain != null) {
            text.append(cut(plain, LONGEST + 2));
            return;
        }
        // Each element takes at least its separator, so this many fill the text.
        int most = (LONGEST - text.length()) / 2 + 2;
        List<@Nullable Object> elements =
                value.getClass().isArray() ? first(value, most) : JdkCollections.first(value, most);
        if (elements != null) {
            addAll(elements, value instanceof Map, depth);
        } else if (value instanceof Map.Entry<?, ?> entry && JdkCollections.isPlain(entry) && depth <= DEEPEST) {
            addEntry(entry, depth);
        } else if (value instanceof Map || value instanceof Map.Entry) {
            addUnknownMap(value, depth);
        } else {
            int outer = openObjects;
            openObjects += value instanceof Record ? 0 : 1;
            nested |= openObjects > 1;
            addFields(value, depth);
            openObjects = outer;
        }
    }

    private void addAll(List<@Nullable Object> elements, boolean ofMap, int depth) {
        text.append(ofMap ? '{' : '[').append(depth > DEEPEST && !elements.isEmpty() ? "..." : "");
        for (int i = 0; i < elements.size() && depth <= DEEPEST && !isFull(); i++) {
            text.append(i == 0 ? "" : ", ");
            if (ofMap && elements.get(i) instanceof Map.Entry<?, ?> entry) {
                addEntry(entry, depth);
            } else {
                add(elements.get(i), depth);
            }
        }
        text.append(ofMap ? '}' : ']');
    }

    private void addEntry(Map.Entry<?, ?> entry, int depth) {
        Object key = entry.getKey();
        boolean sawBefore = sawSecretKey;
        add(key, depth);
        sawSecretKey = sawBefore;
        text.append('=');
        add(Secrets.isNamedBy(key) ? Secrets.MASK : entry.getValue(), depth);
    }

    /** Its fields do not tell which value belongs to which key, so one secret key hides them all. */
    private void addUnknownMap(Object map, int depth) throws Throwable {
        int start = text.length();
        openMaps++;
        try {
            addFields(map, depth);
        } finally {
            openMaps--;
        }
        if (sawSecretKey) {
            text.setLength(start);
            text.append(nameOf(map.getClass())).append('{').append(Secrets.MASK).append('}');
            sawSecretKey = openMaps > 0;
        }
    }

    private void addFields(Object value, int depth) throws Throwable {
        boolean opaque = depth > DEEPEST
                || openObjects > mostObjects
                || value instanceof ClassLoader
                || value instanceof Reference;
        text.append(nameOf(value.getClass())).append(value instanceof Record ? '[' : '{');
        String separator = "";
        for (Class<?> type = value.getClass(); type != Object.class && !isFull(); type = type.getSuperclass()) {
            List<ObjectFields.Getter> fields = opaque ? null : ObjectFields.of(type);
            if (fields == null) {
                text.append(separator).append("...");
                break;
            }
            for (ObjectFields.Getter field : fields) {
                // What a lambda captures has no name that could say that it is secret.
                if (!field.synthetic() && !type.isHidden() && !isFull()) {
                    text.append(separator).append(field.name()).append('=');
                    add(field.secret() ? Secrets.MASK : field.read(value), depth);
                    separator = ", ";
                }
            }
        }
        text.append(value instanceof Record ? ']' : '}');
    }

    private static List<@Nullable Object> first(Object array, int most) {
        List<@Nullable Object> elements = new ArrayList<>();
        for (int i = 0; i < Math.min(Array.getLength(array), most); i++) {
            elements.add(Array.get(array, i));
        }
        return elements;
    }

    /** {@code getSimpleName} would load the enclosing class. */
    private static String nameOf(Class<?> type) {
        String name = type.getName();
        String own = name.substring(name.lastIndexOf('.') + 1);
        int start = own.lastIndexOf('$') + 1;
        int lambda = own.indexOf("$$Lambda");
        while (start < own.length() && Character.isDigit(own.charAt(start))) {
            start++;
        }
        return lambda >= 0 ? own.substring(0, lambda) + "$$Lambda" : start < own.length() ? own.substring(start) : own;
    }
}
