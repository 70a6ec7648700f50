package dev.hookweave.internal.dispatch;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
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
    private volatile @Nullable List<Binding> staged;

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
        List<Binding> bindings = new ArrayList<>();
        collector.staged = bindings;
        try {
            definition.accept(collector);
            for (Binding binding : bindings) {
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

    boolean isDefining() {
        return staged != null;
    }

    @Nullable
    Origin originLastTime() {
        List<Binding> collected = staged;
        return behavior == null || collected == null ? null : behavior.origins.get(collected.size());
    }

    void rememberOrigin(Origin origin) {
        List<Binding> collected = staged;
        if (behavior != null && collected != null) {
            behavior.origins.put(collected.size(), origin);
        }
    }

    /** Whose hooks they are, for telling duplicates and for {@code remove}. */
    @Nullable
    Owner owner() {
        return behavior != null ? behavior : keeper();
    }

    /** The group or test that removes them when it closes. */
    @Nullable
    Owner keeper() {
        return group != null ? group : Owner.ambient();
    }

    Hook add(List<Binding> bindings) {
        List<Binding> collected = staged;
        if (collected != null) {
            collected.addAll(bindings);
            return Handle.of(bindings);
        }
        Seals.check(subject, bindings.get(0), false);
        return Handle.of(Registry.add(subject, bindings, false));
    }

    void remove(Selector selector, Object callback) {
        List<Binding> collected = staged;
        if (collected == null) {
            Registry.remove(subject, selector, owner(), callback);
            return;
        }
        for (Binding binding : collected) {
            if (binding.runs(callback)) {
                binding.subtract(selector);
            }
        }
    }
}
