package dev.hookweave.internal.spi;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The number by which a method finds its handler if it cannot use {@code invokedynamic}. That is so in class files
 * older than Java 7, and in the JDK, whose linking of an {@code invokedynamic} would call the woven method again.
 */
public final class SiteNumber {
    private static volatile @Nullable SiteNumber[] all = new SiteNumber[16];
    private static int next;

    public final int value;
    public final String className;
    public final String key;
    public final boolean inJdk;

    /** Null for the boot loader. */
    public final @Nullable WeakReference<ClassLoader> loader;

    /** Set by the call path at the first call. */
    public volatile @Nullable WeakReference<Object> callSite;

    private SiteNumber(int value, @Nullable ClassLoader loader, String className, String key, boolean inJdk) {
        this.value = value;
        this.loader = loader == null ? null : new WeakReference<>(loader);
        this.className = className;
        this.key = key;
        this.inJdk = inJdk;
    }

    /** Takes a free number, which may be that of a class that has been unloaded. */
    public static synchronized SiteNumber take(
            @Nullable ClassLoader loader, String className, String key, boolean inJdk) {
        @Nullable SiteNumber[] table = all;
        while (next < table.length && !isFree(table[next])) {
            next++;
        }
        if (next == table.length) {
            int free = 0;
            for (SiteNumber number : table) {
                free += isFree(number) ? 1 : 0;
            }
            next = 0;
            all = free > table.length / 4 ? table : Arrays.copyOf(table, table.length * 2);
            return take(loader, className, key, inJdk);
        }
        SiteNumber number = new SiteNumber(next, loader, className, key, inJdk);
        table[next] = number;
        all = table;
        return number;
    }

    @SuppressWarnings("NullAway") // Woven code has only numbers that were taken.
    public static SiteNumber of(int value) {
        return all[value];
    }

    private static boolean isFree(@Nullable SiteNumber number) {
        return number == null || (number.loader != null && number.loader.refersTo(null));
    }
}
