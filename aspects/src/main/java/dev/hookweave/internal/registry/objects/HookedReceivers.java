package dev.hookweave.internal.registry.objects;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The classes of the objects that have hooks at a site that cannot read them from a field. It spares a call the search
 * for its receiver's table. Reading takes no lock; writing needs the registry's.
 */
public final class HookedReceivers {
    private static final int MOST_NEAR = 8;

    private volatile ObjectTable[] near = {};

    /** The first of those, which is mostly the only one. */
    private volatile @Nullable ObjectTable usual;

    /** Whether there are further classes: too many, or some that the site must not keep loaded. */
    private volatile boolean anyFar;

    /** It calls no method that can be hooked, so false may also mean that it cannot tell. */
    public boolean plainlyLacks(Object self) {
        ObjectTable table = nearTable(self.getClass());
        return table != null ? table.hooksOf(self) == null : !anyFar;
    }

    @Nullable
    public ObjectHooks hooksOf(Object self) {
        ObjectTable table = nearTable(self.getClass());
        return table != null ? table.hooksOf(self) : anyFar ? ObjectHooks.of(self) : null;
    }

    public void add(ObjectTable table, Declared member) {
        if (nearTable(table.type) != null) {
            return;
        }
        if (near.length < MOST_NEAR && Declarations.outlives(table.type, member.owner)) {
            ObjectTable[] more = Arrays.copyOf(near, near.length + 1);
            more[near.length] = table;
            near = more;
            usual = more[0];
        } else {
            anyFar = true;
        }
    }

    public void clear() {
        near = new ObjectTable[0];
        usual = null;
        anyFar = false;
    }

    private @Nullable ObjectTable nearTable(Class<?> type) {
        ObjectTable first = usual;
        if (first != null && first.type == type) {
            return first;
        }
        for (ObjectTable table : near) {
            if (table.type == type) {
                return table;
            }
        }
        return null;
    }
}
