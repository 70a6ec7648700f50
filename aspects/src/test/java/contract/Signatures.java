package contract;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a public type promises to code that is compiled against it, one line for each promise. */
final class Signatures {
    private Signatures() {}

    static List<String> of(Class<?> type) {
        List<String> promises = new ArrayList<>();
        if (Modifier.isPublic(type.getModifiers())) {
            promises.add((type.isInterface() ? "interface" : "class") + variables(type.getTypeParameters()));
        }
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            promises.add("can be extended");
        }
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> promises.add("extends " + parent.getTypeName()));
        for (Field field : type.getFields()) {
            promises.add(kind(field) + field.getGenericType().getTypeName() + " " + field.getName());
        }
        Stream.of(type.getConstructors()).forEach(constructor -> promises.add("new" + parameters(constructor)));
        for (Method method : methods(type)) {
            promises.add(signature(method));
            if (method.isDefault()) {
                promises.add("default " + signature(method));
            }
        }
        return promises.stream().map(promise -> line(type, promise)).sorted().toList();
    }

    /** The lines of the methods that an implementation has to write. */
    static List<String> abstractMethods(Class<?> type) {
        return methods(type).stream()
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> line(type, signature(method)))
                .toList();
    }

    private static List<Method> methods(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass().getName().startsWith("dev.hookweave."))
                .filter(method -> !method.isSynthetic())
                .toList();
    }

    private static String signature(Method method) {
        return kind(method) + method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method);
    }

    private static String kind(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static String parameters(Executable code) {
        String parameters = names(code.getGenericParameterTypes(), ", ") + (code.isVarArgs() ? "..." : "");
        String thrown = names(code.getGenericExceptionTypes(), ", ");
        return variables(code.getTypeParameters()) + "(" + parameters + (thrown.isEmpty() ? ")" : ") throws " + thrown);
    }

    private static String variables(TypeVariable<?>[] variables) {
        List<String> declared = Stream.of(variables)
                .map(variable -> variable + " extends " + names(variable.getBounds(), " & "))
                .map(text -> text.replace(" extends java.lang.Object", ""))
                .toList();
        return declared.isEmpty() ? "" : "<" + String.join(", ", declared) + ">";
    }

    private static String names(Type[] types, String separator) {
        return String.join(
                separator, Arrays.stream(types).map(Type::getTypeName).toList());
    }

    private static String line(Class<?> type, String promise) {
        return type.getName() + ": " + promise;
    }
}
