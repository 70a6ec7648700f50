package dev.hookweave.internal.registry;

import dev.hookweave.Hook;
import dev.hookweave.internal.hook.Registration;
import java.util.List;

/** The handle of several callbacks that were registered together. */
public final class CompositeHook implements Hook {
    private final List<Registration> bindings;

    private CompositeHook(List<Registration> bindings) {
        this.bindings = bindings;
    }

    public static Hook of(List<Registration> bindings) {
        Registration first = bindings.get(0);
        if (bindings.size() == 1) {
            return first;
        }
        if (first.handle instanceof CompositeHook earlier && earlier.bindings.equals(bindings)) {
            return earlier;
        }
        CompositeHook handle = new CompositeHook(bindings);
        for (Registration binding : bindings) {
            if (binding.handle == null) {
                binding.handle = handle;
            }
        }
        return handle;
    }

    @Override
    public void close() {
        Registry.close(bindings);
    }

    @Override
    public boolean isActive() {
        return bindings.stream().anyMatch(Registration::isActive);
    }

    @Override
    public String toString() {
        return bindings.size() + " callbacks: " + bindings.get(0);
    }
}
