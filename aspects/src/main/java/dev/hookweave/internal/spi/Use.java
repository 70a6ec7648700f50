package dev.hookweave.internal.spi;

/**
 * One instruction of a calling method, as its class file gives it: a call, a {@code new}, a field read or a field write.
 *
 * @param owner the internal name of the class that the instruction names, which may only inherit the member
 * @param descriptor the method's or the field's
 * @param caller the key of the method that holds the instruction
 * @param line zero if the class file has no lines
 * @param wrappable whether its guard can leave the instruction out, as an interceptor needs
 */
public record Use(
        Kind kind,
        boolean isStatic,
        String owner,
        String name,
        String descriptor,
        String caller,
        int line,
        Form form,
        boolean wrappable) {
    /** What the instruction does. */
    public enum Kind {
        CALL,
        /** A call that goes past virtual dispatch, as {@code super.m()} does. */
        SPECIAL_CALL,
        CREATION,
        READ,
        WRITE;

        public boolean isOfField() {
            return this == READ || this == WRITE;
        }
    }

    /** What sets an instruction apart, as far as a pointcut cares. */
    public enum Form {
        PLAIN,
        /** It comes before a constructor's call of {@code super} or {@code this}. */
        BEFORE_SUPER,
        /** It links a method reference. */
        REFERENCE,
        /** It writes a small number that the instruction before it has pushed. */
        SMALL_CONSTANT
    }

    /** Whether a key stands for a use or a {@link UsePattern}. No name in a class file has a dot, so no member's key has. */
    public static boolean isKey(String key) {
        return key.indexOf('.') >= 0;
    }

    public static Use ofKey(String key) {
        String[] parts = key.split("\\.", -1);
        return new Use(
                Kind.valueOf(parts[0]),
                Boolean.parseBoolean(parts[1]),
                parts[2],
                parts[3],
                parts[4],
                parts[5],
                Integer.parseInt(parts[6]),
                Form.valueOf(parts[7]),
                Boolean.parseBoolean(parts[8]));
    }

    /** The name under which woven code asks for its handler. */
    public String key() {
        return kind + "." + isStatic + "." + owner + "." + name + "." + descriptor + "." + caller + "." + line + "."
                + form + "." + wrappable;
    }

    public Use wrappable(boolean can) {
        return new Use(kind, isStatic, owner, name, descriptor, caller, line, form, can);
    }

    public String callerName() {
        return caller.substring(0, caller.indexOf('('));
    }
}
