package dev.hookweave.internal.dispatch;

import dev.hookweave.Hook;
import java.util.List;

/** The handle of several callbacks that were registered together. */
final class Handle implements Hook {
    private final List<Binding> bindings;

    private Handle(List<Binding> bindings) {
        this.bindings = bindings;
    }

    static Hook of(List<Binding> bindings) {
        Binding first = bindings.get(0);
        if (bindings.size() == 1) {
            return first;
        }
        if (first.handle instanceof Handle earlier && earlier.bindings.equals(bindings)) {
            return earlier;
        }
        Handle handle = new Handle(bindings);
        for (Binding binding : bindings) {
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
        return bindings.stream().anyMatch(Binding::isActive);
    }

    @Override
    public String toString() {
        return bindings.size() + " callbacks: " + bindings.get(0);
    }
}
