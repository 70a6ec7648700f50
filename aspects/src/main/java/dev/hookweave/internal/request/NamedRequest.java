package dev.hookweave.internal.request;

import dev.hookweave.HookException;
import dev.hookweave.internal.registry.Registry;
import dev.hookweave.internal.registry.sites.WaitingHooks;
import dev.hookweave.internal.registry.store.Owner;
import dev.hookweave.internal.registry.store.Removal;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.registry.store.WaitingHook;
import dev.hookweave.internal.select.Initializers;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Subject;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Registers, removes and explains the hooks of a selection that gives a class by its name. */
final class NamedRequest {
    private final NamedPlan plan;

    NamedRequest(Request request) {
        this.plan = NamedPlan.of(request);
    }

    /**
     * Makes hooks that have no members wait, and binds them to the classes that are here. Returns the hooks that stand for
     * them. If one of those classes refuses, this throws, and none of the new hooks stands.
     */
    List<StandingHook> add(List<StandingHook> patterns, Marking marking) {
        List<StandingHook> fresh = new ArrayList<>();
        patterns.forEach(pattern -> fresh.add(new WaitingHook(pattern, plan)));
        marking.bindTo(fresh);
        boolean done = false;
        try {
            Set<Class<?>> tooLate = initialisedAmong(present());
            Publication.prepareCalls(fresh.get(0));
            List<StandingHook> standing = Registry.add(Subject.named(plan.name()), fresh, false);
            Weaving.get().reachLoaded(() -> bind(standing, tooLate));
            done = true;
            return standing;
        } finally {
            if (!done) {
                Removal.withdraw(fresh);
            }
        }
    }

    void remove(@Nullable Owner owner, Object callback) {
        for (WaitingHook hook : WaitingHooks.on(plan.name())) {
            if (hook.hasCallback(callback) && hook.owner() == owner) {
                if (plan.covers((NamedPlan) hook.plan)) {
                    Removal.withdraw(List.of(hook));
                } else {
                    hook.exceptions.add(plan);
                    subtractFrom(hook);
                }
            }
        }
    }

    String explain() {
        StringJoiner text = new StringJoiner("\n");
        for (Class<?> type : present()) {
            ClassLoader loader = type.getClassLoader();
            text.add("In " + (loader == null ? "the boot loader" : Subject.describe(loader)) + ":");
            try {
                text.add(Explanation.of(plan.on(type)));
            } catch (HookException refusal) {
                text.add(refusal.getMessage());
            }
        }
        if (text.length() == 0) {
            text.add("No class named " + plan.name() + " is loaded or can be found so far.");
        }
        text.add("Waiting for each later class of that name:");
        List<WaitingHook> hooks = WaitingHooks.on(plan.name());
        hooks.removeIf(StandingHook::isInternal);
        hooks.forEach(hook -> text.add("  " + hook));
        return text + (hooks.isEmpty() ? "\n  no hooks" : "");
    }

    /** Besides the loaded ones, those that loaded code may be about to use. */
    private List<Class<?>> present() {
        Set<@Nullable ClassLoader> asked = Collections.newSetFromMap(new IdentityHashMap<>());
        asked.add(ClassLoader.getSystemClassLoader());
        asked.add(null);
        if (plan.maySelectUses()) {
            for (Class<?> type : Weaving.get().loadedClasses()) {
                if (!asked.contains(type.getClassLoader()) && WaitingHooks.usedBy(type, plan) != null) {
                    asked.add(type.getClassLoader());
                }
            }
        }
        return plan.name().present();
    }

    /**
     * Throws if a class lacks the members. One whose static initialiser has run may be an earlier copy that waits to be
     * unloaded, so that is a reason to refuse only if it holds for all.
     */
    private Set<Class<?>> initialisedAmong(List<Class<?>> types) {
        Set<Class<?>> initialised = new HashSet<>();
        for (Class<?> type : types) {
            MemberSet members = plan.on(type).members(false);
            if (!Initializers.hasRun(members)) {
                Initializers.requireNotBegun(members);
            } else if (initialised.add(type) && initialised.size() == types.size()) {
                Initializers.requireNotRun(members);
            }
        }
        return initialised;
    }

    private void bind(List<StandingHook> hooks, Set<Class<?>> tooLate) {
        for (Class<?> type : present()) {
            for (StandingHook hook : hooks) {
                if (tooLate.contains(type)) {
                    ((WaitingHook) hook).reachOrWarn(type);
                } else {
                    ((WaitingHook) hook).reach(type);
                }
            }
        }
    }

    private void subtractFrom(WaitingHook hook) {
        for (Class<?> type : plan.name().present()) {
            MemberSet removed = plan.membersIn(type);
            for (StandingHook bound : hook.bound()) {
                if (removed != null && bound.members.type == removed.type) {
                    Removal.subtract(bound, removed);
                }
            }
        }
    }
}
