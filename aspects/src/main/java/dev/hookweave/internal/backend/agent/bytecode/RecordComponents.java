package dev.hookweave.internal.backend.agent.bytecode;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Makes the {@code Record} attribute (JVMS 4.7.30) safe for a redefinition, in spite of two bugs of HotSpot. Reflection
 * loses nothing by this, as a class keeps the components that it was loaded with.
 *
 * <ul>
 *   <li>HotSpot misreads the type annotations of a component if any constant has moved, and corrupts the class
 *       (JDK-8376185). Constants move when other methods get the guards, or when a later agent appends its own. So
 *       those annotations are left out.
 *   <li>The bytes that HotSpot gives for a class count attributes that it has dropped, such as annotations that
 *       reflection cannot see (JDK-8315575). Neither ASM nor HotSpot can read those bytes, so the counts are mended.
 * </ul>
 */
public final class RecordComponents {
    private RecordComponents() {}

    /** Returns the same array if nothing needs to change. */
    public static byte[] mend(byte[] bytes) {
        ClassScan scan = new ClassScan(bytes);
        int start = scan.attributeAt("Record");
        if (start < 0) {
            return bytes;
        }
        int end = scan.afterAttribute(start);
        int at = start + 8;
        boolean changed = false;
        ByteBuffer out = ByteBuffer.allocate(bytes.length).put(bytes, 0, at);
        for (int components = scan.u2(start + 6); components > 0; components--) {
            int counted = scan.u2(at + 4);
            int countAt = out.put(bytes, at, 6).position() - 2;
            int kept = 0;
            at += 6;
            for (int left = counted; left > 0 && at < end && isAttribute(scan, at); left--) {
                int next = scan.afterAttribute(at);
                if (!scan.text(scan.u2(at)).endsWith("TypeAnnotations")) {
                    out.put(bytes, at, next - at);
                    kept++;
                }
                at = next;
            }
            out.putShort(countAt, (short) kept);
            changed |= kept != counted;
        }
        if (!changed || at != end) {
            return bytes;
        }
        out.putInt(start + 2, out.position() - start - 6).put(bytes, end, bytes.length - end);
        return Arrays.copyOf(out.array(), out.position());
    }

    /** Where a component has its descriptor, which is never zero, an attribute has the upper half of its length. */
    private static boolean isAttribute(ClassScan scan, int at) {
        return scan.u2(at + 2) == 0;
    }
}
