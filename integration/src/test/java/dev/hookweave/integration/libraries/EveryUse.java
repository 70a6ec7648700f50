package dev.hookweave.integration.libraries;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.NEW;

import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.registry.sites.Guards;
import dev.hookweave.internal.spi.Use;
import dev.hookweave.internal.spi.UsePattern;
import dev.hookweave.internal.spi.Weaving;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Puts a hook that only counts on every call, {@code new}, field read and field write in some classes. */
final class EveryUse {
    static final String FIRED = "fired";
    static final String HOOKS = "hooks";
    static final String REFUSED = "refused";
    static final String UNGUARDED = "unguarded";
    static final List<Use.Kind> KINDS = List.of(Use.Kind.CALL, Use.Kind.CREATION, Use.Kind.READ, Use.Kind.WRITE);

    private final boolean wraps;
    private final Map<Use.Kind, LongAdder> fired = new EnumMap<>(Use.Kind.class);
    private final List<Class<?>> holders = new ArrayList<>();
    private final Set<Class<?>> created = new LinkedHashSet<>();
    private final Set<Field> read = new LinkedHashSet<>();
    private final Set<Field> written = new LinkedHashSet<>();
    private final Set<String> patterns;

    EveryUse(List<ClassNode> classes, boolean wraps) {
        this.wraps = wraps;
        this.patterns = KINDS.stream()
                .map(kind -> new UsePattern(kind, UsePattern.ANY, UsePattern.ANY, UsePattern.ANY, wraps).key())
                .collect(toSet());
        KINDS.forEach(kind -> fired.put(kind, new LongAdder()));
        for (ClassNode node : classes) {
            load(node.name).forEach(holders::add);
            for (MethodNode method : node.methods) {
                method.instructions.forEach(this::note);
            }
        }
    }

    /**
     * Each of the thousands of hooks would retransform the classes that use its member. So the weaver is first asked for
     * all guards in one batch, and the hooks find them in place. The hold keeps them there.
     */
    void hook(String packages) {
        Guards.hold();
        Weaving.get().prepare(false);
        Weaving.get().guard(holders.stream().collect(toMap(type -> type, type -> patterns)));
        Selection<?> callers = Hooks.matching("within(" + packages.replace(":", "..*) || within(") + "..*)");
        hook(
                Use.Kind.CALL,
                Hooks.onAll(Object.class).allMethods().includingJdk().calledFrom(callers));
        for (Class<?> type : created) {
            hook(Use.Kind.CREATION, Hooks.onAll(type).creations());
        }
        for (Field field : read) {
            hook(Use.Kind.READ, Hooks.onAll(field.getDeclaringClass()).fieldReads(field.getName()));
        }
        for (Field field : written) {
            hook(Use.Kind.WRITE, Hooks.onAll(field.getDeclaringClass()).field(field.getName()));
        }
        System.out.println(HOOKS + "\t\t" + (1 + created.size() + read.size() + written.size()));
    }

    /** Prints how often each kind has fired, and the classes in which the weaver has left a use without its guard. */
    void report() {
        fired.forEach((kind, count) -> System.out.println(FIRED + " " + kind + "\t\t" + count));
        for (Class<?> type : holders) {
            var woven = Declarations.of(type).weaveInfo;
            if (woven.hasFailed
                    || !woven.skipped.isEmpty()
                    || !woven.missing(patterns).isEmpty()) {
                System.out.println(UNGUARDED + "\t" + type.getName() + "\t" + woven.failure + woven.skipped);
            }
        }
    }

    private void hook(Use.Kind kind, Selection<?> selection) {
        LongAdder count = fired.get(kind);
        try {
            if (wraps) {
                selection.around(call -> {
                    count.increment();
                    return call.proceed();
                });
            } else {
                selection.before(call -> count.increment());
            }
        } catch (HookException refusal) {
            System.out.println(
                    REFUSED + "\t" + kind + "\t" + refusal.getMessage().replace('\n', ' '));
        }
    }

    private void note(AbstractInsnNode instruction) {
        if (instruction instanceof TypeInsnNode type && type.getOpcode() == NEW) {
            load(type.desc).forEach(created::add);
        } else if (instruction instanceof FieldInsnNode use) {
            Set<Field> fields = use.getOpcode() == GETFIELD || use.getOpcode() == GETSTATIC ? read : written;
            load(use.owner)
                    .flatMap(owner -> fields(owner, use.name))
                    .findFirst()
                    .ifPresent(fields::add);
        }
    }

    /** In the order in which the JVM resolves a field (JVMS 5.4.3.2). */
    private static Stream<Field> fields(Class<?> type, String name) {
        Stream<Class<?>> above =
                Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()));
        return Stream.concat(
                Stream.of(type.getDeclaredFields())
                        .filter(field -> field.getName().equals(name)),
                above.flatMap(supertype -> fields(supertype, name)));
    }

    private static Stream<Class<?>> load(String internalName) {
        try {
            return Stream.of(Class.forName(internalName.replace('/', '.'), false, ClassLoader.getSystemClassLoader()));
        } catch (ClassNotFoundException | NoClassDefFoundError needsAnOptionalDependency) {
            return Stream.empty();
        }
    }
}
