package dev.hookweave.junit;

import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import fixtures.junit.Till;
import java.util.ArrayList;
import java.util.List;

/** One long-lived object that scenarios hook, and that tells which of their hooks still fire. */
final class Probe {
    final Till till = new Till();
    private final ThreadLocal<List<String>> fired = ThreadLocal.withInitial(ArrayList::new);

    void hook(String name) {
        Hooks.on(till).method("ring").before(call -> fire(name));
    }

    void hook(HookGroup group, String name) {
        group.on(till).method("ring").before(call -> fire(name));
    }

    void fire(String name) {
        fired.get().add(name);
    }

    List<String> standing() {
        fired.remove();
        till.ring(0);
        return fired.get();
    }
}
