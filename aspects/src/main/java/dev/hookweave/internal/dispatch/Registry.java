package dev.hookweave.internal.dispatch;

import dev.hookweave.Hook;
import dev.hookweave.internal.link.Weaving;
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
    static final Object LOCK = new Object();

    private static long lastOrder;

    private Registry() {}

    public static List<Hook> active() {
        List<Binding> bindings = new ArrayList<>();
        synchronized (LOCK) {
            bindings.addAll(SharedHome.all());
            for (ObjectHooks hooks : ObjectHome.all()) {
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
    static List<Binding> add(Subject subject, List<Binding> fresh, boolean replaceBehavior) {
        List<Binding> standing = new ArrayList<>(fresh.size());
        synchronized (LOCK) {
            Home home = subject.home();
            List<Binding> all = new ArrayList<>();
            for (Binding binding : home.bindings()) {
                binding.closed |= replaceBehavior && binding.isFromBehavior();
                all.add(binding);
            }
            for (Binding binding : fresh) {
                standing.add(binding.closed ? binding : admit(binding, home, all));
            }
            publish(home, all);
        }
        if (subject.object == null) {
            Sites.attach(standing);
        }
        return standing;
    }

    static void remove(Subject subject, Selector selector, @Nullable Owner owner, Object callback) {
        synchronized (LOCK) {
            Home home = subject.home();
            for (Binding binding : home.bindings()) {
                if (binding.owner == owner && binding.runs(callback)) {
                    binding.subtract(selector);
                }
            }
            publish(home, List.of(home.bindings()));
        }
    }

    /** Closes the bindings, and takes their members from their duplicates. Each subject changes in one step. */
    static void close(List<Binding> bindings) {
        synchronized (LOCK) {
            for (Binding binding : bindings) {
                Home home = binding.home;
                if (!binding.closed && home != null) {
                    Selector selector = binding.selector;
                    for (Binding other : home.bindings()) {
                        if (other != binding && other.duplicates(binding)) {
                            other.subtract(selector);
                        }
                    }
                }
                binding.closed = true;
            }
            for (Binding binding : bindings) {
                Home home = binding.home;
                List<Binding> present = home == null ? List.of() : List.of(home.bindings());
                if (home != null && present.contains(binding)) {
                    publish(home, present);
                }
            }
        }
    }

    /** Uses up a {@code once}, and returns whether this call was the one to do so. */
    static boolean claim(Binding once) {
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

    private static Binding admit(Binding binding, Home home, List<Binding> all) {
        binding.home = home;
        for (Binding earlier : all) {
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

    private static void publish(Home home, List<Binding> bindings) {
        List<Binding> open = new ArrayList<>(bindings.size());
        for (Binding binding : bindings) {
            if (!binding.closed) {
                open.add(binding);
            } else if (binding.keeper != null) {
                binding.keeper.kept.remove(binding);
            }
        }
        if (!bindings.isEmpty()) {
            home.publish(open.toArray(Home.NO_BINDINGS));
        }
    }

    private static List<Hook> handles(List<Binding> bindings) {
        bindings.sort(Comparator.comparingLong(binding -> binding.order));
        Set<Hook> handles = new LinkedHashSet<>();
        for (Binding binding : bindings) {
            Hook shared = binding.handle;
            handles.add(shared == null ? binding : shared);
        }
        return List.copyOf(handles);
    }
}
