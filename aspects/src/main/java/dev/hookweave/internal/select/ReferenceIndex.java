package dev.hookweave.internal.select;

import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.spi.MemberReference;
import dev.hookweave.internal.spi.Weaving;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Predicate;

/** Remembers a hash of each name that a loaded class refers to, so that only the first search reads every class. */
final class ReferenceIndex {
    private static final Map<Class<?>, Hashes> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    /** They are sorted, and hold until the class is next redefined. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Hashes(int[] sorted, int redefinitions) {
        boolean holdAny(int[] hashes) {
            for (int hash : hashes) {
                if (Arrays.binarySearch(sorted, hash) >= 0) {
                    return true;
                }
            }
            return false;
        }
    }

    private ReferenceIndex() {}

    /** Nearly every class refers to constructors, so those go by their class. */
    static int hash(String owner, String name) {
        return (name.equals("<init>") ? owner : name).hashCode();
    }

    /**
     * False if the class refers to no member with one of these hashes, or is not to be searched. That test takes longer
     * than a look at what is remembered, so it comes last where it can.
     */
    static boolean mayName(Class<?> type, int[] hashes, Predicate<Class<?>> searched) {
        int redefinitions = Internals.get().redefinitions(type);
        Hashes known = KNOWN.get(type);
        if (known != null && known.redefinitions == redefinitions) {
            return known.holdAny(hashes) && searched.test(type);
        } else if (!searched.test(type)) {
            return false;
        }
        known = new Hashes(read(type), redefinitions);
        KNOWN.put(type, known);
        return known.holdAny(hashes);
    }

    private static int[] read(Class<?> type) {
        List<MemberReference> references = Weaving.get().references(type);
        int[] hashes = new int[references.size()];
        for (int i = 0; i < hashes.length; i++) {
            hashes[i] = hash(references.get(i).owner(), references.get(i).name());
        }
        Arrays.sort(hashes);
        return hashes;
    }
}
