package dev.hookweave.internal.pointcut;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A method as its class file has it.
 *
 * @param annotations the text elements of its annotations from {@code org.aspectj.lang.annotation}, by simple name
 * @param compiledNames the names of its parameters, from {@code -parameters} or debug information, by index
 */
public record AnnotatedMethod(
        int access,
        String name,
        String descriptor,
        Map<String, Map<String, String>> annotations,
        Map<Integer, String> compiledNames) {

    /** Empty if the annotation does not give it. */
    public String element(String annotation, String element) {
        return annotations.getOrDefault(annotation, Map.of()).getOrDefault(element, "");
    }

    /** Whether a parameter is a join point or its static part, which needs neither a name nor a binding. */
    public static boolean isJoinPoint(String descriptor) {
        return descriptor.startsWith("Lorg/aspectj/lang/") && descriptor.contains("JoinPoint");
    }

    public boolean isBridge() {
        return (access & Opcodes.ACC_BRIDGE) != 0;
    }

    /** A name for each parameter; empty for a join point. As in Spring, {@code argNames} may leave join points out. */
    public List<String> parameterNames(String annotation) {
        Type[] types = Type.getArgumentTypes(descriptor);
        String argNames = element(annotation, "argNames");
        String[] given = argNames.isBlank() ? new String[0] : argNames.split(",", -1);
        List<String> names = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < types.length; i++) {
            if (isJoinPoint(types[i].getDescriptor())) {
                names.add("");
                next += given.length == types.length ? 1 : 0;
            } else if (given.length > 0) {
                names.add(next < given.length ? given[next].strip() : "");
                next++;
            } else if (compiledNames.containsKey(i)) {
                names.add(compiledNames.get(i));
            } else {
                throw new IllegalArgumentException("the class file does not name the parameters of " + name
                        + "; give argNames, or compile it with -parameters or -g");
            }
        }
        if (given.length > 0 && next != given.length) {
            throw new IllegalArgumentException(
                    "argNames has " + given.length + " names, and " + name + " has " + types.length + " parameters");
        }
        return names;
    }
}
