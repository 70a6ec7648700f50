package dev.hookweave.internal.spi;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Reads method descriptors without loading the classes that they name, which may be absent. */
public final class Descriptors {
    private Descriptors() {}

    /** The descriptor of a method or constructor. */
    public static String of(Executable member) {
        StringBuilder descriptor = new StringBuilder("(");
        for (Class<?> parameter : member.getParameterTypes()) {
            descriptor.append(parameter.descriptorString());
        }
        Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
        return descriptor.append(')').append(result.descriptorString()).toString();
    }

    /** The descriptor of each parameter. */
    public static List<String> parameters(String method) {
        List<String> parameters = new ArrayList<>();
        int start = 1;
        for (int at = 1; at > start || method.charAt(at) != ')'; at++) {
            if (method.charAt(at) != '[') {
                at = method.charAt(at) == 'L' ? method.indexOf(';', at) : at;
                parameters.add(method.substring(start, at + 1));
                start = at + 1;
            }
        }
        return parameters;
    }

    /** A method's name and number of parameters: what all its overrides share, generic ones too. */
    public static String nameAndArity(String name, String method) {
        return name + "/" + parameters(method).size();
    }

    /** A type as source code writes it, without its package. */
    public static String simpleName(String type) {
        return switch (type.charAt(0)) {
            case '[' -> simpleName(type.substring(1)) + "[]";
            case 'L' -> type.substring(Math.max(type.lastIndexOf('/'), 0) + 1, type.length() - 1);
            case 'Z' -> "boolean";
            case 'B' -> "byte";
            case 'C' -> "char";
            case 'S' -> "short";
            case 'I' -> "int";
            case 'J' -> "long";
            case 'F' -> "float";
            case 'D' -> "double";
            default -> "void";
        };
    }

    /** Whether it is that of a Kotlin {@code suspend} function. */
    public static boolean suspends(String descriptor) {
        return descriptor.endsWith(Names.CONTINUATION + ")Ljava/lang/Object;");
    }
}
