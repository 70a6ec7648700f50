package dev.hookweave.internal.platform;

import dev.hookweave.internal.spi.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hides what {@link Splice} adds from reflection, so that no injector, copier, mapper or serializer meets it. It takes
 * the place of the map by which the JDK hides some members of its own. On a JDK that has no such map the members show,
 * as private and synthetic, and the field as final and transient too.
 */
final class ReflectionFilter extends HashMap<Class<?>, Set<String>> {
    private static final long serialVersionUID = 1L;

    /** These add to the JDK's maps as they are initialised, which would replace the filters with plain copies. */
    private static final List<String> REGISTRANTS = List.of(
            "java.lang.invoke.MethodHandles$Lookup",
            "jdk.internal.reflect.ConstantPool",
            "jdk.internal.reflect.UnsafeStaticFieldAccessorImpl",
            "sun.misc.Unsafe");

    private final transient Set<String> added;

    private ReflectionFilter(Map<Class<?>, Set<String>> hiddenByTheJdk, String added) {
        super(hiddenByTheJdk);
        this.added = Set.of(added);
    }

    static void install(Internals internals) {
        for (String registrant : REGISTRANTS) {
            initialise(registrant);
        }
        Class<?> reflection = initialise("jdk.internal.reflect.Reflection");
        if (reflection != null) {
            replace(internals, reflection, "fieldFilterMap", Names.HOOKS_FIELD);
            replace(internals, reflection, "methodFilterMap", Names.CONSTRUCTOR_BODY);
        }
    }

    @Override
    public @Nullable Set<String> get(Object type) {
        Set<String> hidden = super.get(type);
        return hidden != null || ((Class<?>) type).getClassLoader() == null ? hidden : added;
    }

    @SuppressWarnings("unchecked")
    private static void replace(Internals internals, Class<?> reflection, String field, String added) {
        long offset = internals.offsetOf(reflection, field);
        if (offset >= 0 && internals.read(reflection, offset) instanceof Map<?, ?> map) {
            internals.write(reflection, offset, new ReflectionFilter((Map<Class<?>, Set<String>>) map, added));
        }
    }

    private static @Nullable Class<?> initialise(String name) {
        try {
            return Class.forName(name, true, null);
        } catch (ClassNotFoundException notInThisJdk) {
            return null;
        }
    }
}
