package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.HooksField;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an object's slot holds: its hooks at one moment. A change puts a new one there, in one write. */
public final class ObjectHooks {
    private static final int TABLE_SIZE = 16;

    public final HookedObject home;
    public final Registration[] bindings;

    // Chains made so far. Threads race on these without harm: a chain is immutable, and a lost one is made again.
    private @Nullable Chain first;
    private @Nullable Chain @Nullable [] others;

    public ObjectHooks(HookedObject home, Registration[] bindings) {
        this.home = home;
        this.bindings = bindings;
    }

    /** Null if the object has no hooks. A clone's slot may hold its original's, which do not count. */
    public static @Nullable ObjectHooks of(@Nullable Object object) {
        return object != null
                        && HooksField.of(object.getClass()).read(object) instanceof ObjectHooks hooks
                        && hooks.home.refersTo(object)
                ? hooks
                : null;
    }

    /** Empties a slot that was copied from another object. */
    public static void disown(Object copy) {
        HooksField slot = HooksField.of(copy.getClass());
        if (slot.read(copy) != null) {
            synchronized (Registry.LOCK) {
                if (of(copy) == null) {
                    slot.write(copy, null);
                }
            }
        }
    }

    /** This object's hooks on a site, merged with the class-wide ones. */
    public Chain chain(Site site, Chain classWide) {
        Chain chain = first;
        return chain != null && chain.site == site && chain.classWide == classWide ? chain : lookUp(site, classWide);
    }

    /** Lets go of class-wide hooks that have been closed. */
    public void forgetChains() {
        first = null;
        others = null;
    }

    public Chain merge(Declared member, @Nullable Site site, Chain classWide) {
        List<Registration> hooks = new ArrayList<>(classWide.inRunningOrder());
        for (Registration binding : bindings) {
            if (binding.selector.members.contains(member)) {
                hooks.add(binding);
            }
        }
        return new Chain(member, hooks, site, classWide);
    }

    private Chain lookUp(Site site, Chain classWide) {
        Chain head = first;
        if (head == null || head.site == site) {
            head = build(site, classWide);
            first = head;
            return head;
        }
        @Nullable Chain[] table = others;
        table = table == null ? new Chain[TABLE_SIZE] : table;
        for (int probes = 0; probes < table.length / 2; probes++) {
            int index = (site.number + probes) & (table.length - 1);
            Chain chain = table[index];
            if (chain == null || (chain.site == site && chain.classWide != classWide)) {
                chain = build(site, classWide);
                table[index] = chain;
                others = table;
            }
            if (chain.site == site) {
                return chain;
            }
        }
        others = new Chain[table.length * 4];
        return build(site, classWide);
    }

    private Chain build(Site site, Chain classWide) {
        if (classWide != Chain.EMPTY) {
            site.routes().noteMerged();
        }
        return merge(site.member, site, classWide);
    }
}
