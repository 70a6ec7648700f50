package dev.hookweave.internal.weave;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * Woven classes, kept between runs. An entry is its key, the superclass, the slot flag, the members and the class, each
 * after its length, and then a checksum of it all. Whatever does not check out is a miss.
 */
final class WeaveCache {
    private final @Nullable String option;
    private final AgentJar jar;
    private volatile boolean opened;
    private @Nullable CacheDirectory directory;
    private String build = "";

    /** The option is a directory, {@code "off"}, or null for the default. Nothing is touched until a class needs it. */
    WeaveCache(@Nullable String option, AgentJar jar) {
        this.option = option;
        this.jar = jar;
    }

    /** All that the woven form depends on, except the slot flag, which the reader checks against the superclass. */
    String key(String name, byte[] bytes, Plan plan) {
        if (!opened) {
            open();
        }
        return build + " " + name + " " + bytes.length + " " + digest(bytes) + " " + plan.fingerprint();
    }

    @Nullable
    Woven read(String key) {
        byte[] keyBytes = key.getBytes(UTF_8);
        byte[] entry = directory == null ? null : directory.read(digest(keyBytes));
        int end = entry == null ? 0 : entry.length - Integer.BYTES;
        if (entry == null || end <= 0) {
            return null;
        }
        ByteBuffer in = ByteBuffer.wrap(entry);
        if (in.getInt(end) != sum(new CRC32(), entry, end) || !Arrays.equals(next(in), keyBytes)) {
            return null;
        }
        return new Woven(new String(next(in), UTF_8), next(in).length > 0, next(in), next(in));
    }

    void write(String key, Woven woven) {
        if (directory == null) {
            return;
        }
        byte[] keyBytes = key.getBytes(UTF_8);
        byte[][] parts = {
            keyBytes, woven.superName.getBytes(UTF_8), new byte[woven.slot ? 1 : 0], woven.members, woven.bytes
        };
        int size = 0;
        for (byte[] part : parts) {
            size += Integer.BYTES + part.length;
        }
        byte[] entry = new byte[size + Integer.BYTES];
        ByteBuffer out = ByteBuffer.wrap(entry);
        for (byte[] part : parts) {
            out.putInt(part.length).put(part);
        }
        out.putInt(sum(new CRC32(), entry, size));
        directory.write(digest(keyBytes), entry);
    }

    private synchronized void open() {
        if (!opened && !"off".equals(option)) {
            try {
                build = jar.fingerprint() + " " + System.getProperty("java.runtime.version");
                directory = CacheDirectory.open(option);
            } catch (IOException e) {
                directory = null;
            }
        }
        opened = true;
    }

    private static byte[] next(ByteBuffer in) {
        byte[] part = new byte[Math.max(0, Math.min(in.remaining() < Integer.BYTES ? 0 : in.getInt(), in.remaining()))];
        in.get(part);
        return part;
    }

    /**
     * Sixty-four bits from two unrelated polynomials, both of which the JVM computes natively. A cryptographic hash
     * would add the start-up of the security providers and guard nothing: who chooses the bytes chooses the code.
     */
    private static String digest(byte[] bytes) {
        long high = sum(new CRC32(), bytes, bytes.length);
        return Long.toHexString(high << 32 | Integer.toUnsignedLong(sum(new CRC32C(), bytes, bytes.length)));
    }

    private static int sum(Checksum checksum, byte[] bytes, int length) {
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }
}
