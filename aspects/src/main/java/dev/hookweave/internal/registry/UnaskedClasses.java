package dev.hookweave.internal.registry;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.Weaving;
import java.util.HashSet;
import java.util.Set;

/**
 * Brings the standing hooks to classes whose weaving was cut short as they loaded. A transformer cannot make a load fail,
 * and the loading thread may have no stack left even for a warning. Only the sweeper's thread comes here.
 */
final class UnaskedClasses {
    /** The JVM lists a class only a moment after it has been noted, so each name is looked for in two sweeps. */
    private static Set<String> earlier = Set.of();

    private UnaskedClasses() {}

    static void catchUp() {
        Set<String> names = new HashSet<>(earlier);
        earlier = Interests.takeUnasked();
        names.addAll(earlier);
        for (Class<?> type : names.isEmpty() ? new Class<?>[0] : Weaving.get().loadedClasses()) {
            if (names.contains(type.getName()) && reach(type)) {
                Log.once("warning: " + type.getName() + " could not be woven as it loaded, as happens when the stack or"
                        + " heap is nearly full. Its calls until now may have fired no hook. Load it earlier.");
            }
        }
    }

    /** The class may implement a hooked interface with a method that it inherits. */
    private static boolean reach(Class<?> type) {
        boolean reached = false;
        for (Class<?> each : Declarations.supertypes(type)) {
            reached |= Guards.catchUp(each);
        }
        return reached;
    }
}
