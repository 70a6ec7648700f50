package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Term;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * A method annotated with {@code @Pointcut}.
 *
 * @param holder the class that declares it
 * @param aspect the class in which the search begins for the names that it uses in turn
 */
record NamedPointcut(AnnotatedMethod method, Class<?> holder, Class<?> aspect) {
    static NamedPointcut find(
            Term.Reference reference,
            NameScope scope,
            @Nullable Class<?> holder,
            @Nullable Class<?> aspect,
            ClassLoader loader,
            Surroundings surroundings) {
        String name = reference.name();
        NamedPointcut found = null;
        if (!reference.type().isEmpty()) {
            Class<?> type = load(reference, scope, holder == null ? loader : holder.getClassLoader(), surroundings);
            found = search(type, name, surroundings);
        } else if (holder != null && aspect != null) {
            found = search(holder, name, surroundings);
            if (found != null && !Modifier.isPrivate(found.method.access())) {
                found = search(aspect, name, surroundings);
            } else if (found != null) {
                found = new NamedPointcut(found.method, found.holder, aspect);
            }
            for (Class<?> outer = holder; found == null && outer.getDeclaringClass() != null; ) {
                outer = outer.getDeclaringClass();
                found = search(outer, name, surroundings);
            }
        }
        if (found == null) {
            throw scope.fault(
                    reference.position(),
                    name.equals("bean")
                            ? "bean is not supported, as only a Spring container knows the names of beans"
                            : name + " is neither a designator nor a method annotated with @Pointcut");
        }
        if (Modifier.isAbstract(found.method.access())) {
            throw scope.fault(reference.position(), "the pointcut " + name + " is abstract, and nothing defines it");
        }
        return found;
    }

    /** The meaning of names inside this pointcut, where the reference hands it the parameters of the outer scope. */
    NameScope scope(Term.Reference reference, NameScope outer) {
        Type[] types = Type.getArgumentTypes(method.descriptor());
        if (types.length != reference.arguments().size()) {
            throw outer.fault(
                    reference.position(),
                    "the pointcut " + method.name() + " takes " + types.length + " arguments, not "
                            + reference.arguments().size());
        }
        List<NameScope.Formal> formals = new ArrayList<>();
        List<String> names = method.parameterNames("Pointcut");
        for (int i = 0; i < types.length; i++) {
            NameScope.Formal given = outer.formal(reference.arguments().get(i));
            formals.add(
                    new NameScope.Formal(names.get(i), types[i].getDescriptor(), given == null ? -1 : given.slot()));
        }
        return new NameScope(method.element("Pointcut", "value"), Expansion.importOf(holder), formals);
    }

    private static @Nullable NamedPointcut search(Class<?> aspect, String name, Surroundings surroundings) {
        for (Class<?> type : AnnotatedClass.lineage(aspect)) {
            for (AnnotatedMethod method : AnnotatedClass.read(type, surroundings).methods) {
                if (method.name().equals(name) && method.annotations().containsKey("Pointcut")) {
                    return new NamedPointcut(method, type, aspect);
                }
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
