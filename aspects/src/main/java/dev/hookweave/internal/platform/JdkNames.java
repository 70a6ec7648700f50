package dev.hookweave.internal.platform;

/** Tells the JDK's classes by their internal names, such as {@code java/util/List}. It loads none of them. */
public final class JdkNames {
    /** No library has a package below these. */
    private static final String[] RESERVED = {"java/", "jdk/", "sun/"};

    /** The JDK shares these with libraries. */
    private static final String[] SHARED = {"javax/", "com/sun/", "org/w3c/dom/", "org/xml/sax/", "org/ietf/"};

    /** The package that implements {@code java.net.http}. */
    public static final String HTTP_CLIENT = "jdk.internal.net.http";

    private JdkNames() {}

    /** Whether it is one of the accessors and class loaders that the JDK's reflection makes, in whatever loader. */
    public static boolean isGenerated(String name) {
        return name.startsWith("jdk/internal/") || name.startsWith("sun/reflect/");
    }

    /** Whether it is the frame from which the JDK calls the transformers of an agent. */
    public static boolean callsTransformers(StackTraceElement frame) {
        return "java.instrument".equals(frame.getModuleName())
                && frame.getMethodName().equals("transform");
    }

    /** A quick test, which is true also of the few libraries that share a prefix with the JDK. */
    public static boolean mayBeJdk(String name) {
        return beginsWithAny(name, RESERVED) || beginsWithAny(name, SHARED);
    }

    /** Whether it names a package of the JDK, a class in one, or a prefix under which there are no others. */
    public static boolean isJdk(String name) {
        if (beginsWithAny(name + "/", RESERVED)) {
            return true;
        } else if (!beginsWithAny(name + "/", SHARED)) {
            return false;
        }
        String packageName = name.replace('/', '.');
        for (int dot = packageName.length() - 2; dot > 0; dot--) {
            if (packageName.charAt(dot) == '.' && Character.isUpperCase(packageName.charAt(dot + 1))) {
                packageName = packageName.substring(0, dot);
            }
        }
        for (Module module : ModuleLayer.boot().modules()) {
            if ((module.getName().startsWith("java.") || module.getName().startsWith("jdk."))
                    && module.getPackages().contains(packageName)) {
                return true;
            }
        }
        return false;
    }

    private static boolean beginsWithAny(String name, String[] prefixes) {
        for (String prefix : prefixes) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }
}
