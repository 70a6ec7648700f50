package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.HookStore;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.link.Descriptors;
import dev.hookweave.internal.link.Expectation;
import dev.hookweave.internal.link.Weaving;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.select.LoadedClasses;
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
public final class ClassHooks implements HookStore {
    private static final ClassValue<ClassHooks> OF_TYPE = new ClassValue<>() {
        @Override
        protected ClassHooks computeValue(Class<?> type) {
            return new ClassHooks("every " + type.getName(), null);
        }
    };
    private static final Map<String, ClassHooks> OF_POINTCUT = new HashMap<>();
    private static final Set<ClassHooks> OCCUPIED = Collections.newSetFromMap(new WeakHashMap<>());

    private final String description;
    private final @Nullable String pointcut;
    private Registration[] bindings = NO_BINDINGS;
    private List<Expectation> expectations = List.of();

    private ClassHooks(String description, @Nullable String pointcut) {
        this.description = description;
        this.pointcut = pointcut;
    }

    public static ClassHooks of(Class<?> type) {
        return OF_TYPE.get(type);
    }

    public static ClassHooks of(String pointcut) {
        ClassHooks home = OF_POINTCUT.get(pointcut);
        return home != null ? home : new ClassHooks("all that matches " + pointcut, pointcut);
    }

    /** Every class-wide hook. */
    public static List<Registration> all() {
        List<Registration> all = new ArrayList<>();
        synchronized (Registry.LOCK) {
            for (ClassHooks home : OCCUPIED) {
                Collections.addAll(all, home.bindings);
            }
        }
        return all;
    }

    @Override
    public Registration[] bindings() {
        return bindings;
    }

    /** A new hook reaches its sites only through {@link Sites#attach}, which runs user code and so takes no lock. */
    @Override
    public void publish(Registration[] next) {
        boolean sealClosed = false;
        for (Registration binding : bindings) {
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
        for (ClassHooks home : OCCUPIED) {
            all.addAll(home.expectations);
        }
        Weaving.get().expect(all);
    }

    @Override
    public boolean isAlive() {
        return true;
    }

    public static List<Expectation> packagesOf(Registration binding) {
        List<Expectation> packages = new ArrayList<>();
        for (String name : binding.selector.packages()) {
            packages.add(new Expectation(name, Set.of(), binding.origin));
        }
        return packages;
    }

    /** One for all hooks here, since an implementation is warned of once. */
    private static List<Expectation> expectationsOf(Registration[] bindings) {
        Set<String> methods = new HashSet<>();
        Registration first = null;
        for (Registration binding : bindings) {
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
