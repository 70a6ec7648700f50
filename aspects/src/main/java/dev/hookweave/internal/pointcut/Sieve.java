package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.Designator.Kind;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.TypeName;
import dev.hookweave.internal.pointcut.model.Wildcards;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells from names and annotations which methods of a class, and which uses, may match one designator. It runs while classes load,
 * so it uses no AspectJ and loads no class.
 */
final class Sieve implements Predicate<String> {
    private final Kind kind;
    private final String method;
    private final boolean isTarget;
    private final @Nullable Shortcut within;
    private final List<NameTest> cover = new ArrayList<>();
    private final List<NameTest> named = new ArrayList<>();

    /** Text that the class file must hold: the longest plain part of the method's name, and of its annotation's. */
    private final String methodText;

    private final String annotationText;

    /** The same for an annotation that the class, a supertype or a class around it must bear. */
    private final String typeAnnotationText;

    private final KeptHeaders headers = KeptHeaders.shared();

    Sieve(Designator designator) {
        kind = designator.kind;
        method = designator.hints.method();
        isTarget = designator.text.startsWith("target");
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
        annotationText = textOf(designator.hints.annotation(), scope);
        boolean aboutHolder = kind == Kind.METHOD || kind == Kind.CONSTRUCTOR || kind == Kind.WITHIN;
        typeAnnotationText = kind == Kind.TYPE_ANNOTATION
                ? annotationText
                : aboutHolder ? textOf(designator.hints.typeAnnotation(), scope) : "";
    }

    /** A class file names an annotation by its descriptor, whose end tells Step from getStep and StepResult. */
    private static String textOf(String written, NameScope scope) {
        NameScope.Formal formal = scope.formal(written);
        String annotation = formal != null ? formal.descriptor() : written;
        String last = annotation.substring(annotation.lastIndexOf('.') + 1).strip();
        return last.isEmpty() || last.endsWith(";") ? last : last + ";";
    }

    boolean namesHolder(TypeOutline type) {
        return !kind.picksUses() && names(type);
    }

    boolean namesUsed(UseOutline use) {
        TypeOutline owner = use.owner();
        return (kind.picksUses() || isTarget) && !named.isEmpty() && admits(use) && (owner == null || names(owner));
    }

    boolean isAboutEnclosingCode() {
        return kind.isAboutEnclosingCode();
    }

    /** False only if the designator cannot match the use. */
    boolean admits(UseOutline use) {
        TypeOutline holder = use.holder();
        TypeOutline owner = use.owner();
        String name = use.name();
        if (!kind.canMatch(use.kind())) {
            return false;
        } else if (kind.picksUses()) {
            return (name == null || method.equals("*") || Wildcards.matches(method, name))
                    && (owner == null || cover.isEmpty() || isCovered(owner));
        }
        boolean aboutHolder = kind == Kind.WITHIN || kind == Kind.TYPE_ANNOTATION || kind.isAboutEnclosingCode();
        return !aboutHolder || holder == null || admits(holder);
    }

    /** Whether the designator names the class: by its package or name, or as the subtype of a type that it names. */
    private boolean names(TypeOutline type) {
        for (NameTest test : named) {
            if (kind == Kind.WITHIN ? test.passesAround(type.name()) : test.passes(type.name())) {
                return true;
            }
            boolean subtypes =
                    test.pattern.subtypes() || (test.exact && (kind == Kind.RECEIVER || hasInheritedSignatures()));
            if (subtypes && mentions(type, methodText) && type.supertypes() != null && test.passesSupertypeOf(type)) {
                return true;
            }
        }
        return false;
    }

    /** False only if no code of the class can match, its uses aside. */
    boolean admits(TypeOutline type) {
        if (kind.picksUses()) {
            return false;
        }
        if (kind == Kind.TYPE_ANNOTATION) {
            return mayBearAnnotation(type);
        }
        if (kind == Kind.RECEIVER || kind == Kind.RECEIVER_ANNOTATION) {
            // The receiver may be of a subclass.
            return true;
        }
        return mentions(type, annotationText)
                && mentions(type, methodText)
                && (cover.isEmpty() || isCovered(type))
                && mayBearAnnotation(type);
    }

    /** Text without which {@link #admits(TypeOutline)} is false, or nothing. */
    String neededAnnotation() {
        return kind == Kind.METHOD || kind == Kind.CONSTRUCTOR || kind == Kind.METHOD_ANNOTATION ? annotationText : "";
    }

    /** True only if everything in the class matches, which lets {@code !within(...)} rule a class out. */
    boolean takesAll(TypeOutline type) {
        return within != null && within.takesAll(type.name());
    }

    @Override
    public boolean test(String name) {
        boolean constructor = name.equals("<init>");
        if (kind == Kind.CONSTRUCTOR || kind == Kind.INITIALIZATION) {
            return constructor;
        } else if (kind == Kind.STATIC_INITIALIZATION) {
            return name.equals("<clinit>");
        } else if (kind == Kind.METHOD && name.startsWith("<")) {
            return false;
        }
        return method.equals("*") || Wildcards.matches(method, name);
    }

    /** A member also has the signatures of those that it overrides, or that it is inherited from. */
    private boolean hasInheritedSignatures() {
        return kind == Kind.METHOD || kind == Kind.WITHIN_CODE || (kind.picksUses() && kind != Kind.CREATION);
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
            if ((hasInheritedSignatures() || test.pattern.subtypes()) && test.passesSupertypeOf(type)) {
                return true;
            }
        }
        return false;
    }

    private boolean mayBearAnnotation(TypeOutline type) {
        ClassLoader loader = type.loader();
        return typeAnnotationText.isEmpty()
                || loader == null
                || headers.annotationsIn(loader).mayHold(typeAnnotationText, type, loader);
    }

    private static boolean mentions(TypeOutline type, String text) {
        return text.isEmpty() || type.mayMention(text);
    }
}
