package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.link.Expectation;
import dev.hookweave.internal.link.Log;
import dev.hookweave.internal.link.Weaving;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.select.LoadedClasses;
import dev.hookweave.internal.select.Refusals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Brings class-wide hooks and sites together. A new hook is listed before it looks at the sites, and a new site is listed
 * before it looks at the hooks, so when the two race at least one finds the other.
 */
public final class Sites {
    /** The classes that have sites. Guarded by the registry's lock. */
    private static final Set<Declarations> CLASSES = Collections.newSetFromMap(new WeakHashMap<>());

    /** A filter can call the very method that it is being asked about. */
    private static final ThreadLocal<Set<Site>> LINKING = new ThreadLocal<>();

    private static int count;

    private Sites() {}

    public static Site of(Declared member) {
        Declarations declarations = Declarations.of(member.owner);
        synchronized (Registry.LOCK) {
            Site site = member.site;
            if (site == null) {
                site = new Site(member, count++);
                CLASSES.add(declarations);
                member.site = site;
            }
            return site;
        }
    }

    /** Attaches the standing hooks to a site whose method is about to run for the first time. */
    public static void link(Site site) {
        List<Registration> hooks = ClassHooks.all();
        if (hooks.isEmpty()) {
            site.linked = true;
            return;
        }
        Set<Site> outer = LINKING.get();
        Set<Site> linking = outer == null ? new HashSet<>() : outer;
        if (linking.add(site)) {
            try {
                LINKING.set(linking);
                for (Registration hook : hooks) {
                    if (reaches(hook, site)) {
                        site.demand.addClassHooks(List.of(hook));
                    }
                }
                site.linked = true;
            } finally {
                linking.remove(site);
            }
        }
    }

    /** Attaches the callbacks of one registration to the sites that exist. */
    public static void attach(List<Registration> hooks) {
        Registration first = hooks.get(0);
        List<Declarations> classes;
        synchronized (Registry.LOCK) {
            classes = new ArrayList<>(CLASSES);
        }
        for (Declarations declarations : classes) {
            for (Declared member :
                    first.selector.mayCoverIn(declarations.type) ? declarations.members : List.<Declared>of()) {
                Site site = member.site;
                if (site != null && site.member == member && reaches(first, site)) {
                    site.demand.addClassHooks(hooks);
                }
            }
        }
        if (first.step != Step.SEAL) {
            warnOfMissedImplementations(first);
        }
    }

    private static boolean reaches(Registration hook, Site site) {
        return hook.step != Step.SEAL
                && hook.step.suits(site.member)
                && hook.selector.mayCover(site.member)
                && site.member.isHookable();
    }

    private static void warnOfMissedImplementations(Registration hook) {
        for (Expectation expectation : ClassHooks.packagesOf(hook)) {
            for (Class<?> type : Weaving.get().loadedClasses()) {
                if (type.getName().startsWith(expectation.type())) {
                    expectation.warnIfLeftOut(type.getName(), Weaving.get().outcome(type));
                }
            }
        }
        for (LoadedClasses.Implementation found : LoadedClasses.implementations(hook.selector)) {
            if (!found.method().isHookable()) {
                Log.missedImplementation(
                        hook.selector.type.getName(),
                        hook.origin,
                        found.type().getName(),
                        found.method().name,
                        Refusals.notHookable(found.method(), found.type()));
            }
        }
    }
}
