package dev.hookweave.internal.member;

import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Undoes the Kotlin compiler's renaming of functions. It adds {@code -} and a hash to one that takes or returns a value
 * class, {@code -impl} to another member of a value class, and then {@code $} and the module to an internal one.
 */
public final class KotlinNames {
    private static final int HASH = "-1234567".length();
    private static final String IMPL = "-impl";

    private static final String BODY = "$suspendImpl";

    private KotlinNames() {}

    /** The code of an open {@code suspend} function stands in a static method, which this names. */
    public static String codeOfOpenFunction(String name) {
        return name + BODY;
    }

    /** The name of the open {@code suspend} function whose code a method holds, or else the method's own. */
    public static String functionOfCode(String method) {
        return method.endsWith(BODY) ? method.substring(0, method.length() - BODY.length()) : method;
    }

    /** The same for a method itself. */
    public static @Nullable Declared functionOfCode(Declared method) {
        String name = functionOfCode(method.name);
        return name.equals(method.name)
                ? method
                : method.declarations.member(
                        name + "(" + method.descriptor.substring(method.descriptor.indexOf(';') + 1));
    }

    /** Whether a method's name may be what the compiler made of a name in the source. It loads no class. */
    public static boolean mayStandFor(String method, String written) {
        return method.startsWith(written)
                && (method.length() == written.length() || "-$".indexOf(method.charAt(written.length())) >= 0);
    }

    /** Whether the method has this name, in its class file or in its source. */
    public static boolean isNamed(Declared method, String name) {
        return method.name.equals(name)
                || (mayStandFor(method.name, name)
                        && !method.isCompilerGenerated()
                        && isSuffix(method.name.substring(name.length()), method.isExported())
                        && isKotlin(method.owner));
    }

    /** Whether an instance method of a value class only unwraps its receiver, and calls this static one. */
    public static boolean forwardsTo(Declared method, Declared implementation) {
        return !method.isStatic()
                && implementation.isStatic()
                && method.owner == implementation.owner
                && method.arity() + 1 == implementation.arity()
                && implementation.descriptor.endsWith(method.descriptor.substring(1))
                && Modifier.isFinal(method.owner.getModifiers())
                && ValueClass.of(method.owner) != null;
    }

    public static boolean isKotlin(Class<?> type) {
        if (type.getClassLoader() == null) {
            return false;
        }
        for (Annotation annotation : type.getDeclaredAnnotations()) {
            if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
                return true;
            }
        }
        return false;
    }

    /** A local function is named {@code outer$local} too, but is private, which an internal one is not. */
    private static boolean isSuffix(String suffix, boolean mayBeInternal) {
        int module = mayBeInternal ? suffix.lastIndexOf('$') : -1;
        String rest = module < 0 ? suffix : suffix.substring(0, module);
        return rest.isEmpty() || rest.equals(IMPL) || (rest.length() == HASH && rest.charAt(0) == '-');
    }
}
