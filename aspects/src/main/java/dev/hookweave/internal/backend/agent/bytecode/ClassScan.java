package dev.hookweave.internal.backend.agent.bytecode;

import dev.hookweave.internal.spi.MemberReference;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds its way through a class file without ASM, whose loading would slow the start of a program that has no hooks.
 * A malformed file throws a {@link RuntimeException}.
 */
public final class ClassScan {
    public record DeclaredMethod(int access, String name, String descriptor) {}

    /** The length of each kind of constant by its tag, and zero for text, which gives its own. */
    private static final byte[] CONSTANT_LENGTHS = {-1, 0, -1, 5, 5, 9, 9, 3, 3, 5, 5, 5, 5, -1, -1, 4, 3, 5, 5, 3, 3};

    private static final int TEXT_TAG = 1;
    private static final int CLASS_TAG = 7;
    private static final int STRING_TAG = 8;
    private static final int FIELD_TAG = 9;
    private static final int INTERFACE_METHOD_TAG = 11;
    private static final int HANDLE_TAG = 15;
    private static final int INVOKEDYNAMIC_TAG = 18;

    final byte[] bytes;

    /** Where the constant pool ends. */
    public final int header;

    private final int[] constants;
    private final boolean anyTextWithDollar;

    public ClassScan(byte[] bytes) {
        this.bytes = bytes;
        int[] starts = new int[u2(8)];
        boolean dollar = false;
        int at = 10;
        for (int index = 1; index < starts.length; index++) {
            starts[index] = at;
            int length = CONSTANT_LENGTHS[bytes[at]];
            if (length == 0) {
                dollar |= bytes[at + 3] == '$';
                length = 3 + ((bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF));
            } else if (length == 9) {
                index++;
            } else if (length < 0) {
                throw new IllegalArgumentException("unknown constant");
            }
            at += length;
        }
        this.constants = starts;
        this.anyTextWithDollar = dollar;
        this.header = at;
    }

    public boolean hasInvokedynamic() {
        for (int start : constants) {
            if (start > 0 && bytes[start] == INVOKEDYNAMIC_TAG) {
                return true;
            }
        }
        return false;
    }

    /** Whether a constant names a class whose internal name begins with this text, which is in ASCII. */
    public boolean namesClassIn(String prefix) {
        for (int start : constants) {
            if (start > 0 && bytes[start] == CLASS_TAG && beginsWith(constants[u2(start + 1)], prefix)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a constant is exactly this text, which is in ASCII. */
    public boolean holdsText(String ascii) {
        int length = ascii.length();
        for (int start : constants) {
            if (start > 0 && bytes[start] == TEXT_TAG && u2(start + 1) == length && beginsWith(start, ascii)) {
                return true;
            }
        }
        return false;
    }

    private boolean beginsWith(int text, String ascii) {
        int same = 0;
        while (same < ascii.length() && bytes[text + 3 + same] == ascii.charAt(same)) {
            same++;
        }
        return same == ascii.length();
    }

    /** The fields and methods that the code can use. */
    public List<MemberReference> references() {
        List<MemberReference> references = new ArrayList<>();
        for (int start : constants) {
            if (start > 0 && bytes[start] >= FIELD_TAG && bytes[start] <= INTERFACE_METHOD_TAG) {
                references.add(new MemberReference(className(start + 1), memberName(start), bytes[start] == FIELD_TAG));
            }
        }
        return references;
    }

    /** The string constants, and the names in method references. */
    public Set<String> namesInConstants() {
        Set<String> names = new HashSet<>();
        for (int start : constants) {
            if (start > 0 && bytes[start] == STRING_TAG) {
                names.add(text(u2(start + 1)));
            } else if (start > 0 && bytes[start] == HANDLE_TAG) {
                names.add(memberName(constants[u2(start + 2)]));
            }
        }
        return names;
    }

    /** Every text among the constants, those of annotations too. */
    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int index = 1; index < constants.length; index++) {
            if (constants[index] > 0 && CONSTANT_LENGTHS[bytes[constants[index]]] == 0) {
                texts.add(text(index));
            }
        }
        return texts;
    }

    private String memberName(int reference) {
        return text(u2(constants[u2(reference + 3)] + 1));
    }

    int constantCount() {
        return constants.length;
    }

    public boolean isInterface() {
        return Modifier.isInterface(u2(header));
    }

    public String name() {
        return className(header + 2);
    }

    /** Empty for {@code Object}. */
    public String superName() {
        return u2(header + 4) == 0 ? "" : className(header + 4);
    }

    /** The superclass, if there is one, and then the interfaces. */
    public List<String> parents() {
        List<String> parents = new ArrayList<>();
        if (u2(header + 4) != 0) {
            parents.add(superName());
        }
        for (int at = header + 8; at < fieldsAt(); at += 2) {
            parents.add(className(at));
        }
        return parents;
    }

    /** Where the count of fields stands. */
    int fieldsAt() {
        return header + 8 + 2 * u2(header + 6);
    }

    /** Where the count of methods stands. */
    int methodsAt() {
        return afterMembers(fieldsAt());
    }

    /** Where the class's attribute of this name begins, or -1. */
    int attributeAt(String name) {
        int countAt = afterMembers(methodsAt());
        for (int left = u2(countAt), at = countAt + 2; left > 0; left--, at = afterAttribute(at)) {
            if (text(u2(at)).equals(name)) {
                return at;
            }
        }
        return -1;
    }

    int afterAttribute(int start) {
        return start + 6 + (u2(start + 2) << 16 | u2(start + 4));
    }

    public List<DeclaredMethod> methods() {
        List<DeclaredMethod> methods = new ArrayList<>();
        int at = methodsAt() + 2;
        for (int left = u2(at - 2); left > 0; left--) {
            methods.add(new DeclaredMethod(u2(at), text(u2(at + 2)), text(u2(at + 4))));
            at = afterMember(at);
        }
        return methods;
    }

    /** Whether the fields or methods whose count stands here have one of this name, which starts with a dollar. */
    boolean declares(int countAt, String name) {
        int at = countAt + 2;
        for (int left = anyTextWithDollar ? u2(countAt) : 0; left > 0; left--) {
            int index = u2(at + 2);
            if (bytes[constants[index] + 3] == '$' && text(index).equals(name)) {
                return true;
            }
            at = afterMember(at);
        }
        return false;
    }

    int u2(int at) {
        return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
    }

    private int afterMembers(int countAt) {
        int at = countAt + 2;
        for (int left = u2(countAt); left > 0; left--) {
            at = afterMember(at);
        }
        return at;
    }

    private int afterMember(int start) {
        int at = start + 8;
        for (int attributes = u2(start + 6); attributes > 0; attributes--) {
            at = afterAttribute(at);
        }
        return at;
    }

    private String className(int at) {
        return text(u2(constants[u2(at)] + 1));
    }

    String text(int index) {
        int at = constants[index] + 1;
        int length = u2(at);
        try {
            for (int i = 0; i < length; i++) {
                if (bytes[at + 2 + i] < 0) {
                    return new DataInputStream(new ByteArrayInputStream(bytes, at, length + 2)).readUTF();
                }
            }
            return new String(bytes, at + 2, length, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
