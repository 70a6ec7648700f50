package dev.hookweave.internal.request;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Origin;
import dev.hookweave.internal.hook.Owner;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.registry.CompositeHook;
import dev.hookweave.internal.registry.Registry;
import dev.hookweave.internal.registry.Seals;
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
    private volatile @Nullable List<Registration> staged;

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

    /** Runs a behavior's definition, and swaps its hooks for those of the previous behavior in one step. */
    public void become(Class<?> type, Owner next, Consumer<Binder> definition) {
        Refusals.requireAgent();
        if (subject.object == null || !type.isInstance(subject.object) || staged != null) {
            throw new HookException(Refusals.cannotBecome(subject, next, type));
        }
        Binder collector = new Binder(subject, group, next);
        List<Registration> bindings = new ArrayList<>();
        collector.staged = bindings;
        try {
            definition.accept(collector);
            for (Registration binding : bindings) {
                Seals.check(subject, binding, true);
            }
        } catch (Throwable e) {
            Registry.close(bindings);
            throw e;
        } finally {
            collector.staged = null;
        }
        Registry.add(subject, bindings, true);
    }

    public boolean isDefining() {
        return staged != null;
    }

    @Nullable
    public Origin originLastTime() {
        List<Registration> collected = staged;
        return behavior == null || collected == null ? null : behavior.origins.get(collected.size());
    }

    public void rememberOrigin(Origin origin) {
        List<Registration> collected = staged;
        if (behavior != null && collected != null) {
            behavior.origins.put(collected.size(), origin);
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

    public Hook add(List<Registration> bindings) {
        List<Registration> collected = staged;
        if (collected != null) {
            collected.addAll(bindings);
            return CompositeHook.of(bindings);
        }
        Seals.check(subject, bindings.get(0), false);
        return CompositeHook.of(Registry.add(subject, bindings, false));
    }

    public void remove(MemberSet selector, Object callback) {
        List<Registration> collected = staged;
        if (collected == null) {
            Registry.remove(subject, selector, owner(), callback);
            return;
        }
        for (Registration binding : collected) {
            if (binding.runs(callback)) {
                binding.subtract(selector);
            }
        }
    }
}
