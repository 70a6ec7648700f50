package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Definition;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Term;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pointcut that a class declares under a name.
 *
 * @param holder the class that declares it
 * @param aspect the class in which the search begins for the names that it uses in turn
 */
record NamedPointcut(Definition definition, Class<?> holder, Class<?> aspect) {
    static NamedPointcut find(
            Term.Reference reference,
            NameScope scope,
            @Nullable Class<?> holder,
            @Nullable Class<?> aspect,
            ClassLoader loader,
            AspectFiles files) {
        String name = reference.name();
        NamedPointcut found = null;
        if (!reference.type().isEmpty()) {
            Class<?> type =
                    load(reference, scope, holder == null ? loader : holder.getClassLoader(), files.surroundings);
            found = search(type, name, files);
        } else if (holder != null && aspect != null) {
            found = search(holder, name, files);
            if (found != null && !Modifier.isPrivate(found.definition.method().access())) {
                found = search(aspect, name, files);
            } else if (found != null) {
                found = search(found.holder, aspect, name, files);
            }
            for (Class<?> outer = holder; found == null && outer.getDeclaringClass() != null; ) {
                outer = outer.getDeclaringClass();
                found = search(outer, name, files);
            }
        }
        if (found == null) {
            throw scope.fault(
                    reference.position(),
                    name.equals("bean")
                            ? "bean is not supported, as only a Spring container knows the names of beans"
                            : name + " is neither a designator nor a method annotated with @Pointcut");
        }
        if (Modifier.isAbstract(found.definition.method().access())) {
            throw scope.fault(reference.position(), "the pointcut " + name + " is abstract, and nothing defines it");
        }
        return found;
    }

    private static @Nullable NamedPointcut search(Class<?> aspect, String name, AspectFiles files) {
        for (Class<?> type : AspectFiles.lineage(aspect)) {
            NamedPointcut found = search(type, aspect, name, files);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static @Nullable NamedPointcut search(Class<?> holder, Class<?> aspect, String name, AspectFiles files) {
        for (Definition definition : files.of(holder, aspect).definitions()) {
            if (!definition.isAdvice() && definition.method().name().equals(name)) {
                return new NamedPointcut(definition, holder, aspect);
            }
        }
        return null;
    }

    private static Class<?> load(
            Term.Reference reference, NameScope scope, @Nullable ClassLoader first, Surroundings surroundings) {
        Class<?> type = load(reference.type(), scope, first);
        if (type != null) {
            return type;
        }
        for (ClassLoader other : surroundings.loaders()) {
            type = load(reference.type(), scope, other);
            if (type != null) {
                return type;
            }
        }
        throw scope.fault(reference.position(), "no match for this type name: " + reference.type());
    }

    /** Any of the dots may stand before a nested class. */
    private static @Nullable Class<?> load(String written, NameScope scope, @Nullable ClassLoader loader) {
        for (String name = written; ; ) {
            int dot = name.lastIndexOf('.');
            for (String prefix : dot < 0 ? List.of(scope.imported(), "") : List.of("")) {
                try {
                    return Class.forName(prefix + name, false, loader);
                } catch (ClassNotFoundException | NoClassDefFoundError e) {
                    // The next spelling may be the right one.
                }
            }
            if (dot < 0) {
                return null;
            }
            name = name.substring(0, dot) + '$' + name.substring(dot + 1);
        }
    }
}
