package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.HooksField;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.registry.store.RegistryLock;
import dev.hookweave.internal.registry.store.StandingHook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The sites of one class, which that class holds. A new hook is listed before it looks at the loaded classes, and a
 * class is loaded before it looks at the hooks, so when the two race at least one finds the other.
 */
public final class Sites {
    private static final ClassValue<Sites> ALL = new ClassValue<>() {
        @Override
        protected Sites computeValue(Class<?> type) {
            return new Sites(Declarations.of(type));
        }
    };

    final Declarations declarations;
    final long field;

    /** By the index of the member. Written under the registry's lock. */
    final @Nullable Site[] sites;

    /** Those of the uses in the class's code, by their keys. Guarded by the registry's lock. */
    final Map<String, Site> uses = new HashMap<>(0);

    // Guarded by the registry's lock.
    boolean inUse;
    boolean keepsGuards;
    int idleSweeps;

    /** Whether a retransformation was cut short, and may have cost the class its guards. */
    boolean mayHaveLostGuards;

    private volatile boolean linked;

    private Sites(Declarations declarations) {
        this.declarations = declarations;
        this.field = HooksField.offsetIn(declarations.type);
        this.sites = new Site[declarations.members.size()];
    }

    public static Site of(Declared member) {
        Sites all = ALL.get(member.owner);
        synchronized (RegistryLock.LOCK) {
            Site site = all.sites[member.index];
            if (site == null) {
                site = new Site(all, member, all.field);
                all.sites[member.index] = site;
            }
            return site;
        }
    }

    /** The site of a member whose woven code is about to run for the first time, with the standing hooks attached. */
    public static Site running(Declared member) {
        if (!member.isInJdk()) {
            WaitingHooks.bindTo(member.owner);
        }
        Site site = of(member);
        site.sites.link();
        Sweeper.watchIfHooked(site.sites);
        return site;
    }

    /** Brings class-wide hooks to members, all the hooks of one member in one step. */
    public static void attach(List<StandingHook> hooks, List<Declared> members) {
        for (Declared member : members) {
            if (member.isGuardedAtItsUses()) {
                continue;
            }
            Site site = of(member);
            synchronized (RegistryLock.LOCK) {
                for (StandingHook hook : hooks) {
                    ClassHooks.attach(hook, site.attached);
                }
            }
        }
    }

    static Sites of(Class<?> type) {
        return ALL.get(type);
    }

    /** Attaches the hooks that stood before the class was loaded, if that has not been done. */
    void link() {
        if (!linked) {
            attachStanding();
            linked = true;
        }
    }

    /** Returns the members that have got a hook, or had it already. */
    List<Declared> attachStanding() {
        List<StandingHook> standing = standingAround(declarations.type);
        List<Declared> reached = new ArrayList<>();
        for (Declared member : standing.isEmpty() ? List.<Declared>of() : declarations.members) {
            List<StandingHook> hooks = new ArrayList<>();
            for (StandingHook hook : standing) {
                if (hook.step != Step.SEAL && member.kind != Kind.ABSTRACT && hook.members.mayFire(member)) {
                    hooks.add(hook);
                }
            }
            if (!hooks.isEmpty() && member.takesHooks()) {
                attach(hooks, List.of(member));
                reached.add(member);
            }
        }
        return reached;
    }

    static List<StandingHook> standingAround(Class<?> type) {
        Set<Class<?>> supertypes = Declarations.supertypes(type);
        synchronized (RegistryLock.LOCK) {
            return ClassHooks.around(supertypes);
        }
    }
}
