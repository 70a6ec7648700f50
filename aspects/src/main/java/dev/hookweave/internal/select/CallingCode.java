package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.KotlinNames;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.spi.Caller;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Use;
import dev.hookweave.internal.spi.UsePattern;
import dev.hookweave.internal.spi.Weaving;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The code that the selection given to {@code calledFrom} stands for, whichever object runs it. */
final class CallingCode {
    private static final String STATIC_INITIALISER = "<clinit>";

    final MemberSet members;
    private final @Nullable FutureReach future;

    CallingCode(MemberSet members, boolean onObject) {
        this.members = members;
        this.future = onObject ? null : FutureReach.of(members);
    }

    /** Whether it takes in the method with this key. This may run a user's filter. */
    boolean includes(Class<?> type, String key) {
        Declared method = Declarations.of(type).member(key);
        Declared written = method == null ? null : KotlinNames.functionOfCode(method);
        if (written != null && members.selectsCodeOf(written)) {
            return true;
        }
        boolean generated = method == null || method.isCompilerGenerated() || key.startsWith(STATIC_INITIALISER);
        return generated && members.filter != null && members.filter.acceptsGenerated(type, key);
    }

    /** For a use in an accessor, whether the code that is loaded now calls that. */
    boolean leadsTo(Place place) {
        for (Class<?> type : loaded().keySet()) {
            for (Use call : Accessors.callsIn(type, place)) {
                if (includes(type, call.caller())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The names of the methods that may be part of it, in the classes that are loaded now. */
    Map<Class<?>, List<String>> loaded() {
        Map<Class<?>, List<String>> names = new HashMap<>();
        List<Declared> methods = new ArrayList<>(members.concrete());
        if (future != null && members.query.pointcut == null) {
            methods.addAll(new LoadedClasses(members).reached());
        } else if (future != null) {
            for (Class<?> type : Weaving.get().loadedClasses()) {
                if (members.type.isAssignableFrom(type) && !type.isArray()) {
                    names.put(
                            type, namesIn(new LoadedOutline(type), Weaving.get().outcome(type)));
                }
            }
            names.values().removeIf(List::isEmpty);
        }
        for (Declared method : methods) {
            List<String> inClass = names.computeIfAbsent(method.owner, owner -> new ArrayList<>());
            inClass.add(method.name);
            if (method.suspends()) {
                inClass.add(KotlinNames.codeOfOpenFunction(method.name));
            }
        }
        return names;
    }

    /** The names of the methods of a class that may be part of it. It runs no user code and loads no class. */
    List<String> namesIn(Caller type, Outcome outcome) {
        List<String> names = new ArrayList<>();
        Predicate<String> test = future == null ? null : future.methodsIn(type, outcome);
        if (test == null) {
            return names;
        }
        Set<String> supertypes = members.type == Object.class ? null : type.supertypes();
        if (supertypes != null && !supertypes.contains(members.type.getName()) && !isTarget(type)) {
            return names;
        }
        boolean all = members.query.pointcut != null;
        for (String name : type.methodNames()) {
            if (test.test(KotlinNames.functionOfCode(name))) {
                names.add(name);
            } else {
                all = false;
            }
        }
        if (all) {
            names.clear();
            names.add(UsePattern.ANY);
        } else if (members.query.pointcut != null && test.test(STATIC_INITIALISER)) {
            names.add(STATIC_INITIALISER);
        }
        return names;
    }

    /** Whether the selection is about classes that may be yet to come, more than about those that are here. */
    boolean awaitsClasses() {
        if (future == null || members.query.pointcut == null) {
            return future != null && members.concrete().isEmpty();
        }
        Set<String> absent = new HashSet<>(members.query.pointcut.confinedTo());
        Set<Class<?>> here = absent.isEmpty() ? Set.of() : loaded().keySet();
        Set<String> present = here.stream().map(Class::getName).collect(Collectors.toSet());
        absent.removeAll(present);
        return here.isEmpty() || !absent.isEmpty() || here.stream().anyMatch(type -> mayGrow(type, present));
    }

    /** Whether a pointcut that names the class may also mean code that is not loaded: a subtype's, or a nested class's. */
    private boolean mayGrow(Class<?> type, Set<String> present) {
        List<String> constants = Internals.isProvided() ? Internals.get().utf8Constants(type) : null;
        if (constants == null || Modifier.isAbstract(type.getModifiers())) {
            return true;
        }
        String nested = type.getName().replace('.', '/') + "$";
        return members.filter != null
                && members.filter.acceptsGenerated(type, anyKeyOf(type))
                && constants.stream()
                        .anyMatch(name -> name.startsWith(nested) && !present.contains(name.replace('/', '.')));
    }

    private static String anyKeyOf(Class<?> type) {
        return Declarations.of(type).members.get(0).key;
    }

    private boolean isTarget(Caller type) {
        return type.name().equals(members.type.getName());
    }
}
