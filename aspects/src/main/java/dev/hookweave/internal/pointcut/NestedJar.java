package dev.hookweave.internal.pointcut;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A jar that is one entry of Hookweave's own. The JVM indexes every entry of an agent's jar before the program starts,
 * and a thousand more would cost each start milliseconds.
 */
final class NestedJar {
    private static final int END_OF_DIRECTORY = 0x06054b50;

    private final byte[] bytes;

    /** Where each entry begins. */
    private final Map<String, Integer> offsets = new HashMap<>();

    /** Reads the central directory, whose layout the ZIP format fixes. */
    NestedJar(byte[] bytes) {
        this.bytes = bytes;
        ByteBuffer zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int end = bytes.length - 22;
        while (zip.getInt(end) != END_OF_DIRECTORY) {
            end--;
        }
        for (int at = zip.getInt(end + 16); at < end; ) {
            int nameLength = zip.getChar(at + 28);
            offsets.put(new String(bytes, at + 46, nameLength, StandardCharsets.ISO_8859_1), zip.getInt(at + 42));
            at += 46 + nameLength + zip.getChar(at + 30) + zip.getChar(at + 32);
        }
    }

    @Nullable
    InputStream open(String path) throws IOException {
        Integer offset = offsets.get(path);
        if (offset == null) {
            return null;
        }
        ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes, offset, bytes.length - offset));
        in.getNextEntry();
        return in;
    }
}
