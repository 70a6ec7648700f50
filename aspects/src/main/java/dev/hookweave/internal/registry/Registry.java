package dev.hookweave.internal.registry;

import dev.hookweave.Hook;
import dev.hookweave.internal.hook.HookStore;
import dev.hookweave.internal.hook.Owner;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.link.Weaving;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds and removes hooks. */
public final class Registry {
    /**
     * Guards every change. Calls do not take it, except the first after a change and the one that uses up a {@code
     * once}. No user code runs under it and no application class is loaded, so it cannot be part of a deadlock.
     */
    public static final Object LOCK = new Object();

    private static long lastOrder;

    private Registry() {}

    public static List<Hook> active() {
        List<Registration> bindings = new ArrayList<>();
        synchronized (LOCK) {
            bindings.addAll(ClassHooks.all());
            for (ObjectHooks hooks : HookedObject.all()) {
                Collections.addAll(bindings, hooks.bindings);
            }
            return handles(bindings);
        }
    }

    public static List<Hook> hooksOn(Subject subject) {
        if (!Weaving.isInstalled()) {
            return List.of();
        }
        synchronized (LOCK) {
            return handles(new ArrayList<>(List.of(subject.home().bindings())));
        }
    }

    /** Returns the bindings that now stand for the new ones: those, or the earlier ones that they duplicate. */
    public static List<Registration> add(Subject subject, List<Registration> fresh, boolean replaceBehavior) {
        List<Registration> standing = new ArrayList<>(fresh.size());
        synchronized (LOCK) {
            HookStore home = subject.home();
            List<Registration> all = new ArrayList<>();
            for (Registration binding : home.bindings()) {
                binding.closed |= replaceBehavior && binding.isFromBehavior();
                all.add(binding);
            }
            for (Registration binding : fresh) {
                standing.add(binding.closed ? binding : admit(binding, home, all));
            }
            publish(home, all);
        }
        if (subject.object == null) {
            Sites.attach(standing);
        }
        return standing;
    }

    public static void remove(Subject subject, MemberSet selector, @Nullable Owner owner, Object callback) {
        synchronized (LOCK) {
            HookStore home = subject.home();
            for (Registration binding : home.bindings()) {
                if (binding.owner == owner && binding.runs(callback)) {
                    binding.subtract(selector);
                }
            }
            publish(home, List.of(home.bindings()));
        }
    }

    /** Closes the bindings, and takes their members from their duplicates. Each subject changes in one step. */
    public static void close(List<Registration> bindings) {
        synchronized (LOCK) {
            for (Registration binding : bindings) {
                HookStore home = binding.home;
                if (!binding.closed && home != null) {
                    MemberSet selector = binding.selector;
                    for (Registration other : home.bindings()) {
                        if (other != binding && other.duplicates(binding)) {
                            other.subtract(selector);
                        }
                    }
                }
                binding.closed = true;
            }
            for (Registration binding : bindings) {
                HookStore home = binding.home;
                List<Registration> present = home == null ? List.of() : List.of(home.bindings());
                if (home != null && present.contains(binding)) {
                    publish(home, present);
                }
            }
        }
    }

    /** Uses up a {@code once}, and returns whether this call was the one to do so. */
    public static boolean claim(Registration once) {
        if (once.spent) {
            return false;
        }
        synchronized (LOCK) {
            if (once.spent) {
                return false;
            }
            once.spent = true;
            close(List.of(once));
            return true;
        }
    }

    private static Registration admit(Registration binding, HookStore home, List<Registration> all) {
        binding.home = home;
        for (Registration earlier : all) {
            if (!earlier.closed && earlier.duplicates(binding) && earlier.selector.selectsSameAs(binding.selector)) {
                if (earlier.step == Step.REPLACE) {
                    earlier.order = ++lastOrder;
                }
                return earlier;
            }
        }
        binding.order = ++lastOrder;
        all.add(binding);
        if (binding.keeper != null) {
            binding.keeper.kept.add(binding);
        }
        if (binding.step == Step.SEAL) {
            Seals.add(binding);
        }
        return binding;
    }

    private static void publish(HookStore home, List<Registration> bindings) {
        List<Registration> open = new ArrayList<>(bindings.size());
        for (Registration binding : bindings) {
            if (!binding.closed) {
                open.add(binding);
            } else if (binding.keeper != null) {
                binding.keeper.kept.remove(binding);
            }
        }
        if (!bindings.isEmpty()) {
            home.publish(open.toArray(HookStore.NO_BINDINGS));
        }
    }

    private static List<Hook> handles(List<Registration> bindings) {
        bindings.sort(Comparator.comparingLong(binding -> binding.order));
        Set<Hook> handles = new LinkedHashSet<>();
        for (Registration binding : bindings) {
            Hook shared = binding.handle;
            handles.add(shared == null ? binding : shared);
        }
        return List.copyOf(handles);
    }
}
