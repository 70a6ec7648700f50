package dev.hookweave.internal.pointcut;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the type variables of an aspect's generic parents stand for. */
public record TypeArguments(Class<?> aspect) {
    /** Any other type, and a variable that the aspect leaves open, stay as they are. */
    public Type resolve(Type type) {
        if (type instanceof TypeVariable<?> variable) {
            for (Class<?> child = aspect; child != null; child = child.getSuperclass()) {
                if (child.getGenericSuperclass() instanceof ParameterizedType parent
                        && parent.getRawType().equals(variable.getGenericDeclaration())) {
                    int index = Arrays.asList(child.getSuperclass().getTypeParameters())
                            .indexOf(variable);
                    return resolve(parent.getActualTypeArguments()[index]);
                }
            }
        }
        return type;
    }

    public Class<?> erasure(Type type) {
        Type resolved = resolve(type);
        if (resolved instanceof ParameterizedType generic) {
            return (Class<?>) generic.getRawType();
        } else if (resolved instanceof GenericArrayType array) {
            return erasure(array.getGenericComponentType()).arrayType();
        }
        return resolved instanceof TypeVariable<?> open ? erasure(open.getBounds()[0]) : (Class<?>) resolved;
    }

    /** A pointcut that one of the parents declares, with a type's name in place of each of that parent's variables. */
    String writtenOut(String expression, Class<?> parent) {
        String text = expression;
        for (TypeVariable<?> variable : parent.getTypeParameters()) {
            String word = "(?<![\\w$.*])" + Pattern.quote(variable.getName()) + "(?![\\w$*(])";
            text = text.replaceAll(
                    word, Matcher.quoteReplacement(erasure(variable).getTypeName()));
        }
        return text;
    }
}
