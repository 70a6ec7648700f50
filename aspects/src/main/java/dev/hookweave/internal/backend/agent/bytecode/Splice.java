package dev.hookweave.internal.backend.agent.bytecode;

import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.spi.Names;
import java.nio.charset.StandardCharsets;

/**
 * Adds to a class of the user's own the two members that the JVM lets nobody add later.
 *
 * <pre>
 * private transient Object $hookweave$hooks;                        // in the topmost such class
 * private void $hookweave$new(Object[] arguments, String which) {}  // filled when a constructor is hooked
 * </pre>
 *
 * <p>{@link ReflectionFilter} hides both. Neither counts for the default {@code serialVersionUID}. The field
 * must not be final: the JIT takes the final fields of a constant record for constants, and would miss a later hook.
 */
public final class Splice {
    private static final int PRIVATE_SYNTHETIC = 0x1002;
    private static final int TRANSIENT = 0x0080;
    private static final int RETURN_OPCODE = 0xB1;
    private static final String[] CONSTANTS = {
        Names.HOOKS_FIELD, "Ljava/lang/Object;", Names.CONSTRUCTOR_BODY, Names.CONSTRUCTOR_BODY_TYPE, "Code"
    };
    private static final byte[] POOL = pool();
    private static final int FIELD_LENGTH = 8;
    private static final int METHOD_LENGTH = 27;

    private final byte[] out;
    private int at;

    private Splice(int length) {
        this.out = new byte[length];
    }

    /** A JDK on which reflection would show the members gets none. */
    public static boolean fits(ClassScan scan) {
        return Internals.hidesMembers() && scan.constantCount() + CONSTANTS.length <= 0xFFFF;
    }

    /** Leaves out what the bytes have already, as they do when another agent took them from this one's output. */
    public static byte[] apply(ClassScan scan, boolean withField) {
        byte[] in = scan.bytes;
        int fields = scan.fieldsAt();
        int methods = scan.methodsAt();
        boolean field = withField && !scan.declares(fields, Names.HOOKS_FIELD);
        boolean method = !scan.declares(methods, Names.CONSTRUCTOR_BODY);
        if (!field && !method) {
            return in;
        }
        int first = scan.constantCount();
        Splice splice = new Splice(in.length + POOL.length + (field ? FIELD_LENGTH : 0) + (method ? METHOD_LENGTH : 0));
        splice.copy(in, 0, 8).shorts(first + CONSTANTS.length).copy(in, 10, scan.header);
        splice.copy(POOL, 0, POOL.length).copy(in, scan.header, fields);
        splice.shorts(scan.u2(fields) + (field ? 1 : 0)).copy(in, fields + 2, methods);
        if (field) {
            splice.shorts(PRIVATE_SYNTHETIC | TRANSIENT, first, first + 1, 0);
        }
        splice.shorts(scan.u2(methods) + (method ? 1 : 0));
        if (method) {
            // One attribute, Code, of 13 bytes: no stack, three locals, one instruction, no handlers, no attributes.
            splice.shorts(PRIVATE_SYNTHETIC, first + 2, first + 3, 1, first + 4, 0, 13, 0, 3, 0, 1);
            splice.out[splice.at++] = (byte) RETURN_OPCODE;
            splice.shorts(0, 0);
        }
        return splice.copy(in, methods + 2, in.length).out;
    }

    private Splice copy(byte[] in, int from, int to) {
        System.arraycopy(in, from, out, at, to - from);
        at += to - from;
        return this;
    }

    private Splice shorts(int... values) {
        for (int value : values) {
            out[at++] = (byte) (value >> 8);
            out[at++] = (byte) value;
        }
        return this;
    }

    private static byte[] pool() {
        StringBuilder pool = new StringBuilder();
        for (String constant : CONSTANTS) {
            pool.append("\1\0").append((char) constant.length()).append(constant);
        }
        return pool.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
