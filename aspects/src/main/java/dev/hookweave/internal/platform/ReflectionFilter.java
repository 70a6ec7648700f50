package dev.hookweave.internal.platform;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hides the members that the agent adds from reflection, so that no injector, copier, mapper or serializer meets them.
 * It takes the place of the map by which the JDK hides some members of its own.
 */
final class ReflectionFilter extends HashMap<Class<?>, Set<String>> {
    private static final long serialVersionUID = 1L;

    /** These add to the JDK's maps as they are initialised, which would replace the filters with plain copies. */
    private static final List<String> REGISTRANTS = List.of(
            "java.lang.invoke.MethodHandles$Lookup",
            "jdk.internal.reflect.ConstantPool",
            "jdk.internal.reflect.UnsafeStaticFieldAccessorImpl",
            "sun.misc.Unsafe");

    private static volatile boolean installed;

    private final transient Set<String> added;

    private ReflectionFilter(Map<Class<?>, Set<String>> hiddenByTheJdk, String added) {
        super(hiddenByTheJdk);
        this.added = Set.of(added);
    }

    static void install(String field, String method) {
        if (!Internals.get().findsFields()) {
            return;
        }
        for (String registrant : REGISTRANTS) {
            try {
                Class.forName(registrant, true, null);
            } catch (ClassNotFoundException notInThisJdk) {
                // Then it adds nothing.
            }
        }
        try {
            MethodHandles.Lookup reflection =
                    PrivateAccess.in(Class.forName("jdk.internal.reflect.Reflection", true, null));
            replace(reflection, "fieldFilterMap", field);
            replace(reflection, "methodFilterMap", method);
            installed = true;
        } catch (ReflectiveOperationException | UnsupportedOperationException e) {
            Internals.warnOfMissing("the filters of Reflection", Internals.WITHOUT_HIDDEN_MEMBERS);
        }
    }

    static boolean isInstalled() {
        return installed;
    }

    @Override
    public @Nullable Set<String> get(Object type) {
        Set<String> hidden = super.get(type);
        return hidden != null || ((Class<?>) type).getClassLoader() == null ? hidden : added;
    }

    /** Reflection hides these static fields too, and from JDK 26 {@code Unsafe} finds no static field by its name. */
    @SuppressWarnings("unchecked")
    private static void replace(MethodHandles.Lookup reflection, String map, String added)
            throws ReflectiveOperationException {
        VarHandle filters = reflection.findStaticVarHandle(reflection.lookupClass(), map, Map.class);
        Map<Class<?>, Set<String>> filter =
                new ReflectionFilter((Map<Class<?>, Set<String>>) filters.getVolatile(), added);
        filters.setVolatile(filter);
    }
}
