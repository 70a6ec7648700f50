package dev.hookweave.internal.tools.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Currency;
import java.util.Date;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values that show as text. Only those methods of the JDK make it that take no lock and cannot be overridden. */
final class PlainValues {
    /** Their {@code toString} is safe in exactly these classes. */
    private static final Set<Class<?>> PRINTABLE = Set.of(
            String.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            AtomicBoolean.class,
            AtomicInteger.class,
            AtomicLong.class,
            UUID.class,
            File.class,
            Pattern.class,
            Locale.class,
            Currency.class,
            Class.class);

    /** A number with more bits has more digits than a line shows, and takes long to convert. */
    private static final int MOST_BITS = 1024;

    private PlainValues() {}

    /** Null for any other value. */
    static @Nullable String text(Object value) throws Throwable {
        Class<?> type = value.getClass();
        if (PRINTABLE.contains(type) || isTime(value) || (value instanceof Path && type.getClassLoader() == null)) {
            return value.toString();
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (type == BigInteger.class || type == BigDecimal.class) {
            int bits = (value instanceof BigDecimal decimal ? decimal.unscaledValue() : (BigInteger) value).bitLength();
            return bits <= MOST_BITS ? value.toString() : "<a number of " + bits + " bits>";
        } else if (value instanceof StringBuilder || value instanceof StringBuffer) {
            return startOf(value);
        } else if (value instanceof Throwable) {
            return ObjectFields.read(value, Throwable.class, "detailMessage") instanceof String message
                    ? type.getName() + ": " + ValueText.cut(message, ValueText.LONGEST)
                    : type.getName();
        } else if (value instanceof Date && ObjectFields.read(value, Date.class, "fastTime") instanceof Long millis) {
            // A java.sql.Timestamp keeps the fraction of its second apart.
            boolean stamp = type.getName().equals("java.sql.Timestamp");
            int nanos = stamp && ObjectFields.read(value, type, "nanos") instanceof Integer fraction ? fraction : 0;
            return Instant.ofEpochMilli(millis).plusNanos(nanos).toString();
        } else if (value instanceof URI uri) {
            return address(uri.toString());
        } else if (value instanceof URL url) {
            String authority = url.getAuthority() == null ? "" : "//" + url.getAuthority();
            return address(url.getProtocol() + ":" + authority + ValueText.cut(url.getFile(), ValueText.LONGEST));
        } else if (value instanceof Thread thread) {
            return "Thread[" + ValueText.cut(thread.getName(), ValueText.LONGEST) + "]";
        }
        return value instanceof Charset charset ? charset.name() : null;
    }

    private static boolean isTime(Object value) {
        return (value instanceof TemporalAccessor || value instanceof TemporalAmount || value instanceof ZoneId)
                && value.getClass().getPackageName().equals("java.time");
    }

    /** Every method of a {@code StringBuffer} takes its lock. */
    private static @Nullable String startOf(Object builder) throws Throwable {
        Class<?> holder = StringBuilder.class.getSuperclass();
        if (ObjectFields.read(builder, holder, "value") instanceof byte[] bytes
                && ObjectFields.read(builder, holder, "coder") instanceof Byte wide
                && ObjectFields.read(builder, holder, "count") instanceof Integer count) {
            Charset utf16 = ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN ? UTF_16BE : UTF_16LE;
            int length = Math.min(bytes.length, Math.min(count, ValueText.LONGEST + 2) << wide);
            return new String(bytes, 0, length, wide == 0 ? ISO_8859_1 : utf16);
        }
        return null;
    }

    private static String address(String text) {
        // It is masked well beyond the cut, as only the @ behind a password tells that it is one.
        return ValueText.cut(text, 10 * ValueText.LONGEST)
                .replaceFirst("(//[^/:@]*):[^/@]*@", "$1:" + Secrets.MASK + "@");
    }
}
