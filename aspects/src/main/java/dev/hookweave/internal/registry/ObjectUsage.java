package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declared;
import java.util.ArrayList;
import java.util.List;

/**
 * The sites that the hooks on one set of members need armed, shared by all the hooked instances of one class. Guarded
 * by the registry's lock.
 */
final class ObjectUsage {
    private final List<AttachedHooks> sites = new ArrayList<>(1);

    /** Never too few. The hooks of collected objects count until their table counts afresh. */
    int hooks;

    ObjectUsage(List<Declared> members) {
        for (Declared member : members) {
            sites.add(Sites.of(member).attached);
        }
    }

    void arm(Step step, ObjectTable table) {
        if (step != Step.SEAL) {
            for (AttachedHooks site : sites) {
                site.addObjects(this, step, table);
            }
        }
    }
}
