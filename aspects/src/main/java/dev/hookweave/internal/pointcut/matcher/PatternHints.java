package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.Designator.Hints;
import dev.hookweave.internal.pointcut.model.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.aspectj.weaver.patterns.AndAnnotationTypePattern;
import org.aspectj.weaver.patterns.AndTypePattern;
import org.aspectj.weaver.patterns.AnnotationTypePattern;
import org.aspectj.weaver.patterns.BindingTypePattern;
import org.aspectj.weaver.patterns.ExactAnnotationTypePattern;
import org.aspectj.weaver.patterns.ExactTypePattern;
import org.aspectj.weaver.patterns.NamePattern;
import org.aspectj.weaver.patterns.NotTypePattern;
import org.aspectj.weaver.patterns.OrTypePattern;
import org.aspectj.weaver.patterns.SignaturePattern;
import org.aspectj.weaver.patterns.TypePattern;
import org.aspectj.weaver.patterns.WildAnnotationTypePattern;
import org.aspectj.weaver.patterns.WildTypePattern;

/** Takes from a parsed pattern the names that can be tested without AspectJ. */
final class PatternHints {
    private PatternHints() {}

    static Hints of(SignaturePattern signature) {
        Hints type = of(signature.getDeclaringType(), List.of());
        String method = signature.getName().toString();
        return new Hints(
                type.cover(),
                type.named(),
                method,
                required(signature.getAnnotationPattern()),
                type.typeAnnotation(),
                List.of());
    }

    static Hints of(TypePattern type, List<String> words) {
        List<TypeName> named = new ArrayList<>();
        return new Hints(cover(type, true, named), named, "*", "", required(type), words);
    }

    /** The classes and packages to which a resolved pattern is confined, or nothing if it leaves that open. */
    static List<String> bounds(TypePattern type) {
        if (type.isIncludeSubtypes()) {
            return List.of();
        }
        if (type instanceof ExactTypePattern exact) {
            return List.of(exact.getType().getRawName());
        }
        if (!(type instanceof WildTypePattern wild)) {
            return List.of();
        }
        StringBuilder prefix = new StringBuilder();
        for (NamePattern word : wild.getNamePatterns()) {
            if (word.maybeGetSimpleName() == null) {
                break;
            }
            prefix.append(word).append('.');
        }
        return prefix.isEmpty() || Character.isUpperCase(prefix.charAt(0)) ? List.of() : List.of(prefix.toString());
    }

    private static List<TypeName> cover(TypePattern type, boolean positive, List<TypeName> named) {
        List<TypeName> cover = new ArrayList<>();
        if (type instanceof WildTypePattern wild) {
            List<String> words = new ArrayList<>();
            for (NamePattern word : wild.getNamePatterns()) {
                words.add(word.toString());
            }
            if (positive && !words.equals(List.of("*"))) {
                cover.add(new TypeName(words, wild.isIncludeSubtypes()));
                cover.addAll(ImportedNames.of(wild, words));
                named.addAll(cover);
            }
        } else if (type instanceof ExactTypePattern exact && !(type instanceof BindingTypePattern)) {
            if (positive && !exact.getType().isTypeVariableReference()) {
                cover.add(new TypeName(
                        List.of(exact.getType().getRawName().split("\\.", -1)), exact.isIncludeSubtypes()));
                named.addAll(cover);
            }
        } else if (type instanceof AndTypePattern and) {
            List<TypeName> left = cover(and.getLeft(), positive, named);
            List<TypeName> right = cover(and.getRight(), positive, named);
            cover.addAll(left.isEmpty() ? right : left);
        } else if (type instanceof OrTypePattern or) {
            List<TypeName> left = cover(or.getLeft(), positive, named);
            List<TypeName> right = cover(or.getRight(), positive, named);
            if (!left.isEmpty() && !right.isEmpty()) {
                cover.addAll(left);
                cover.addAll(right);
            }
        } else if (type instanceof NotTypePattern not) {
            cover(not.getNegatedPattern(), !positive, named);
        }
        // With + around parentheses, the parts say too little.
        return type.isIncludeSubtypes() && !(type instanceof WildTypePattern || type instanceof ExactTypePattern)
                ? List.of()
                : cover;
    }

    private static String required(TypePattern type) {
        if (type.isIncludeSubtypes()) {
            return ""; // AspectJ lets (@A *)+ match a type that has no such annotation anywhere.
        }
        if (type instanceof AndTypePattern and) {
            String left = required(and.getLeft());
            return left.isEmpty() ? required(and.getRight()) : left;
        }
        return type instanceof OrTypePattern || type instanceof NotTypePattern
                ? ""
                : required(type.getAnnotationPattern());
    }

    private static String required(AnnotationTypePattern annotations) {
        if (annotations == AnnotationTypePattern.ANY) {
            return "";
        }
        if (annotations instanceof AndAnnotationTypePattern and) {
            String left = required(and.getLeft());
            return left.isEmpty() ? required(and.getRight()) : left;
        }
        if (annotations instanceof ExactAnnotationTypePattern exact && exact.getAnnotationType() != null) {
            return exact.getAnnotationType().getRawName();
        }
        return annotations instanceof WildAnnotationTypePattern wild
                        && wild.getTypePattern() instanceof WildTypePattern type
                        && !type.isIncludeSubtypes()
                ? Objects.requireNonNullElse(type.maybeGetCleanName(), "")
                : "";
    }
}
