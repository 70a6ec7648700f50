package dev.hookweave.internal.weave;

import org.jspecify.annotations.Nullable;

/** The product of weaving one class, as the cache keeps it. */
final class Woven {
    /** Empty for an interface, which can hold no field. */
    final String superName;

    final boolean slot;
    final byte[] members;

    /** Empty if the class needs no change. */
    final byte[] bytes;

    Woven(String superName, boolean slot, byte[] members, byte[] bytes) {
        this.superName = superName;
        this.slot = slot;
        this.members = members;
        this.bytes = bytes;
    }

    byte @Nullable [] bytesIfChanged() {
        return bytes.length == 0 ? null : bytes;
    }
}
