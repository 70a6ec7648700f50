package dev.hookweave.internal.request;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.registry.Registry;
import dev.hookweave.internal.registry.sites.Guards;
import dev.hookweave.internal.registry.sites.Seals;
import dev.hookweave.internal.registry.store.CompositeHook;
import dev.hookweave.internal.registry.store.Owner;
import dev.hookweave.internal.registry.store.Removal;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts hooks on one subject in the name of an owner. While a behavior is being defined it only collects them. */
public final class Binder {
    private final Subject subject;
    private final @Nullable Owner group;
    private final @Nullable Owner behavior;

    /** Only the thread that runs the definition uses the list. */
    private volatile @Nullable List<StandingHook> staged;

    public Binder(Subject subject, @Nullable Owner group) {
        this(subject, group, null);
    }

    private Binder(Subject subject, @Nullable Owner group, @Nullable Owner behavior) {
        this.subject = subject;
        this.group = group;
        this.behavior = behavior;
    }

    public Subject subject() {
        return subject;
    }

    /** The subject, for what cannot wait for a class that is given by its name. */
    public Subject loadedSubject(String what, String remedy) {
        if (subject.name != null) {
            throw new HookException(what + " needs one class, and the name " + subject.name + " stands for any number"
                    + " of them, now and later. " + remedy);
        }
        return subject;
    }

    /** Runs a behavior's definition, and swaps its hooks for those of the previous behavior in one step. */
    public void become(Class<?> type, Owner next, Consumer<Binder> definition) {
        Backend.require(subject.type);
        if (subject.object == null || !type.isInstance(subject.object) || staged != null) {
            throw new HookException(Refusals.cannotBecome(subject, next.toString(), type));
        }
        Binder collector = new Binder(subject, group, next);
        List<StandingHook> hooks = new ArrayList<>();
        collector.staged = hooks;
        boolean done = false;
        try (OwnWork work = OwnWork.begin()) {
            Guards.hold();
        }
        try {
            definition.accept(collector);
            swapIn(hooks);
            done = true;
        } finally {
            collector.staged = null;
            Guards.release();
            if (!done) {
                Removal.withdraw(hooks);
            }
        }
    }

    private void swapIn(List<StandingHook> hooks) {
        try (OwnWork work = OwnWork.begin()) {
            for (StandingHook hook : hooks) {
                Seals.check(subject, hook, true);
                Publication.prepareCalls(hook);
            }
            Registry.add(subject, hooks, true);
        }
    }

    /** Whose hooks they are, for telling duplicates and for {@code remove}. */
    @Nullable
    public Owner owner() {
        return behavior != null ? behavior : keeper();
    }

    /** The group or test that removes them when it closes. */
    @Nullable
    public Owner keeper() {
        return group != null ? group : Owner.ambient();
    }

    /** Makes hooks stand as one {@link Hook}. The caller has a {@linkplain Guards#hold hold}. */
    public Hook add(List<StandingHook> hooks) {
        List<StandingHook> collected = staged;
        if (collected != null) {
            collected.addAll(hooks);
            return CompositeHook.of(hooks);
        }
        try {
            for (StandingHook hook : hooks) {
                Seals.check(subject, hook, false);
            }
        } catch (HookException sealed) {
            Removal.withdraw(hooks);
            throw sealed;
        }
        return CompositeHook.of(Publication.add(subject, hooks));
    }

    public void remove(MemberSet members, Object callback) {
        List<StandingHook> collected = staged;
        if (collected == null) {
            Registry.remove(subject, members, owner(), callback);
            return;
        }
        for (StandingHook hook : collected) {
            if (hook.hasCallback(callback)) {
                Removal.subtract(hook, members);
            }
        }
    }
}
