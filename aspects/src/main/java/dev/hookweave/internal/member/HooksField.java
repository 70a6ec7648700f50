package dev.hookweave.internal.member;

import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.spi.Names;

/** Where the instances of a class keep their hooks. It is read from the loaded class, whatever the options say. */
public final class HooksField {
    /** The offset for a class whose instances have no such field. */
    public static final long NONE = -1;

    private HooksField() {}

    /** Of several such fields in a hierarchy the topmost counts, so a superclass's offset holds for all its instances. */
    public static long offsetIn(Class<?> type) {
        long offset = NONE;
        for (Class<?> in = type; in != null && in.getClassLoader() != null; in = in.getSuperclass()) {
            long own = Internals.isProvided() ? Internals.get().offsetOf(in, Names.HOOKS_FIELD) : NONE;
            offset = own != NONE ? own : offset;
        }
        return offset;
    }
}
