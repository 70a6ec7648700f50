package dev.hookweave.internal.request;

import dev.hookweave.internal.call.TunedCallSite;
import dev.hookweave.internal.hook.InAnyCallback;
import dev.hookweave.internal.hook.Recurring;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.Headroom;
import dev.hookweave.internal.registry.Registry;
import dev.hookweave.internal.registry.sites.Guards;
import dev.hookweave.internal.registry.sites.Site;
import dev.hookweave.internal.registry.sites.Sites;
import dev.hookweave.internal.registry.sites.UseSites;
import dev.hookweave.internal.registry.store.Removal;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.select.FutureReach;
import dev.hookweave.internal.select.LoadedClasses;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Subject;
import dev.hookweave.internal.spi.Weaving;
import java.time.Duration;
import java.util.List;

/** Makes hooks stand, and brings class-wide ones to every loaded class that they reach. The caller has a hold. */
final class Publication {
    private static volatile boolean canTime;

    private Publication() {}

    /** Returns the hooks that stand for the new ones. If this throws, none of the new ones does. */
    static List<StandingHook> add(Subject subject, List<StandingHook> fresh) {
        boolean done = false;
        try {
            for (StandingHook hook : fresh) {
                prepareCalls(hook);
            }
            List<StandingHook> standing = Registry.add(subject, fresh, false);
            for (int from = 0, to = 1; subject.object == null && from < standing.size(); from = to++) {
                while (to < standing.size() && standing.get(to).members == standing.get(from).members) {
                    to++;
                }
                spread(standing.subList(from, to));
            }
            done = true;
            return standing;
        } finally {
            if (!done) {
                Removal.withdraw(fresh);
            }
        }
    }

    /**
     * Does now what a first call would otherwise do, perhaps with little stack left or deep inside the JDK. A class
     * whose initialiser fails there stays broken for good.
     */
    static void prepareCalls(StandingHook hook) {
        if (hook.step != Step.SEAL) {
            Weaving.get().prepare(hook.members.goesIntoJdk());
            CallbackClasses.loadIfNeeded(hook.callback().getClass(), hook.members);
            TunedCallSite.prepare(hook.members.concrete(), hook.step.wraps());
        }
        if (hook.action instanceof InAnyCallback) {
            Site.anyFiresInCallbacks = true;
        }
        if (hook.isTimed() && !canTime) {
            Headroom.initialise(Duration.class);
            canTime = true;
        }
    }

    private static void spread(List<StandingHook> hooks) {
        StandingHook first = hooks.get(0);
        if (first.step == Step.SEAL) {
            return;
        }
        Sites.attach(hooks, first.members.concrete());
        if (first.members.hasUses()) {
            UseSites.attach(hooks);
        }
        if (FutureReach.of(first.members) != null) {
            Weaving.get().reachLoaded(new Search(hooks));
        }
        if (first.action instanceof Recurring) {
            Guards.keep(first.members);
        }
        Warnings.delegatesToCompanion(first);
    }

    /** A class of its own, as a lambda would slow the start of a program with a hook. */
    private record Search(List<StandingHook> hooks) implements Runnable {
        @Override
        public void run() {
            StandingHook first = hooks.get(0);
            LoadedClasses loaded = new LoadedClasses(first.members);
            List<Declared> reached = loaded.reached();
            Sites.attach(hooks, reached);
            List<Declared> natives = MemberSet.usedAmong(reached);
            if (!natives.isEmpty()) {
                UseRequest.weave(
                        first.members,
                        natives,
                        false,
                        hooks.stream().anyMatch(hook -> hook.step.wraps()),
                        first.origin);
                UseSites.attach(hooks);
            }
            List<Declared> failed = Guards.require(reached);
            Warnings.missed(
                    first,
                    loaded,
                    failed,
                    reached.isEmpty() && first.members.concrete().isEmpty());
        }
    }
}
