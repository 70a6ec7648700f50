package dev.hookweave.internal.backend.agent.bytecode;

import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.spi.Descriptors;
import java.lang.reflect.Executable;
import java.lang.reflect.MalformedParametersException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.ParameterNode;

/** Reads the parameter names that a JVM before 20 drops from a class when it is retransformed (JDK-8240908). */
public final class ParameterNames {
    private static final int FIRST_JDK_THAT_KEEPS_THEM = 20;

    /** The lists of members that reflection gives. Each fails as a whole if one member names an absent type. */
    private enum Listing {
        CONSTRUCTORS,
        METHODS,
        PUBLIC_CONSTRUCTORS,
        PUBLIC_METHODS
    }

    private final Class<?> type;
    private final Map<String, List<ParameterNode>> names = new HashMap<>();

    private ParameterNames(Class<?> type) {
        this.type = type;
    }

    /** Notes them in the entry, from which the weaver writes them back. */
    public static void remember(Class<?> type, WovenClass entry) {
        if (Runtime.version().feature() < FIRST_JDK_THAT_KEEPS_THEM && entry.parameters.isEmpty()) {
            entry.parameters = new ParameterNames(type).read();
        }
    }

    private Map<String, List<ParameterNode>> read() {
        boolean constructors = reflect(Listing.CONSTRUCTORS);
        boolean methods = reflect(Listing.METHODS);
        if (!constructors || !methods) {
            // The file has them all, but a generated class has no file.
            reflect(Listing.PUBLIC_CONSTRUCTORS);
            reflect(Listing.PUBLIC_METHODS);
            for (MethodNode method : ClassFiles.parse(ClassFiles.resource(type), ClassReader.SKIP_CODE).methods) {
                if (method.parameters != null) {
                    names.putIfAbsent(method.name + method.desc, method.parameters);
                }
            }
        }
        return names;
    }

    private boolean reflect(Listing listing) {
        try {
            Executable[] members = switch (listing) {
                case CONSTRUCTORS -> type.getDeclaredConstructors();
                case METHODS -> type.getDeclaredMethods();
                case PUBLIC_CONSTRUCTORS -> type.getConstructors();
                case PUBLIC_METHODS -> type.getMethods();
            };
            for (Executable member : members) {
                if (member.getDeclaringClass() == type && member.getParameterCount() > 0) {
                    add(member);
                }
            }
            return true;
        } catch (LinkageError namesAnAbsentType) {
            return false;
        }
    }

    /** A compiler may give a parameter modifiers and no name. */
    private void add(Executable member) {
        List<ParameterNode> parameters = new ArrayList<>();
        boolean described = false;
        try {
            for (Parameter parameter : member.getParameters()) {
                String name = parameter.isNamePresent() ? parameter.getName() : null;
                described |= name != null || parameter.getModifiers() != 0;
                parameters.add(new ParameterNode(name, parameter.getModifiers()));
            }
        } catch (MalformedParametersException unreadableToTheProgramToo) {
            return;
        }
        if (described) {
            names.put((member instanceof Method ? member.getName() : "<init>") + Descriptors.of(member), parameters);
        }
    }
}
