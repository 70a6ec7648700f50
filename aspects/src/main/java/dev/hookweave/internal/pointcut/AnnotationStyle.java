package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.AspectFile;
import dev.hookweave.internal.pointcut.model.Definition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What the annotations of one class declare. */
final class AnnotationStyle {
    private static final List<String> KINDS =
            List.of("Around", "Before", "After", "AfterReturning", "AfterThrowing", Definition.POINTCUT);

    private static final Pattern NAME = Pattern.compile("[\\p{javaJavaIdentifierPart}*.]+\\+?");

    private AnnotationStyle() {}

    static AspectFile read(AnnotatedClass file, String packageName) {
        List<Definition> definitions = new ArrayList<>();
        Map<String, String> places = new LinkedHashMap<>(file.annotatedFields);
        for (AnnotatedMethod method : file.methods) {
            // The compiler copies a method's annotations to its bridges.
            if ((method.access() & Opcodes.ACC_BRIDGE) != 0 || method.name().startsWith("ajc$")) {
                continue;
            }
            for (String annotation : method.annotations().keySet()) {
                places.put(annotation, method.name());
                if (KINDS.contains(annotation)) {
                    definitions.add(definition(annotation, method));
                }
            }
        }
        boolean messages = places.containsKey("DeclareWarning") || places.containsKey("DeclareError");
        places.keySet().removeIf(name -> !name.startsWith("Declare") || name.matches("Declare(Warning|Error)"));
        List<String> unsupported = new ArrayList<>();
        places.forEach((annotation, place) -> unsupported.add("the declaration @" + annotation + " on " + place));
        String clause = valueOf(file, "Aspect");
        if (!clause.isEmpty() && !clause.startsWith("issingleton")) {
            unsupported.add("the per-clause " + clause);
        }
        String order = valueOf(file, "DeclarePrecedence");
        List<String> patterns = Arrays.stream(order.split(",", -1))
                .map(pattern -> alsoIn(packageName, pattern.strip()))
                .toList();
        return new AspectFile(definitions, order.isEmpty() ? List.of() : List.of(patterns), unsupported, messages);
    }

    private static String valueOf(AnnotatedClass file, String annotation) {
        return file.annotations
                .getOrDefault(annotation, Map.of())
                .getOrDefault("value", "")
                .strip();
    }

    /** A name in a type pattern may leave out the package of the class that holds it. */
    private static String alsoIn(String packageName, String pattern) {
        String prefix = Matcher.quoteReplacement(packageName) + ".";
        return packageName.isEmpty()
                ? pattern
                : NAME.matcher(pattern).replaceAll(name -> name.group().equals("*") ? "*" : "($0 || " + prefix + "$0)");
    }

    private static Definition definition(String kind, AnnotatedMethod method) {
        Definition.Header header = new Definition.Header(method.access(), method.name(), method.descriptor(), false);
        // As in Spring, "pointcut" wins over "value".
        String expression = method.element(kind, "pointcut");
        expression = expression.isBlank() ? method.element(kind, "value") : expression;
        try {
            List<String> names = parameterNames(method, kind);
            String element = kind.equals("AfterThrowing") ? "throwing" : "returning";
            String outcomeName = method.element(kind, element).strip();
            int outcome = outcomeName.isEmpty() ? -1 : names.indexOf(outcomeName);
            if (outcome >= 0) {
                names.set(outcome, "");
            } else if (!outcomeName.isEmpty()) {
                throw new IllegalArgumentException(element + " names " + outcomeName + ", which is not a parameter");
            }
            return new Definition(kind, header, expression, names, outcome, null, null);
        } catch (IllegalArgumentException fault) {
            return new Definition(kind, header, expression, List.of(), -1, null, fault.getMessage());
        }
    }

    /** As in Spring, {@code argNames} may leave join points out. */
    private static List<String> parameterNames(AnnotatedMethod method, String kind) {
        Type[] types = Type.getArgumentTypes(method.descriptor());
        String argNames = method.element(kind, "argNames");
        String[] given = argNames.isBlank() ? new String[0] : argNames.split(",", -1);
        List<String> names = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < types.length; i++) {
            if (Definition.isImplicit(types[i].getDescriptor())) {
                names.add("");
                next += given.length == types.length ? 1 : 0;
            } else if (given.length > 0) {
                names.add(next < given.length ? given[next].strip() : "");
                next++;
            } else if (method.compiledNames().containsKey(i)) {
                names.add(method.compiledNames().get(i));
            } else {
                throw new IllegalArgumentException("the class file does not name the parameters of " + method.name()
                        + "; give argNames, or compile it with -parameters or -g");
            }
        }
        if (given.length > 0 && next != given.length) {
            throw new IllegalArgumentException("argNames has " + given.length + " names, and " + method.name() + " has "
                    + types.length + " parameters");
        }
        return names;
    }
}
