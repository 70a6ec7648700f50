package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.registry.objects.HookCount;
import dev.hookweave.internal.registry.objects.ObjectTable;
import dev.hookweave.internal.select.MemberSet;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sites that the hooks on one set of members need armed, shared by all the hooked instances of one class. Guarded
 * by the registry's lock.
 */
public final class ObjectUsage extends HookCount {
    private final List<AttachedHooks> sites = new ArrayList<>(1);
    private final ObjectTable table;

    /** Set if some of the members are hooked at their uses. It is the weak key of this in its table. */
    private final @Nullable WeakReference<MemberSet> withUses;

    private boolean wraps;

    private ObjectUsage(MemberSet members, List<Declared> guarded, ObjectTable table) {
        this.table = table;
        this.withUses = members.hasUses() ? new WeakReference<>(members) : null;
        for (Declared member : guarded) {
            if (!member.isGuardedAtItsUses()) {
                sites.add(Sites.of(member).attached);
            }
        }
    }

    /** Comes before a hook on these members is added to the object. */
    public static HookCount prepare(MemberSet members, Object object) {
        ObjectTable table = ObjectTable.of(object.getClass());
        HookCount known = table.counts.get(members);
        if (known == null) {
            known = new ObjectUsage(members, Guards.neededFor(members, object), table);
            table.counts.put(members, known);
        }
        Sweeper.start();
        return known;
    }

    @Override
    protected HookCount forOthers(MemberSet members, Object object) {
        return prepare(members, object);
    }

    @Override
    protected void arm(Step step) {
        if (step == Step.SEAL) {
            return;
        }
        boolean firstToWrap = step.wraps() && !wraps;
        wraps |= firstToWrap;
        for (AttachedHooks site : sites) {
            site.addObjects(this, step.wraps(), table);
        }
        // Uses may be many, and stay armed while any of these hooks stands.
        if (withUses != null && (hooks <= 1 || firstToWrap)) {
            UseSites.arm(this);
        }
    }

    void armUse(Site use) {
        MemberSet members = withUses == null ? null : withUses.get();
        if (members != null && members.mayFire(use.member)) {
            use.attached.addObjects(this, wraps, table);
        }
    }

    /** The members, if they have uses and a hook stands on them. */
    @Nullable
    MemberSet hookedMembers() {
        return withUses == null || hooks == 0 ? null : withUses.get();
    }
}
