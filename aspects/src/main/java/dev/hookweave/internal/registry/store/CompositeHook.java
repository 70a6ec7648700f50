package dev.hookweave.internal.registry.store;

import dev.hookweave.Hook;
import dev.hookweave.internal.hook.PerMember;
import java.util.List;

/** The handle of several callbacks that were registered together. */
public final class CompositeHook implements Hook {
    private final List<StandingHook> hooks;

    private CompositeHook(List<StandingHook> hooks) {
        this.hooks = hooks;
    }

    public static Hook of(List<StandingHook> hooks) {
        StandingHook first = hooks.get(0);
        if (hooks.size() == 1) {
            return first;
        }
        if (first.handle instanceof CompositeHook earlier && earlier.hooks.equals(hooks)) {
            return earlier;
        }
        CompositeHook handle = new CompositeHook(hooks);
        for (StandingHook hook : hooks) {
            if (hook.handle == null) {
                hook.handle = handle;
            }
        }
        return handle;
    }

    @Override
    public void close() {
        Removal.close(hooks);
    }

    @Override
    public boolean isActive() {
        return hooks.stream().anyMatch(StandingHook::isActive);
    }

    @Override
    public String toString() {
        StandingHook first = hooks.get(0);
        return (first.action instanceof PerMember ? "" : hooks.size() + " callbacks: ") + first;
    }
}
