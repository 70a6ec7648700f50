package dev.hookweave.internal.dispatch;

import dev.hookweave.internal.link.Descriptors;
import dev.hookweave.internal.link.Expectation;
import dev.hookweave.internal.link.Weaving;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The hooks on a type, which that type holds, or on a pointcut, which stay until they are closed. */
final class SharedHome implements Home {
    private static final ClassValue<SharedHome> OF_TYPE = new ClassValue<>() {
        @Override
        protected SharedHome computeValue(Class<?> type) {
            return new SharedHome("every " + type.getName(), null);
        }
    };
    private static final Map<String, SharedHome> OF_POINTCUT = new HashMap<>();
    private static final Set<SharedHome> OCCUPIED = Collections.newSetFromMap(new WeakHashMap<>());

    private final String description;
    private final @Nullable String pointcut;
    private Binding[] bindings = NO_BINDINGS;
    private List<Expectation> expectations = List.of();

    private SharedHome(String description, @Nullable String pointcut) {
        this.description = description;
        this.pointcut = pointcut;
    }

    static SharedHome of(Class<?> type) {
        return OF_TYPE.get(type);
    }

    static SharedHome of(String pointcut) {
        SharedHome home = OF_POINTCUT.get(pointcut);
        return home != null ? home : new SharedHome("all that matches " + pointcut, pointcut);
    }

    /** Every class-wide hook. */
    static List<Binding> all() {
        List<Binding> all = new ArrayList<>();
        synchronized (Registry.LOCK) {
            for (SharedHome home : OCCUPIED) {
                Collections.addAll(all, home.bindings);
            }
        }
        return all;
    }

    @Override
    public Binding[] bindings() {
        return bindings;
    }

    /** A new hook reaches its sites only through {@link Sites#attach}, which runs user code and so takes no lock. */
    @Override
    public void publish(Binding[] next) {
        boolean sealClosed = false;
        for (Binding binding : bindings) {
            sealClosed |= binding.step == Step.SEAL && binding.closed;
        }
        bindings = next;
        if (next.length == 0) {
            OCCUPIED.remove(this);
            OF_POINTCUT.remove(pointcut);
        } else if (OCCUPIED.add(this) && pointcut != null) {
            OF_POINTCUT.put(pointcut, this);
        }
        Sweeper.refreshRoutes(sealClosed ? null : this);
        expectations = expectationsOf(next);
        List<Expectation> all = new ArrayList<>();
        for (SharedHome home : OCCUPIED) {
            all.addAll(home.expectations);
        }
        Weaving.get().expect(all);
    }

    @Override
    public boolean isAlive() {
        return true;
    }

    static List<Expectation> packagesOf(Binding binding) {
        List<Expectation> packages = new ArrayList<>();
        for (String name : binding.selector.packages()) {
            packages.add(new Expectation(name, Set.of(), binding.origin));
        }
        return packages;
    }

    /** One for all hooks here, since an implementation is warned of once. */
    private static List<Expectation> expectationsOf(Binding[] bindings) {
        Set<String> methods = new HashSet<>();
        Binding first = null;
        for (Binding binding : bindings) {
            if (!binding.selector.packages().isEmpty()) {
                return packagesOf(binding);
            }
            for (Declared method : LoadedClasses.overridable(binding.selector)) {
                if (binding.step != Step.SEAL) {
                    methods.add(Descriptors.nameAndArity(method.name, method.descriptor));
                    first = first == null ? binding : first;
                }
            }
        }
        return first == null
                ? List.of()
                : List.of(new Expectation(first.selector.type.getName(), methods, first.origin));
    }

    @Override
    public String toString() {
        return description;
    }
}
