package dev.hookweave.internal.backend.agent.bytecode;

import dev.hookweave.internal.spi.Descriptors;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.ParameterNode;

/** Writes back the parameter names that JDK 17 drops from a class when it is retransformed. */
public final class ParameterNames {
    /** A compiler may give a parameter modifiers and no name. */
    record Named(@Nullable String name, int modifiers) {}

    private static final int FIRST_JDK_THAT_KEEPS_THEM = 20;

    private ParameterNames() {}

    public static void remember(Class<?> type, WovenClass entry) {
        try {
            if (Runtime.version().feature() >= FIRST_JDK_THAT_KEEPS_THEM || !entry.parameters.isEmpty()) {
                return;
            }
            List<Executable> members = new ArrayList<>(Arrays.asList(type.getDeclaredConstructors()));
            Collections.addAll(members, type.getDeclaredMethods());
            Map<String, List<Named>> names = new HashMap<>();
            for (Executable member : members) {
                if (member.getParameterCount() == 0) {
                    continue;
                }
                List<Named> list = new ArrayList<>();
                boolean described = false;
                for (Parameter parameter : member.getParameters()) {
                    described |= parameter.isNamePresent() || parameter.getModifiers() != 0;
                    list.add(new Named(
                            parameter.isNamePresent() ? parameter.getName() : null, parameter.getModifiers()));
                }
                if (described) {
                    String name = member instanceof Method ? member.getName() : "<init>";
                    names.put(name + Descriptors.of(member), list);
                }
            }
            entry.parameters = names;
        } catch (LinkageError | java.lang.reflect.MalformedParametersException e) {
            // The program cannot read the names either.
        }
    }

    static void restore(MethodNode method, @Nullable List<Named> names) {
        if (names != null && method.parameters == null) {
            method.parameters = new ArrayList<>();
            for (Named named : names) {
                method.parameters.add(new ParameterNode(named.name(), named.modifiers()));
            }
        }
    }
}
