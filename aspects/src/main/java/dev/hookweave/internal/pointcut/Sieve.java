package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.Designator.Kind;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.TypeName;
import dev.hookweave.internal.pointcut.model.Wildcards;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells from names alone which methods of a class may match one designator. It runs while classes load, so it uses
 * neither AspectJ nor a class loader.
 */
final class Sieve implements Predicate<String> {
    private final Kind kind;
    private final String method;
    private final @Nullable Shortcut within;
    private final List<NameTest> cover = new ArrayList<>();
    private final List<NameTest> named = new ArrayList<>();

    /** Text that the class file must hold: the longest plain part of the method's name, and of its annotation's. */
    private final String methodText;

    private final String annotationText;

    Sieve(Designator designator) {
        kind = designator.kind;
        method = designator.hints.method();
        within = kind == Kind.WITHIN ? Shortcut.of(designator) : null;
        NameScope scope = designator.scope;
        for (TypeName type : designator.hints.cover()) {
            cover.add(new NameTest(type, scope));
        }
        for (TypeName type : designator.hints.named()) {
            NameTest test = new NameTest(type, scope);
            if (test.namesSomething() && scope.formal(String.join(".", type.words())) == null) {
                named.add(test);
            }
        }
        String longest = "";
        for (String part : method.split("\\*", -1)) {
            longest = part.length() > longest.length() ? part : longest;
        }
        methodText = longest;
        NameScope.Formal formal = scope.formal(designator.hints.annotation());
        String annotation = formal != null ? formal.descriptor() : designator.hints.annotation();
        annotationText = annotation.substring(annotation.lastIndexOf('.') + 1).strip();
    }

    /** Whether the designator names the class: by its package or name, or as the subtype of a type that it names. */
    boolean names(TypeOutline type) {
        for (NameTest test : named) {
            if (kind == Kind.WITHIN ? test.passesAround(type.name()) : test.passes(type.name())) {
                return true;
            }
            boolean subtypes =
                    test.pattern.subtypes() || (test.exact && kind != Kind.WITHIN && kind != Kind.CONSTRUCTOR);
            if (subtypes && mentions(type, methodText) && type.supertypes() != null && test.passesSupertypeOf(type)) {
                return true;
            }
        }
        return false;
    }

    /** False only if nothing in the class can match. */
    boolean admits(TypeOutline type) {
        if (kind == Kind.TYPE_ANNOTATION) {
            return mentions(type, annotationText) || mayInheritAnnotation(type);
        }
        if (kind == Kind.RECEIVER || kind == Kind.RECEIVER_ANNOTATION) {
            // The receiver may be of a subclass.
            return true;
        }
        return mentions(type, annotationText) && mentions(type, methodText) && (cover.isEmpty() || isCovered(type));
    }

    /** True only if everything in the class matches, which lets {@code !within(...)} rule a class out. */
    boolean takesAll(TypeOutline type) {
        return within != null && within.takesAll(type.name());
    }

    @Override
    public boolean test(String name) {
        boolean constructor = name.equals("<init>");
        return kind == Kind.CONSTRUCTOR
                ? constructor
                : kind != Kind.METHOD || (!constructor && (method.equals("*") || Wildcards.matches(method, name)));
    }

    private boolean isCovered(TypeOutline type) {
        String name = type.name();
        for (NameTest test : cover) {
            boolean mayBeInSubtype = test.pattern.subtypes() && name.indexOf('$') >= 0;
            if (kind == Kind.WITHIN ? mayBeInSubtype || test.passesAround(name) : test.passes(name)) {
                return true;
            }
        }
        for (NameTest test : cover) {
            // A method also has the signatures of the methods that it overrides.
            if ((kind == Kind.METHOD || test.pattern.subtypes()) && test.passesSupertypeOf(type)) {
                return true;
            }
        }
        return false;
    }

    private boolean mayInheritAnnotation(TypeOutline type) {
        Set<String> supertypes = type.supertypes();
        if (supertypes == null) {
            return true;
        }
        for (String supertype : supertypes) {
            if (!supertype.startsWith("java.")) {
                return true;
            }
        }
        return false;
    }

    private static boolean mentions(TypeOutline type, String text) {
        return text.isEmpty() || type.mayMention(text);
    }
}
