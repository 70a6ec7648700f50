package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.Designator.Kind;
import dev.hookweave.internal.pointcut.model.TypeName;
import dev.hookweave.internal.pointcut.model.Verdict;
import dev.hookweave.internal.pointcut.model.Wildcards;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers for the commonest designators, such as {@code execution(* com.acme..*(..))}, where names alone leave no doubt.
 * That spares a short program the loading of AspectJ's matcher, and a large one the reading of its class files.
 */
final class Shortcut {
    private static final List<String> TYPES =
            List.of("void", "boolean", "byte", "char", "short", "int", "long", "float", "double", "String");
    private static final List<String> DESCRIPTORS =
            List.of("V", "Z", "B", "C", "S", "I", "J", "F", "D", "Ljava/lang/String;");

    /** A class's name, or a package's with a final dot, which takes in its subpackages; empty for any class. */
    private final String place;

    /** Null for {@code within}. */
    private final @Nullable String method;

    /** The start and the end of the descriptor. */
    private final String parameters;

    private final String result;

    /** Whether the type pattern ends in {@code ..}, which AspectJ lets no anonymous class match. */
    private final boolean namedOnly;

    private Shortcut(String place, @Nullable String method, String parameters, String result, boolean namedOnly) {
        this.namedOnly = namedOnly;
        this.place = place;
        this.method = method;
        this.parameters = parameters;
        this.result = result;
    }

    /** Null unless the designator is written in one of the plain forms. */
    static @Nullable Shortcut of(Designator designator) {
        List<TypeName> cover = designator.hints.cover();
        List<String> words = cover.isEmpty() ? List.of() : cover.get(0).words();
        String type = String.join(".", words);
        String text = designator.text;
        String place = type.endsWith("..*") ? type.substring(0, type.length() - 2) : type;
        boolean isSimpleName = !place.isEmpty() && !place.contains(".");
        if (isSimpleName || place.contains("*") || place.contains("..")) {
            return null;
        }
        if (designator.kind == Kind.WITHIN) {
            boolean plain = !place.isEmpty() && text.equals("within(" + type + ")");
            return plain ? new Shortcut(place, null, "", "", false) : null;
        }
        String middle = " " + (type.isEmpty() ? "" : type + ".") + designator.hints.method() + "(";
        int at = text.indexOf(middle);
        if (designator.kind != Kind.METHOD || !text.startsWith("execution(") || at < 0 || !text.endsWith("))")) {
            return null;
        }
        String returned = text.substring("execution(".length(), at);
        String listed = text.substring(at + middle.length(), text.length() - 2);
        String result = returned.equals("*") ? "" : returned.contains(",") ? null : descriptors(returned);
        String parameters = listed.equals("..") || listed.isEmpty() ? "" : descriptors(listed);
        if (result == null || parameters == null) {
            return null;
        }
        parameters = listed.equals("..") ? "" : "(" + parameters + ")";
        result = result.isEmpty() ? "" : ")" + result;
        return new Shortcut(place, designator.hints.method(), parameters, result, type.endsWith("."));
    }

    /** What {@link Language.Types#check} would return, or null if only that can tell. */
    @Nullable
    List<String> check(ClassLoader loader) {
        if (place.isEmpty()) {
            return List.of();
        }
        boolean known = place.endsWith(".") || loader.getResource(place.replace('.', '/') + ".class") != null;
        return known ? List.of(place) : null;
    }

    /** Null if only AspectJ can tell: a method also has the signatures of those that it overrides. */
    @Nullable
    Verdict match(String owner, String name, String descriptor) {
        if (method != null && (name.equals("<init>") || !Wildcards.matches(method, name))) {
            return Verdict.NEVER;
        }
        boolean fits = takesAll(owner) && descriptor.startsWith(parameters) && descriptor.endsWith(result);
        return fits && !(namedOnly && mayBeAnonymous(owner)) ? Verdict.ALWAYS : null;
    }

    /** Whether {@link #match} answers for every method of the class. */
    boolean decidesAllIn(String type) {
        return takesAll(type) && parameters.isEmpty() && result.isEmpty() && !(namedOnly && mayBeAnonymous(type));
    }

    boolean takesAll(String type) {
        return place.isEmpty() || (place.endsWith(".") ? type.startsWith(place) : type.equals(place));
    }

    private static boolean mayBeAnonymous(String type) {
        int last = type.lastIndexOf('$') + 1;
        return last > 0 && (last == type.length() || !Character.isUpperCase(type.charAt(last)));
    }

    private static @Nullable String descriptors(String types) {
        StringBuilder descriptors = new StringBuilder();
        for (String type : types.split(",", -1)) {
            int index = TYPES.indexOf(type.strip());
            if (index < 0) {
                return null;
            }
            descriptors.append(DESCRIPTORS.get(index));
        }
        return descriptors.toString();
    }
}
